import { ignoreRejection } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { isReply, type StreamSource } from "./reply.js";

const ignore = (): void => {};

/** By its members, since streams come from many libraries and core names none of Node's. */
export function isNodeStream(value: unknown): value is Record<"pipe" | "on", (...args: unknown[]) => unknown> {
  return typeof (value as { pipe?: unknown } | undefined)?.pipe === "function" && hasMethod(value, "on");
}

export function isWebStream(value: unknown): value is ReadableStream<Uint8Array> {
  return hasMethod(value, "getReader");
}

export function isStreamSource(value: object): value is StreamSource {
  return Symbol.asyncIterator in value || isWebStream(value) || isNodeStream(value);
}

/** Not every runtime can iterate a Web stream itself. Leaving the loop early cancels the stream. */
export function chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  const iterator: AsyncIterator<Uint8Array> = {
    next: () => reader.read() as Promise<IteratorResult<Uint8Array>>,
    async return() {
      ignoreRejection(reader.cancel());
      return { done: true, value: undefined };
    },
  };
  return { [Symbol.asyncIterator]: () => iterator };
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
  if (isWebStream(stream)) return () => ignoreRejection(stream.cancel());
  // Node's response has pipe() too, and handlers return it from res.end(). It has no read().
  if (!isNodeStream(stream) || !hasMethod(stream, "read") || !hasMethod(stream, "destroy")) return undefined;
  return () => {
    stream.on("error", ignore);
    stream.destroy();
  };
}

function streamIn(result: unknown): unknown {
  if (typeof result !== "object" || result === null) return undefined;
  if (isReply(result)) return result.content;
  const { arrayBuffer, body } = result as Response;
  return typeof arrayBuffer === "function" && body !== undefined ? body : result;
}
