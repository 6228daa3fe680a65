import type { ServerResponse } from "node:http";
import { isThenable, safeLog, usageError } from "#core";
import { bodyIsGone, isPartlyRead, outsideEndEvent, rewind, wasRead, watchForRead } from "../body/replay.js";
import type { NodeRequest } from "../location.js";
import type { AppRequest } from "./app-request.js";

export type NodeHandler = (req: NodeRequest, res: ServerResponse, next: (signal?: unknown) => void) => unknown;

/** How a callback-style function ended: it answered, called `next()`, or called `next("route")`. */
export type Ending = "answered" | "next" | "skip";

/** Waits until `invoke` calls its `next` or fails, or until the response is over. */
export function untilDone(
  exchange: AppRequest,
  invoke: (next: (signal?: unknown) => void) => unknown,
): Promise<Ending> {
  return new Promise((resolve, reject) => {
    let ending: Ending | "failed" | undefined;
    let stopWaiting = (): void => {};

    function end(how: Ending | "failed", error?: unknown): void {
      if (ending === undefined) {
        ending = how;
        stopWaiting();
        if (how === "answered") exchange.response.takenOver = true;
        if (how === "failed") reject(error);
        else resolve(how);
        return;
      }
      // The request has moved on, so all that is left to do with a fault is to report it.
      const fault =
        how === "failed"
          ? error
          : ending !== "answered" && usageError("next_called_twice", "Middleware called next() twice. Call it once.");
      if (fault) safeLog(exchange, "error", { err: fault }, "Middleware failed after it had finished");
    }

    stopWaiting = exchange.response.lifecycle.onOver(() => end("answered"));
    if (ending) return;
    try {
      const result = invoke((signal) => {
        if (signal === "route" || signal === "router") end("skip");
        else end(signal ? "failed" : "next", signal);
      });
      if (isThenable(result)) result.then(undefined, (error) => end("failed", error));
    } catch (error) {
      end("failed", error);
    }
  });
}

/**
 * Runs `use` with the request's body readable. Where the host's parser has consumed it and kept no bytes, an
 * attempt to read it fails the request. `takesParsed` is for Express-style code, which looks in `req.body` first.
 */
export async function withBody<Result>(
  exchange: AppRequest,
  takesParsed: boolean,
  use: () => Promise<Result>,
): Promise<Result> {
  const { req, parsedBody } = exchange;
  if (!wasRead(req)) return use();
  await outsideEndEvent();
  const hasParsed = takesParsed && parsedBody !== undefined;
  if (hasParsed) req.body = parsedBody;
  if (rewind(req, parsedBody)) return use();

  // Someone is still reading, and the stream stays theirs.
  if (isPartlyRead(req)) return use();

  // This is the flag by which Express 4's parsers know to keep req.body.
  if (hasParsed) Object.assign(req, { _body: true });
  let undo = (): void => {};
  try {
    return await new Promise<Result>((resolve, reject) => {
      // Node itself drains the request once the response is done.
      undo = watchForRead(
        req,
        hasParsed,
        () => exchange.res.writableEnded || reject(bodyIsGone("A mounted app or native middleware")),
      );
      use().then(resolve, reject);
    });
  } finally {
    undo();
  }
}

/** Runs `(req, res, next)` code on Node's own request and response. */
export function callNode(exchange: AppRequest, handler: NodeHandler, takesParsed: boolean): Promise<Ending> {
  return withBody(exchange, takesParsed, () => {
    exchange.exposeRaw();
    return untilDone(exchange, (next) => handler(exchange.req, exchange.res, next));
  });
}
