// What a framework does around a router, for the hosts that have none: turnout/node and turnout/fetch.

import type { Exchange } from "../exchange/exchange.js";
import { patternOf } from "../recognition/match.js";
import { createReply, type HeaderValue, type Reply, TEXT_TYPE } from "../reply/reply.js";
import { entriesOf } from "../reply/sendable-error.js";
import { STATUS_TEXTS } from "../reply/status-texts.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { safeLog } from "../support/safe-log.js";
import { type Fields, isPlainObject } from "../support/values.js";

/** These describe a body that an error has replaced. */
export const CONTENT_HEADERS = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-disposition",
  "content-range",
  "etag",
  "last-modified",
  "cache-control",
];

export function logFieldsOf({ method, wholeUrl, match }: Exchange): Fields {
  return { method, url: wholeUrl, route: match && patternOf(match) };
}

export function answerNotFound(exchange: Exchange): MaybePromise<void> {
  return andThen(exchange.settings.devPages?.notFound(exchange), (page) =>
    answer(exchange, page ?? textReply(404, "Not Found")),
  );
}

/** Logs and answers what `sendableError` gave. Only a message that the error marks as fit for clients is sent. */
export function answerError(exchange: Exchange, error: object): void {
  const { status, statusCode = status, expose, message, headers } = error as Record<string, unknown>;
  const hasStatus = Number.isInteger(statusCode) && Number(statusCode) >= 400 && Number(statusCode) < 600;
  const code = hasStatus ? Number(statusCode) : 500;
  safeLog(exchange, code < 500 ? "warn" : "error", { ...logFieldsOf(exchange), err: error }, "request failed");
  const text = expose === true && typeof message === "string" ? message : (STATUS_TEXTS[code] ?? "Error");
  const reply = exchange.settings.devPages?.error(exchange, exchange.match, error, code) ?? textReply(code, text);
  answer(exchange, reply, hasStatus && (isPlainObject(headers) || headers instanceof Headers) ? headers : {});
}

function textReply(status: number, text: string): Reply {
  return createReply(text, TEXT_TYPE, { status, headers: { "x-content-type-options": "nosniff" } });
}

function answer({ response }: Exchange, reply: Reply, headers: object = {}): void {
  if (response.headersSent) return;
  for (const name of CONTENT_HEADERS) response.removeHeader(name);
  for (const [name, value] of entriesOf(headers)) {
    if (!/^content-(?:type|length)$/i.test(name)) response.setHeader(name, value as HeaderValue);
  }
  response.send(reply);
}
