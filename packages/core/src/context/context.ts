import type { RouteRequest } from "../constraints/route-request.js";
import type { State } from "../exchange/state.js";
import type { Helpers, UrlOptions } from "../helpers/types.js";
import type { Params } from "../pattern/params.js";
import type { Reply, ReplyOptions } from "../reply/reply.js";
import type { EventStream } from "../reply/sse.js";
import type { DrawnRecord } from "../route/record.js";
import type { Logger } from "../support/logger.js";
import type { Native } from "../support/native.js";
import type { Query } from "../url/query.js";

/** By format, such as `html` or `csv`, or by media type: what builds the answer. */
export type Formats = Readonly<Record<string, () => unknown>>;

/**
 * What a handler gets: the request, and the means to answer it.
 *
 * @example
 * export const show = (c: Context) => c.json({ id: c.params.id, href: c.paths.album(c.params.id) });
 */
export interface Context<P = Params, Q = Query, B = unknown> extends RouteRequest<P, Q> {
  /** The suffix of the path, or the route's default. */
  readonly format: string | undefined;
  /** The route that matched, with its `meta`. */
  readonly route: DrawnRecord;
  /** An object for this request, in which middleware leaves values for the handler. */
  readonly state: State;
  /** A child logger that carries the route. */
  readonly log: Logger;
  /** Path helpers, with the prefix that the routes are served under. */
  readonly paths: Helpers;
  /** URL helpers, with that prefix and this request's host. */
  readonly urls: Helpers;
  /** The framework's own request and response. */
  readonly native: Native;
  /** Aborts when the client leaves before the response is whole, and for an event stream when the server closes. */
  readonly signal: AbortSignal;
  /** What the host parsed, or else the JSON, form, upload or text read here. `undefined` for an empty body. */
  body(): Promise<B>;
  /**
   * A JSON reply. Return it from the handler.
   *
   * @example
   * return c.json(album, { status: 201, headers: { location: c.paths.album(album.id) } });
   */
  json(value: unknown, options?: number | ReplyOptions): Reply;
  /** A `text/plain` reply. Return it from the handler. */
  text(value: string, options?: number | ReplyOptions): Reply;
  /** A `text/html` reply. It sends `value` as it is: escape visitors' text yourself. */
  html(value: string, options?: number | ReplyOptions): Reply;
  /** A redirect to return: by default a 302, or a 303 where the client sent another verb than GET, HEAD or POST. */
  redirect(location: string, status?: number): Reply;
  /**
   * Answers in the format that the format param names, else in the one that Accept prefers, else in the first.
   *
   * @example
   * return c.respondTo({ html: () => page(album), json: () => album });
   */
  respondTo(formats: Formats): Reply | Promise<Reply>;
  /** A stream of server-sent events. */
  sse(events: EventStream): Reply;
  /** Gives `paths` and `urls` defaults for the rest of this request, such as `{ locale }`. */
  setUrlDefaults(defaults: UrlOptions): void;
  /** Sets a response header. `Set-Cookie` adds to the ones before it. */
  header(name: string, value: string | number | readonly string[]): void;
}

/**
 * Answers a request. What it returns becomes the response: a string is text, `undefined` a 204, and data is JSON.
 *
 * @example
 * const hello: Handler = (c) => `Hello, ${c.params.name}`;
 */
export type Handler<P = Params, Q = Query, B = unknown> = (c: Context<P, Q, B>) => unknown;

/**
 * Runs between the match and the handler. Return `next()` to go on, or a result of its own to stop.
 *
 * @example
 * const requireLogin: Middleware = (c, next) => (c.headers.authorization ? next() : c.text("Log in first", 401));
 */
export type Middleware = (c: Context, next: () => Promise<unknown>) => unknown;
