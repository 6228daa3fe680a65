import { subscribe, unsubscribe } from "node:diagnostics_channel";
import type { Server, Socket } from "node:net";
import { memoize } from "#core";
import { onDisconnect, responseOn } from "./connection.js";

/** Ends a stream or a connection. It is forced for `closeAllConnections()`, and not for `close()`. */
type Stop = (isForced: boolean) => unknown;

/** How long a client has to take the end of an event stream or a WebSocket, before it is cut off. */
export const CLOSE_GRACE_MS = 1000;
const POLL_MS = 250;
const RESPONSE_FINISHED = "http.server.response.finish";

export const shutdownOf: (server: Server) => Shutdown = memoize((server: Server) => new Shutdown(server));

/** Notices that a server is closing, and ends what `server.close()` would wait for without end. */
export class Shutdown {
  hasBegun = false;
  readonly #server: Server;
  readonly #stops = new Set<Stop>();
  #poll: NodeJS.Timeout | undefined;

  constructor(server: Server) {
    this.#server = server;
    // A server has no event for the start of its closing.
    callBefore(server, "close", () => this.#begin());
    callBefore(server, "closeAllConnections", () => this.#stopAll(true));
    const stopClosingIdle = (): void => void unsubscribe(RESPONSE_FINISHED, this.#closeWhenIdle);
    server.on("close", stopClosingIdle).on("listening", () => {
      this.hasBegun = false;
      stopClosingIdle();
    });
    this.#noticeMissedClose();
  }

  /** Whether an event stream or a WebSocket is open. */
  get hasWork(): boolean {
    return this.#stops.size > 0;
  }

  /** Keeps `stop` for when the server closes, until the returned function is called. */
  onClosing(stop: Stop): () => void {
    this.#stops.add(stop);
    this.#poll ??= setInterval(() => this.#noticeMissedClose(), POLL_MS).unref();
    return () => {
      this.#stops.delete(stop);
      if (this.hasWork) return;
      clearInterval(this.#poll);
      this.#poll = undefined;
    };
  }

  /** Keeps `stop` until the socket closes, or until the returned function is called. */
  track(socket: Socket, stop: Stop): () => void {
    const forget = this.onClosing(stop);
    const unwatch = onDisconnect(socket, forget);
    return () => {
      forget();
      unwatch();
    };
  }

  #begin(): void {
    if (this.hasBegun) return;
    this.hasBegun = true;
    subscribe(RESPONSE_FINISHED, this.#closeWhenIdle);
    this.#stopAll(false);
  }

  #stopAll(isForced: boolean): void {
    for (const stop of [...this.#stops]) stop(isForced);
  }

  /**
   * `close` may have been called, or bound, before it was wrapped here. A closing server has connections and is not
   * listening. One that gets its sockets by `emit("connection")` is not listening either, but counts no connections.
   */
  #noticeMissedClose(): void {
    const server = this.#server;
    if (this.hasBegun || server.listening) return;
    server.getConnections((_, count) => count > 0 && !server.listening && this.#begin());
  }

  /**
   * Node would keep a connection alive after its last answer. Calling `closeIdleConnections()` again is no cure,
   * since it also cuts a response that has been ended and is still being written.
   */
  readonly #closeWhenIdle = (message: unknown): void => {
    const { server, socket } = message as { server: Server; socket: Socket };
    // By the next tick, Node has given the socket to any pipelined response.
    if (server === this.#server) process.nextTick(() => responseOn(socket) || socket.destroySoon?.());
  };
}

function callBefore(server: Server, name: string, listener: () => void): void {
  const method: unknown = Reflect.get(server, name);
  if (typeof method !== "function") return;
  Reflect.set(server, name, (...args: unknown[]) => {
    listener();
    return method.apply(server, args);
  });
}
