import type { WebSocket } from "ws";
import { isThenable, type Logger, toError } from "#core";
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
    log.error({ err: toError(thrown) }, "The WebSocket handler failed");
    close(INTERNAL_ERROR);
  }

  /** Gives a promise where `run` is async. It never rejects. */
  function guard(run: () => unknown): Promise<unknown> | undefined {
    try {
      const result = run();
      return isThenable(result) ? Promise.resolve(result).catch(fail) : undefined;
    } catch (thrown) {
      return void fail(thrown);
    }
  }

  function deliver(event: string | symbol, args: unknown[]): boolean {
    if (hasFailed && event === "message") return false;
    const listeners = socket.rawListeners(event);
    for (const listener of listeners) guard(() => listener.apply(socket, args));
    return listeners.length > 0;
  }

  const backlog = new Backlog(socket, maxPayload, deliver);
  socket.emit = (event: string | symbol, ...args: unknown[]) => backlog.hold(event, args) || deliver(event, args);
  guardEventTarget(socket, guard);
  socket.on("error", (err) => {
    log.warn({ err }, "The WebSocket failed");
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

  const running = guard(handler);
  if (running) running.then(() => backlog.end());
  else backlog.end();
}

type EventListener = ((event: unknown) => unknown) | { handleEvent(event: unknown): unknown };

/** ws drops the promise of a listener given to `addEventListener` or `onmessage`, so each is wrapped. */
function guardEventTarget(socket: WebSocket, guard: (run: () => unknown) => unknown): void {
  const wrappers = new WeakMap<EventListener, EventListener>();
  function wrap(listener: EventListener): EventListener {
    const wrapper =
      wrappers.get(listener) ??
      ((event: unknown) =>
        guard(() => (typeof listener === "function" ? listener.call(socket, event) : listener.handleEvent(event))));
    wrappers.set(listener, wrapper);
    return wrapper;
  }
  for (const name of ["addEventListener", "removeEventListener"] as const) {
    const method = socket[name];
    socket[name] = (type: string, listener: unknown, options?: unknown) =>
      Reflect.apply(method, socket, [type, listener && wrap(listener as EventListener), options]);
  }
}
