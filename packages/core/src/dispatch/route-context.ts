import type { LinkStyle } from "../helpers/link.js";
import { helpersOf } from "../helpers/proxy.js";
import type { Helpers } from "../helpers/types.js";
import type { RouteMatch } from "../recognition/match.js";
import { patternOf } from "../recognition/match.js";
import { RequestView } from "../recognition/request.js";
import type { RouteRecord } from "../route/record.js";
import { HttpError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import type { Native } from "../support/native.js";
import type { Context, State } from "./context.js";
import type { Exchange } from "./exchange.js";
import type { HeaderValue, Reply, ReplyOptions } from "./reply.js";
import { createReply, HTML_TYPE, jsonReply, redirectReply, TEXT_TYPE } from "./reply.js";

const MATCH: unique symbol = Symbol.for("turnout.hit");

/** The `c` of a handler. Nothing is computed until it is read. */
export class RouteContext extends RequestView implements Context {
  readonly #exchange: Exchange;
  readonly #match: RouteMatch;
  #log: Logger | undefined;
  #validBody: Promise<unknown> | undefined;

  constructor(exchange: Exchange, match: RouteMatch) {
    super(exchange, match.mountPoint.table, match.params);
    this.#exchange = exchange;
    this.#match = match;
  }

  /** Makes `c.body()` give what the route's schema made of the body. */
  static replaceBody(c: RouteContext, body: unknown): void {
    c.#validBody = Promise.resolve(body);
  }

  get [MATCH](): RouteMatch {
    return this.#match;
  }

  get format(): string | undefined {
    return this.params.format;
  }

  get route(): RouteRecord {
    return this.#match.route.record;
  }

  get state(): State {
    return this.#exchange.state;
  }

  get log(): Logger {
    this.#log ??= this.#exchange.logger(patternOf(this.#match));
    return this.#log;
  }

  get paths(): Helpers {
    return helpersOf(this.#match.mountPoint.table, linkStyleOf(this, false));
  }

  get urls(): Helpers {
    return helpersOf(this.#match.mountPoint.table, linkStyleOf(this, true));
  }

  override get native(): Native {
    return this.#exchange.native;
  }

  // These two are bound on reading, so that ({ body, header }) => … works.
  get body(): Context["body"] {
    return () => this.#validBody ?? this.#exchange.body();
  }

  get header(): Context["header"] {
    return (name: string, value: HeaderValue) => this.#exchange.setHeader(name, value);
  }

  json(value: unknown, options?: number | ReplyOptions): Reply {
    return jsonReply(value, options);
  }

  text(value: string, options?: number | ReplyOptions): Reply {
    return createReply(String(value), TEXT_TYPE, options);
  }

  html(value: string, options?: number | ReplyOptions): Reply {
    return createReply(String(value), HTML_TYPE, options);
  }

  redirect(location: string, status = 302): Reply {
    return redirectReply(String(location), status);
  }
}

/** Where in the route sets a context stands. */
export function matchOf(c: Context): RouteMatch {
  return (c as RouteContext)[MATCH];
}

export function linkStyleOf(c: Context, absolute: boolean): LinkStyle {
  const { base, table } = matchOf(c).mountPoint;
  if (absolute && c.host === "" && table.settings.defaultUrlOptions.host === undefined) {
    throw new HttpError(400, "The Host header is missing or not valid. Send a host name.", { code: "bad_host" });
  }
  return { absolute, base, request: c };
}
