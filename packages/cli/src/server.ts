// What `turnout serve` and `turnout dev` share.
import { once } from "node:events";
import type { Server as HttpServer } from "node:http";
import type { AddressInfo, Server } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { show, socketTables } from "#core";
import { type Flag, type Invocation, UsageError } from "./command.js";

/** How long open requests may run on a server that is stopping, before their connections are closed. */
export const GRACE_MS = 10_000;
/** How long clean-up code may run after the last connection has closed. */
export const CLEAN_UP_MS = 1000;

export const SERVER_FLAGS: Readonly<Record<string, Flag>> = {
  port: { short: "p", value: "number", help: "Default: PORT, or 3000. 0 picks a free one" },
  host: { value: "address", help: "The address to listen on. Default 127.0.0.1" },
  json: { help: "Log lines of JSON" },
};

interface Address {
  readonly host: string;
  readonly port: number;
}

export function addressOf(invocation: Invocation): Address {
  const port = invocation.text("port") ?? (process.env.PORT || "3000");
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new UsageError(`${show(port)} is no port. Give a number up to 65535.`);
  return { host: invocation.text("host") ?? "127.0.0.1", port: Number(port) };
}

/** Resolves to the server's URL. */
export async function listen(server: Server, { host, port }: Address): Promise<string> {
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const problem =
      error.code === "EADDRINUSE"
        ? "the port is in use. Choose another with --port."
        : `${error.message}. Check --host and --port.`;
    throw new Error(`Cannot listen on ${host}:${port}: ${problem}`);
  });
  const { address, family, port: chosen } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${chosen}`;
}

/** `acceptUpgrades` throws when ws is not installed, which matters only if the project has a WebSocket route. */
export async function acceptWebSockets(server: HttpServer): Promise<void> {
  const { acceptUpgrades } = await import("turnout/websocket");
  try {
    acceptUpgrades(server);
  } catch (error) {
    if (socketTables.size > 0) throw error;
  }
}

/**
 * Closes a server, and waits for its requests. A server does not count connections that it was handed, so for those
 * `handedClosed` must tell when they are over.
 */
export async function drain(server: HttpServer, handedClosed?: Promise<unknown>): Promise<void> {
  const { shutdownOf } = await import("#host");
  const { hasWork } = shutdownOf(server);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await Promise.all([once(server.close(), "close"), handedClosed]);
  clearTimeout(deadline);
  // A WebSocket's close listener and a generator's `finally` run after their connection has gone, and may be async.
  if (hasWork) await Promise.race([once(process, "beforeExit"), sleep(CLEAN_UP_MS, undefined, { ref: false })]);
}
