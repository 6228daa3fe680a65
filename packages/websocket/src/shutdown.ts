import type { Server } from "node:http";
import type { Socket } from "node:net";

/** Ends a connection. It is forced for `closeAllConnections()`, and not for `close()`. */
type Stop = (isForced: boolean) => unknown;

/** Node forgets a socket at its upgrade, yet `server.close()` waits for it. This ends those sockets with the server. */
export class Shutdown {
  hasBegun = false;
  readonly #stops = new Set<Stop>();

  constructor(server: Server) {
    this.#stopBefore(server, "close", false);
    this.#stopBefore(server, "closeAllConnections", true);
    server.on("listening", () => {
      this.hasBegun = false;
    });
  }

  /** Keeps `stop` until the socket closes, or until the returned function is called. */
  track(socket: Socket, stop: Stop): () => void {
    const untrack = (): void => {
      this.#stops.delete(stop);
      socket.off("close", untrack);
    };
    if (socket.destroyed) return untrack;
    this.#stops.add(stop);
    socket.on("close", untrack);
    return untrack;
  }

  /** A server has no event for the start of its closing. */
  #stopBefore(server: Server, name: string, isForced: boolean): void {
    const method: unknown = Reflect.get(server, name);
    if (typeof method !== "function") return;
    Reflect.set(server, name, (...args: unknown[]) => {
      if (!isForced) this.hasBegun = true;
      for (const stop of [...this.#stops]) stop(isForced);
      return method.apply(server, args);
    });
  }
}
