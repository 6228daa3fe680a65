import { usageError } from "../support/errors.js";
import { show } from "../support/values.js";

export type HeaderValue = string | number | readonly string[];

/** The second argument of `c.json`, `c.text` and `c.html`. */
export interface ReplyOptions {
  /** From 200 to 599. */
  readonly status?: number | undefined;
  /** Response headers. One whose value is `undefined` is left out. */
  readonly headers?: Readonly<Record<string, HeaderValue | undefined>> | Headers | undefined;
}

/** A Web stream, a Node stream or an async iterable. Each host makes its own kind of stream of it. */
export type StreamSource = ReadableStream<Uint8Array> | AsyncIterable<unknown>;

export type Content = string | Uint8Array | StreamSource | undefined;

export const JSON_TYPE = "application/json; charset=utf-8";
export const TEXT_TYPE = "text/plain; charset=utf-8";
export const HTML_TYPE = "text/html; charset=utf-8";
export const BYTES_TYPE = "application/octet-stream";

/** Marks a reply. It is a symbol so that a parsed body, which a handler may return, can never pass for one. */
const REPLY: unique symbol = Symbol.for("turnout.reply");

/** An answer that is yet to be sent, as `c.json` and the like return it. */
export interface Reply {
  readonly [REPLY]: true;
  /** `undefined` keeps the host's status, which is 200 unless a handler set it there. */
  readonly status: number | undefined;
  /** As pairs of name and value, so that a name may repeat. */
  readonly headers: readonly (readonly [name: string, value: HeaderValue])[] | undefined;
  /** The Content-Type, unless a header sets one. */
  readonly type: string | undefined;
  /** The body, unless it is JSON. */
  readonly content: Content;
  /** Stands in for `content`, so that schemas and the host's hooks can see the value. */
  readonly json: { readonly value: unknown } | undefined;
  /** Gives the final reply, where its headers depend on the first bytes. */
  readonly resolve?: () => Promise<Reply>;
}

/**
 * `in` comes first for Node 20, where each `{ ...row, id }` has a new hidden class, and reading a missing key of one is
 * slow.
 */
export function isReply(value: unknown): value is Reply {
  return typeof value === "object" && value !== null && REPLY in value && value[REPLY] === true;
}

export function createReply(
  content: Content,
  type: string | undefined,
  options?: number | ReplyOptions,
  json?: Reply["json"],
): Reply {
  const status = typeof options === "object" ? options.status : options;
  if (status !== undefined && !(Number.isInteger(status) && status >= 200 && status <= 599)) {
    throw usageError(
      "bad_status",
      `${show(status)} cannot be the status of a response. Give a number from 200 to 599.`,
    );
  }
  const headers = typeof options === "object" && options.headers ? headerList(options.headers) : undefined;
  return { [REPLY]: true, status, headers, type, content, json };
}

export function jsonReply(value: unknown, options?: number | ReplyOptions): Reply {
  return createReply(undefined, JSON_TYPE, options, { value });
}

export function withJson({ status, headers, type }: Reply, value: unknown): Reply {
  return { [REPLY]: true, status, headers, type, content: undefined, json: { value } };
}

function headerList(headers: NonNullable<ReplyOptions["headers"]>): Reply["headers"] {
  // Iterating a Headers gives each Set-Cookie on its own.
  if (Symbol.iterator in headers) return [...(headers as Headers)];
  return Object.entries(headers).filter((entry): entry is [string, HeaderValue] => entry[1] !== undefined);
}
