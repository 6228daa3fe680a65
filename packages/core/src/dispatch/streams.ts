import { Readable } from "node:stream";
import type { ReadableStream as WebStream } from "node:stream/web";
import { ignoreRejection } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { isReply } from "./reply.js";

const ignore = (): void => {};

/** A Node stream of bytes from any kind of stream or async iterable, or `undefined` for anything else. */
export function toByteStream(source: object): Readable | undefined {
  if (hasMethod(source, "getReader")) return Readable.fromWeb(source as unknown as WebStream);
  if (source instanceof Readable && !source.readableObjectMode) return source;
  if (!(Symbol.asyncIterator in source)) {
    return isNodeStream(source) ? new Readable().wrap(source as unknown as NodeJS.ReadableStream) : undefined;
  }
  // In byte mode, a chunk that is neither text nor bytes becomes a stream error and not an uncaught one.
  const stream = Readable.from(source as AsyncIterable<unknown>, { objectMode: false });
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

/** A result's stream may fail while middleware is still at work. It keeps its error, which sending reports. */
export function holdErrors<Result>(result: Result): Result {
  const stream = streamIn(result);
  if (isNodeStream(stream)) stream.on("error", ignore);
  return result;
}

/** The way to close the stream of a result that will not be sent, if it has one. */
export function closerOf(result: unknown): (() => void) | undefined {
  const stream = streamIn(result);
  if (isNodeStream(stream) && hasMethod(stream, "destroy")) return () => stream.destroy();
  return hasMethod(stream, "getReader") ? () => ignoreRejection((stream as unknown as WebStream).cancel()) : undefined;
}

function streamIn(result: unknown): unknown {
  if (isReply(result)) return result.content;
  return hasMethod(result, "arrayBuffer") && "body" in result ? result.body : result;
}

function isNodeStream(value: unknown): value is Record<"pipe" | "on", (...args: unknown[]) => unknown> {
  return hasMethod(value, "pipe") && hasMethod(value, "on");
}
