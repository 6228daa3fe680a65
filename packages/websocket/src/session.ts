import type { WebSocket } from "ws";
import { guard, guardListeners, type Logger, safeLog, toError } from "#core";
import { CLOSE_GRACE_MS } from "#host";
import { Backlog } from "./backlog.js";
import type { Upgrade } from "./upgrade.js";

const GOING_AWAY = 1001;
const INTERNAL_ERROR = 1011;

interface Surroundings {
  readonly log: Logger;
  readonly maxPayload: number;
  readonly upgrade: Upgrade;
}

/** Runs a handler on its open socket. Whatever it or its listeners throw closes this socket and no other. */
export function runSession(
  socket: WebSocket,
  handler: () => unknown,
  { log, maxPayload, upgrade }: Surroundings,
): void {
  let hasFailed = false;

  function close(code: number): void {
    if (socket.readyState === socket.CLOSED) return;
    socket.close(code);
    // ws would wait 30 seconds for the client's answer.
    const timer = setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
    upgrade.socket.once("close", () => clearTimeout(timer));
  }

  function fail(thrown: unknown): void {
    hasFailed = true;
    safeLog({ log }, "error", { err: toError(thrown) }, "The WebSocket handler failed");
    close(INTERNAL_ERROR);
  }

  function deliver(event: string | symbol, args: unknown[]): boolean {
    if (hasFailed && event === "message") return false;
    const listeners = socket.rawListeners(event);
    for (const listener of listeners) guard(() => listener.apply(socket, args), fail);
    return listeners.length > 0;
  }

  const backlog = new Backlog(socket, maxPayload, deliver);
  socket.emit = (event: string | symbol, ...args: unknown[]) => backlog.hold(event, args) || deliver(event, args);
  // ws drops the promise of a listener given to `addEventListener` or `onmessage`.
  guardListeners(socket, fail);
  socket.on("error", (err) => {
    safeLog({ log }, "warn", { err }, "The WebSocket failed");
    // ws has sent the fitting code already, where there is one.
    close(INTERNAL_ERROR);
  });

  upgrade.shutdown.track(upgrade.socket, (isForced) => {
    close(GOING_AWAY);
    if (isForced) socket.terminate();
  });
  if (upgrade.shutdown.hasBegun) {
    close(GOING_AWAY);
    return;
  }

  const running = guard(handler, fail);
  if (running) running.then(() => backlog.end());
  else backlog.end();
}
