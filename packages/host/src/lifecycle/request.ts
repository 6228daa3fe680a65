import type { ServerResponse } from "node:http";
import { Server, type Socket } from "node:net";
import { hasMethod, Lifecycle, type LogOwner } from "#core";
import { cutOff, http2StreamOf } from "../http2.js";
import { onDisconnect } from "./connection.js";
import { CLOSE_GRACE_MS, shutdownOf } from "./shutdown.js";

const LIFECYCLE: unique symbol = Symbol("turnout.lifecycle");

/** A request has one life cycle, however many route sets and exchanges it goes through. */
export function lifecycleOf(res: ServerResponse & { [LIFECYCLE]?: NodeLifecycle }, owner: LogOwner): NodeLifecycle {
  res[LIFECYCLE] ??= new NodeLifecycle(res, owner);
  return res[LIFECYCLE];
}

/** A request's life cycle on Node, where it follows the response, the connection and the server. */
class NodeLifecycle extends Lifecycle {
  readonly #res: ServerResponse;
  /** A request that a test or a serverless wrapper made up may have none. */
  readonly #socket: Socket | undefined;

  constructor(res: ServerResponse, owner: LogOwner) {
    super(owner);
    this.#res = res;
    const socket = res.req?.socket ?? res.socket;
    this.#socket = hasMethod(socket, "on") ? socket : undefined;
    const end = (): void => this.#responseEnded();
    if (this.isOver) {
      end();
      return;
    }
    res.on("finish", end).on("close", end);
    // When a socket closes, Node 20 and 22 tell only the response that is being written, and not those pipelined behind
    // it.
    if (this.#socket && !http2StreamOf(res)) this.onOver(onDisconnect(this.#socket, end));
  }

  /** Also reads Node's own flags, which are set a moment before "finish" and "close" are emitted. */
  override get isOver(): boolean {
    if (super.isOver) return true;
    const res = this.#res;
    // HTTP/2 calls the response to HEAD finished before it has begun.
    const stream = http2StreamOf(res);
    if (stream) return stream.destroyed;
    return res.writableFinished || res.destroyed || res.closed || this.#socket?.destroyed === true;
  }

  /**
   * For a response that has no end of its own. When the server is closing, `finish` is to end it, and the signal
   * aborts. A client that does not take the end in time is cut off.
   */
  finishOnShutdown(finish: () => void): void {
    const { server } = (this.#socket ?? {}) as { server?: unknown };
    if (!(server instanceof Server) || this.isOver) return;
    const shutdown = shutdownOf(server);
    const stop = (): void => {
      finish();
      this.abort();
      // Before Node 24, a closing server leaves its HTTP/2 sessions open. Their other streams still finish.
      http2StreamOf(this.#res)?.session?.close();
      const timer = setTimeout(cutOff, CLOSE_GRACE_MS, this.#res).unref();
      this.onOver(() => clearTimeout(timer));
    };
    if (shutdown.hasBegun) stop();
    else this.onOver(shutdown.onClosing(stop));
  }

  #responseEnded(): void {
    if (super.isOver) return;
    const res = this.#res;
    this.end(res.writableEnded && !http2StreamOf(res)?.aborted ? "sent" : "aborted");
    // After a switch of protocols, the client is there until the connection closes.
    if (res.statusCode === 101 && this.#socket) onDisconnect(this.#socket, () => this.abort());
  }
}
