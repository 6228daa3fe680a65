import type { ServerResponse } from "node:http";
import { finished, Readable } from "node:stream";
import type { ReadableStream as WebStream } from "node:stream/web";
import { hasMethod, isNodeStream, isWebStream, type StreamSource } from "#core";
import { http2StreamOf } from "./http2.js";

function isOver(res: ServerResponse): boolean {
  // HTTP/2 calls the response to HEAD finished before it has begun.
  return http2StreamOf(res)?.destroyed ?? (res.writableFinished || res.destroyed || res.closed);
}

/** Ends a response so that the client can tell that it is not whole. */
export function cutOff(res: ServerResponse): void {
  // With no error, HTTP/2 would signal a clean end. With one, HTTP/1 would blame the client.
  res.destroy(http2StreamOf(res) && new Error("The response failed half-way."));
}

/** A Node stream of bytes from any kind of stream or async iterable. */
export function toByteStream(source: StreamSource): Readable {
  if (isWebStream(source)) return Readable.fromWeb(source as WebStream);
  if (source instanceof Readable && !source.readableObjectMode) return source;
  if (!(Symbol.asyncIterator in source)) return new Readable().wrap(source);
  // In byte mode, a chunk that is neither text nor bytes becomes a stream error and not an uncaught one.
  const stream = Readable.from(source, { objectMode: false });
  if (isNodeStream(source) && hasMethod(source, "destroy")) {
    // The wrapper only closes once its source yields again, which a quiet source never does.
    const destroy = stream._destroy;
    stream._destroy = (error, done) => {
      source.destroy();
      destroy.call(stream, error, done);
    };
    source.on("error", (error: unknown) => stream.destroy(error as Error));
  }
  return stream;
}

/** Calls `listener` once the response has been sent or the client has left. Gives the way to cancel that. */
export function whenOver(res: ServerResponse, listener: () => void): () => void {
  const cancel = (): void => void res.off("finish", fire).off("close", fire);
  const fire = (): void => {
    cancel();
    listener();
  };
  if (isOver(res)) listener();
  else res.on("finish", fire).on("close", fire);
  return cancel;
}

/**
 * Ties a stream's life to a response's, and waits for its first chunk. A failure before that rejects, while
 * a proper error can still be sent. A later one cuts the connection, so that the client sees it. Resolves to
 * false where the client has left.
 */
export function startStream(stream: Readable, res: ServerResponse, report: (error: Error) => void): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let started = false;
    const start = (): void => {
      started = true;
      stream.off("readable", start);
      // Node notices the removed listener a tick later, and would pause a pipe that began before.
      process.nextTick(() => resolve(!isOver(res)));
    };
    finished(stream, { writable: false }, (error) => {
      if (isOver(res)) return;
      if (!error) return started || start();
      if (!started) return reject(error);
      report(error);
      cutOff(res);
    });
    stream.on("readable", start);
    whenOver(res, () => {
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
