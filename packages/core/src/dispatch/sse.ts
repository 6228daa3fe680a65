import { usageError } from "../support/errors.js";
import { ignoreRejection } from "../support/promises.js";
import { hasMethod, show } from "../support/values.js";
import { createReply, type Reply } from "./reply.js";

/** One event for `c.sse`. `data` that is no string is sent as JSON. */
export interface ServerSentEvent {
  readonly data?: unknown;
  readonly event?: string | undefined;
  readonly id?: string | number | undefined;
  /** How many milliseconds the client waits before it reconnects. */
  readonly retry?: number | undefined;
}

export type EventStream = AsyncIterable<string | ServerSentEvent> | Iterable<string | ServerSentEvent>;

/** Below the 10 seconds after which Bun closes a quiet connection. */
const KEEP_ALIVE_MS = 5000;
const COMMENT = ":\n\n";

/** `no-transform` stops compression middleware from holding events back, and the last header does so for nginx. */
const HEADERS = { "cache-control": "no-cache, no-transform", "x-accel-buffering": "no" };

export function sseReply(events: EventStream): Reply {
  const iterator = iteratorOf(events);
  const encoder = new TextEncoder();
  let pending: Promise<IteratorResult<string | ServerSentEvent>> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let onSettled: ((hasEvent: boolean) => void) | undefined;
  let isOpen = true;

  /** Waits for the source without adding to its promise each time, since a quiet one is waited for again and again. */
  function hasEventSoon(): Promise<boolean> {
    return new Promise((resolve) => {
      onSettled = resolve;
      timer = setTimeout(resolve, KEEP_ALIVE_MS, false);
    });
  }

  function close(): void {
    isOpen = false;
    clearTimeout(timer);
    ignoreRejection((async () => iterator.return?.())());
  }

  let isSettled = false;
  const stream = new ReadableStream<Uint8Array>(
    {
      // Headers go out with the first chunk.
      start: (controller) => controller.enqueue(encoder.encode(COMMENT)),
      async pull(controller) {
        if (!pending) {
          const settle = (): void => {
            isSettled = true;
            onSettled?.(true);
          };
          isSettled = false;
          pending = Promise.resolve(iterator.next());
          pending.then(settle, settle);
        }
        const hasEvent = isSettled || (await hasEventSoon());
        clearTimeout(timer);
        if (!isOpen) return;
        if (!hasEvent) return controller.enqueue(encoder.encode(COMMENT));
        try {
          const step = await pending;
          pending = undefined;
          if (step.done) controller.close();
          else controller.enqueue(encoder.encode(formatEvent(step.value)));
        } catch (error) {
          close();
          throw error;
        }
      },
      cancel: close,
    },
    { highWaterMark: 0 },
  );
  return createReply(stream, "text/event-stream; charset=utf-8", { headers: HEADERS });
}

function iteratorOf(events: EventStream): AsyncIterator<string | ServerSentEvent> | Iterator<string | ServerSentEvent> {
  const source: unknown = events;
  if (hasMethod(source, Symbol.asyncIterator)) return source[Symbol.asyncIterator]() as AsyncIterator<string>;
  if (hasMethod(source, Symbol.iterator)) return source[Symbol.iterator]() as Iterator<string>;
  throw usageError("bad_result", `c.sse() got ${show(events)}. Give an async iterable, such as a generator's result.`);
}

function formatEvent(given: string | ServerSentEvent): string {
  const { data, event, id, retry }: ServerSentEvent = typeof given === "string" ? { data: given } : (given ?? {});
  if ([data, event, id, retry].every((field) => field === undefined))
    throw usageError("bad_result", `c.sse() got the event ${show(given)}. Yield a string, or { data: value }.`);
  // A line break would start a field of the value's own choosing.
  const oneLine = (value: unknown): string => String(value).replace(/[\r\n\0]+/g, " ");
  const text = typeof data === "string" ? data : JSON.stringify(data);
  const lines = [
    ...(event === undefined ? [] : [`event: ${oneLine(event)}`]),
    ...(id === undefined ? [] : [`id: ${oneLine(id)}`]),
    ...(retry === undefined ? [] : [`retry: ${oneLine(retry)}`]),
    ...(text?.split(/\r\n|\r|\n/).map((line) => `data: ${line}`) ?? []),
  ];
  return `${lines.join("\n")}\n\n`;
}
