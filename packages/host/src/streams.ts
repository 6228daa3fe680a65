import type { ServerResponse } from "node:http";
import { finished, Readable } from "node:stream";
import { type AsyncContext, isWebStream, type Lifecycle, readChunks, type StreamSource, toError } from "#core";
import { cutOff } from "./http2.js";

/** A Node stream of bytes from any kind of stream or async iterable. One that is such a stream stays itself. */
export function toByteStream(source: StreamSource, inContext: AsyncContext): Readable {
  return source instanceof Readable && !source.readableObjectMode ? source : new ChunkStream(source, inContext);
}

/** Reads a source as bytes. Destroying it closes the source at once, also one that is quiet. */
export class ChunkStream extends Readable {
  /** Closes the source, and ends this stream cleanly after what it has read. */
  readonly finish: () => void;

  constructor(source: StreamSource, inContext: AsyncContext) {
    // The streams of old libraries only emit events.
    const isIterable = isWebStream(source) || Symbol.asyncIterator in source;
    const chunks = readChunks(isIterable ? source : new Readable().wrap(source), inContext);
    super({
      read() {
        chunks
          .read()
          .then((chunk) => this.push(chunk ?? null))
          .catch((error) => this.destroy(toError(error) as Error));
      },
      destroy(error, done) {
        chunks.close();
        done(error);
      },
    });
    this.finish = chunks.close;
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
