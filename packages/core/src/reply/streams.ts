import { guard } from "../support/guard.js";
import { ignoreRejection } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { isReply, type StreamSource } from "./reply.js";

const ignore = (): void => {};

/** By its members, since streams come from many libraries and core names none of Node's. */
function isNodeStream(value: unknown): value is Record<"pipe" | "on", (...args: unknown[]) => unknown> {
  return typeof (value as { pipe?: unknown } | undefined)?.pipe === "function" && hasMethod(value, "on");
}

export function isWebStream(value: unknown): value is ReadableStream<Uint8Array> {
  return hasMethod(value, "getReader");
}

export function isStreamSource(value: object): value is StreamSource {
  return Symbol.asyncIterator in value || isWebStream(value) || isNodeStream(value);
}

/**
 * Iterates a stream or an iterable. A stream's own iterator, where the runtime has one, only returns once the stream
 * yields again. This one closes a quiet stream at once, and its `return` never fails or waits.
 */
export function iterate<Item>(
  source: ReadableStream<Item> | AsyncIterable<Item> | Iterable<Item>,
): Required<Omit<AsyncIterableIterator<Item>, "throw">> {
  return new ClosingIterator(source);
}

class ClosingIterator<Item> {
  readonly #source: unknown;
  readonly #reader: ReadableStreamDefaultReader<Item> | undefined;
  readonly #iterator: AsyncIterator<Item> | Iterator<Item> | undefined;
  #isClosed = false;

  constructor(source: ReadableStream<Item> | AsyncIterable<Item> | Iterable<Item>) {
    this.#source = source;
    if (isWebStream(source)) this.#reader = (source as ReadableStream<Item>).getReader();
    else this.#iterator = ownIterator(source as AsyncIterable<Item> | Iterable<Item>);
  }

  next(): Promise<IteratorResult<Item>> {
    return (this.#reader?.read() ?? this.#nextItem()) as Promise<IteratorResult<Item>>;
  }

  async return(): Promise<IteratorResult<Item>> {
    if (!this.#isClosed) ignoreRejection(this.#close());
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async #nextItem(): Promise<unknown> {
    return this.#iterator?.next();
  }

  async #close(): Promise<unknown> {
    this.#isClosed = true;
    if (this.#reader) return this.#reader.cancel();
    closerOf(this.#source)?.();
    return this.#iterator?.return?.();
  }
}

function ownIterator<Item>(source: AsyncIterable<Item> | Iterable<Item>): AsyncIterator<Item> | Iterator<Item> {
  return Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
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
    guard(() => stream.destroy(), ignore);
  };
}

export function hasStream(result: unknown): boolean {
  const stream = streamIn(result);
  return typeof stream === "object" && stream !== null && isStreamSource(stream);
}

function streamIn(result: unknown): unknown {
  if (typeof result !== "object" || result === null) return undefined;
  if (isReply(result)) return result.content;
  const { arrayBuffer, body } = result as Response;
  return typeof arrayBuffer === "function" && body !== undefined ? body : result;
}
