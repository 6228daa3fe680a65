import type { WebSocket } from "ws";

/** The bytes counted for each kept message besides its data, so that a flood of empty ones reaches the limit too. */
const MESSAGE_OVERHEAD = 256;

/**
 * Keeps the messages and the close that arrive while an async handler has no listener for them yet. Pausing the
 * socket would be simpler, but a handler that only sends would then never see a ping or its client's close.
 */
export class Backlog {
  readonly #socket: WebSocket;
  readonly #limit: number;
  readonly #deliver: (event: string, args: unknown[]) => void;
  readonly #messages: unknown[][] = [];
  #close: unknown[] | undefined;
  #bytes = 0;
  #hasPaused = false;
  #hasEnded = false;

  constructor(socket: WebSocket, limit: number, deliver: (event: string, args: unknown[]) => void) {
    this.#socket = socket;
    this.#limit = limit;
    this.#deliver = deliver;
    socket.on("newListener", () => this.#hasEnded || queueMicrotask(() => this.#flush()));
  }

  /** Sees every event of the socket, and gives whether it kept this one. */
  hold(event: string | symbol, args: unknown[]): boolean {
    if (this.#hasEnded || (event !== "message" && event !== "close")) return false;
    if (event === "close") {
      this.#close = args;
    } else {
      this.#messages.push(args);
      this.#bytes += sizeOf(args);
    }
    this.#flush();
    return true;
  }

  /** The handler has finished, and has added the listeners that it is going to. */
  end(): void {
    this.#hasEnded = true;
    this.#flush();
  }

  #flush(): void {
    const socket = this.#socket;
    const isWanted = (event: string): boolean => this.#hasEnded || socket.listenerCount(event) > 0;
    while (this.#messages.length > 0 && isWanted("message")) {
      const args = this.#messages.shift() as unknown[];
      this.#bytes -= sizeOf(args);
      this.#deliver("message", args);
    }
    const close = this.#close;
    if (close && isWanted("close")) {
      this.#close = undefined;
      this.#deliver("close", close);
    }
    const isFull = this.#bytes > this.#limit;
    if (isFull === this.#hasPaused) return;
    this.#hasPaused = isFull;
    if (isFull) socket.pause();
    else socket.resume();
  }
}

/** The data is a Buffer, or by `binaryType` an ArrayBuffer, a Blob or a list of Buffers. */
function sizeOf([data]: unknown[]): number {
  const parts = [data].flat() as { readonly byteLength?: number; readonly size?: number }[];
  return parts.reduce((sum, part) => sum + (part?.byteLength ?? part?.size ?? 0), MESSAGE_OVERHEAD);
}
