import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { ControllerMap, type Controllers, formatSource, type RouteSet, show, socketTables } from "#core";
import { expectTable } from "#tools";
import { CONTROLLERS, type Command, FILE, UsageError } from "../command.js";
import { count } from "../output.js";
import { findRoutesFile, loadProject } from "../project.js";
import { rerunOnChange, stopSignal } from "../watch.js";

/** After a stop signal, how long open requests may run before their connections are closed. */
const GRACE_MS = 10_000;
/** How long clean-up code may run after the last connection has closed. */
const CLEAN_UP_MS = 1000;

export const serve: Command = {
  summary: "Serve the routes and controllers on node:http",
  flags: {
    port: { short: "p", value: "number", help: "Default: PORT, or 3000. 0 picks a free one" },
    host: { value: "address", help: "The address to listen on. Default 127.0.0.1" },
    watch: { short: "w", help: "Restart when a source file changes" },
    controllers: CONTROLLERS,
    json: { help: "Log lines of JSON" },
    file: FILE,
  },
  async run(invocation) {
    const port = invocation.text("port") ?? (process.env.PORT || "3000");
    if (!/^\d+$/.test(port) || Number(port) > 65535)
      throw new UsageError(`${show(port)} is no port. Give a number up to 65535.`);
    if (invocation.has("watch")) return rerunOnChange(findRoutesFile(invocation));

    const { routes, loadControllers } = await loadProject(invocation);
    const controllers = await loadControllers();
    refuseMissingActions(routes, controllers);
    // Loaded here, so that the other commands do not wait for them.
    const [{ createLogger }, { turnout }] = await Promise.all([import("../logger.js"), import("turnout/node")]);
    const logger = createLogger(invocation.has("json"));
    const stopped = stopSignal();
    const server = createServer(turnout(routes, { controllers, logger }));
    await acceptWebSockets(server);
    await listen(server, Number(port), invocation.text("host") ?? "127.0.0.1");
    const { address, family, port: chosen } = server.address() as AddressInfo;
    logger.info(`Listening on http://${family === "IPv6" ? `[${address}]` : address}:${chosen}`);

    await stopped;
    logger.info("Stopping once open requests are answered");
    await drain(server);
    return 0;
  },
};

/** Fails in one line. The adapter's own error lists every missing action, and suggests options that `serve` lacks. */
function refuseMissingActions(routes: RouteSet, controllers: Controllers | undefined): void {
  const [first, ...others] = new ControllerMap(controllers).findMissing(expectTable("serve", routes));
  if (!first) return;
  const rest = others.length > 0 ? ` and ${count(others.length, "other")}, which turnout check lists` : "";
  const hint = controllers ? "" : " Put the controllers in controllers/, or name their folder with --controllers.";
  throw new Error(`Missing action ${first.problem} (${formatSource(first.route.record.source)}${rest})${hint}`);
}

/** `acceptUpgrades` throws when ws is not installed, which matters only if the project has a WebSocket route. */
async function acceptWebSockets(server: Server): Promise<void> {
  const { acceptUpgrades } = await import("turnout/websocket");
  try {
    acceptUpgrades(server);
  } catch (error) {
    if (socketTables.size > 0) throw error;
  }
}

async function listen(server: Server, port: number, host: string): Promise<void> {
  await once(server.listen(port, host), "listening").catch((error: NodeJS.ErrnoException) => {
    const problem =
      error.code === "EADDRINUSE"
        ? "the port is in use. Choose another with --port."
        : `${error.message}. Check --host and --port.`;
    throw new Error(`Cannot listen on ${host}:${port}: ${problem}`);
  });
}

async function drain(server: Server): Promise<void> {
  const { shutdownOf } = await import("#host");
  const { hasWork } = shutdownOf(server);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await once(server.close(), "close");
  clearTimeout(deadline);
  // A WebSocket's close listener and a generator's `finally` run after their connection has gone, and may be async.
  if (hasWork) await Promise.race([once(process, "beforeExit"), sleep(CLEAN_UP_MS, undefined, { ref: false })]);
}
