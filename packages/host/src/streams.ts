import type { ServerResponse } from "node:http";
import { finished, Readable } from "node:stream";
import {
  type AsyncContext,
  type Chunks,
  isWebStream,
  type Lifecycle,
  readChunks,
  type StreamSource,
  toError,
} from "#core";
import { cutOff } from "./http2.js";

/** A Node stream of bytes from any kind of stream or async iterable. One that is such a stream stays itself. */
export function toByteStream(source: StreamSource, inContext: AsyncContext): Readable {
  return source instanceof Readable && !source.readableObjectMode ? source : new ChunkStream(source, inContext);
}

/** Reads a source as bytes. Destroying it closes the source at once, also one that is quiet. */
export class ChunkStream extends Readable {
  readonly #chunks: Chunks;
  #isFilling = false;

  constructor(source: StreamSource, inContext: AsyncContext) {
    // The source runs at most one chunk ahead of the response.
    super({ highWaterMark: 1 });
    // The streams of old libraries only emit events.
    const isIterable = isWebStream(source) || Symbol.asyncIterator in source;
    this.#chunks = readChunks(isIterable ? source : new Readable().wrap(source), inContext);
  }

  /** Closes the source, and ends this stream cleanly after what it has read. */
  finish(): void {
    this.#chunks.close();
  }

  override _read(): void {
    if (this.#isFilling) return;
    this.#fill().catch((error) => this.destroy(toError(error) as Error));
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#chunks.close();
    done(error);
  }

  /** Reads on until the buffer is full. Waiting for the next `_read` would take a tick, and so a write, per chunk. */
  async #fill(): Promise<void> {
    this.#isFilling = true;
    for (let wantsMore = true; wantsMore; ) {
      const chunk = await this.#chunks.read();
      wantsMore = this.push(chunk ?? null) && chunk !== undefined;
    }
    this.#isFilling = false;
  }
}

/**
 * Ties a stream's life to a response's, and waits for its first chunk. A failure before that rejects, while
 * a proper error can still be sent. A later one cuts the connection, so that the client sees it. Resolves to
 * false where the client has left.
 */
export function startStream(
  stream: Readable,
  { res, lifecycle }: { readonly res: ServerResponse; readonly lifecycle: Lifecycle },
  report: (error: Error) => void,
): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let started = false;
    const start = (): void => {
      started = true;
      stream.off("readable", start);
      // Node notices the removed listener a tick later, and would pause a pipe that began before.
      process.nextTick(() => resolve(!lifecycle.isOver));
    };
    finished(stream, { writable: false }, (error) => {
      if (lifecycle.isOver) return;
      if (!error) return started || start();
      if (!started) return reject(error);
      report(error);
      cutOff(res);
    });
    stream.on("readable", start);
    lifecycle.onOver(() => {
      stream.destroy();
      resolve(false);
    });
  });
}

export function discard(stream: Readable): void {
  stream.on("error", () => {}).destroy();
}

/** Shares the memory of bytes, and encodes text. */
export function toBuffer(content: string | Uint8Array, encoding?: BufferEncoding): Buffer {
  if (typeof content === "string") return Buffer.from(content, encoding);
  return Buffer.isBuffer(content) ? content : Buffer.from(content.buffer, content.byteOffset, content.length);
}
