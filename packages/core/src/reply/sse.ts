import { captureAsyncContext } from "../support/async-context.js";
import { usageError } from "../support/errors.js";
import { hasMethod, show } from "../support/values.js";
import { toJsonText } from "./json-text.js";
import { createReply, type Reply } from "./reply.js";
import { iterate } from "./streams.js";

/** One event for `c.sse`. */
export interface ServerSentEvent {
  /** The payload. A string is sent as it is, and anything else as JSON. */
  readonly data?: unknown;
  /** The name that the client listens for with `addEventListener`. Without it, the client gets a `message` event. */
  readonly event?: string | undefined;
  /** A client that reconnects sends the last one that it saw, in the `Last-Event-ID` header. */
  readonly id?: string | number | undefined;
  /** How many milliseconds the client waits before it reconnects. */
  readonly retry?: number | undefined;
}

export type EventStream = AsyncIterable<string | ServerSentEvent> | Iterable<string | ServerSentEvent>;

/** Below the 10 seconds after which Bun closes a quiet connection. */
const KEEP_ALIVE_MS = 5000;
const COMMENT = ":\n\n";

const HEADERS = {
  // As a header, it replaces a default type that middleware has set.
  "content-type": "text/event-stream; charset=utf-8",
  // These stop compression middleware and nginx from holding events back.
  "cache-control": "no-cache, no-transform",
  "x-accel-buffering": "no",
};

export function sseReply(events: EventStream): Reply {
  if (!hasMethod(events as unknown, Symbol.asyncIterator) && !hasMethod(events as unknown, Symbol.iterator))
    throw usageError(
      "bad_result",
      `c.sse() got ${show(events)}. Give an async iterable, such as a generator's result.`,
    );
  const source = iterate(events);
  const inContext = captureAsyncContext();
  const close = (): void => void inContext(() => source.return());
  const encoder = new TextEncoder();
  let keepAlive: ReturnType<typeof setTimeout> | undefined;

  const stream = new ReadableStream<Uint8Array>(
    {
      // Headers go out with the first chunk.
      start: (controller) => controller.enqueue(encoder.encode(COMMENT)),
      async pull(controller) {
        const send = (text: string): void => controller.enqueue(encoder.encode(text));
        const sendComment = (): void => {
          // Comments do not pile up for a client that has stopped reading.
          if (controller.desiredSize === 0) send(COMMENT);
          keepAlive = setTimeout(sendComment, KEEP_ALIVE_MS);
        };
        keepAlive = setTimeout(sendComment, KEEP_ALIVE_MS);
        try {
          const { done, value } = await inContext(() => source.next());
          if (done) controller.close();
          else send(formatEvent(value));
        } catch (error) {
          close();
          throw error;
        } finally {
          clearTimeout(keepAlive);
        }
      },
      cancel() {
        clearTimeout(keepAlive);
        close();
      },
    },
    { highWaterMark: 0 },
  );
  return createReply(stream, HEADERS["content-type"], { headers: HEADERS });
}

function formatEvent(given: string | ServerSentEvent): string {
  const { data, event, id, retry }: ServerSentEvent = typeof given === "string" ? { data: given } : (given ?? {});
  if ([data, event, id, retry].every((field) => field === undefined))
    throw usageError("bad_result", `c.sse() got the event ${show(given)}. Yield a string, or { data: value }.`);
  // A line break would start a field of the value's own choosing.
  const oneLine = (value: unknown): string => String(value).replace(/[\r\n\0]+/g, " ");
  const text = typeof data === "string" ? data : toJsonText(data);
  const lines = [
    ...(event === undefined ? [] : [`event: ${oneLine(event)}`]),
    ...(id === undefined ? [] : [`id: ${oneLine(id)}`]),
    ...(retry === undefined ? [] : [`retry: ${oneLine(retry)}`]),
    ...(text?.split(/\r\n|\r|\n/).map((line) => `data: ${line}`) ?? []),
  ];
  return `${lines.join("\n")}\n\n`;
}
