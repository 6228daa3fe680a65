import { HttpError } from "../errors.js";
import type { LinkStyle } from "../helpers/link.js";
import { helpersOf } from "../helpers/proxy.js";
import type { Context, Logger, State } from "../types/context.js";
import type { Helpers } from "../types/helpers.js";
import type { RouteRecord } from "../types/record.js";
import type { Native } from "../types/request.js";
import type { Exchange } from "./exchange.js";
import {
  createReply,
  type HeaderValue,
  HTML_TYPE,
  jsonReply,
  type Reply,
  type ReplyOptions,
  redirectReply,
  TEXT_TYPE,
} from "./reply.js";
import { RequestView } from "./request.js";
import { type Hit, patternOf } from "./search.js";

const HIT: unique symbol = Symbol.for("turnout.hit");

/** The `c` of a handler. Nothing is computed until it is read. */
export class RouteContext extends RequestView implements Context {
  readonly #exchange: Exchange;
  readonly #hit: Hit;
  #log: Logger | undefined;
  #validBody: Promise<unknown> | undefined;

  constructor(exchange: Exchange, hit: Hit) {
    super(exchange, hit.place.routing, hit.params);
    this.#exchange = exchange;
    this.#hit = hit;
  }

  /** Makes `c.body()` give what the route's schema made of the body. */
  static replaceBody(c: RouteContext, body: unknown): void {
    c.#validBody = Promise.resolve(body);
  }

  get [HIT](): Hit {
    return this.#hit;
  }

  get format(): string | undefined {
    return this.params.format;
  }

  get route(): RouteRecord {
    return this.#hit.route.record;
  }

  get state(): State {
    return this.#exchange.state;
  }

  get log(): Logger {
    this.#log ??= this.#exchange.logger(patternOf(this.#hit));
    return this.#log;
  }

  get paths(): Helpers {
    return helpersOf(this.#hit.place.routing, linkStyleOf(this, false));
  }

  get urls(): Helpers {
    return helpersOf(this.#hit.place.routing, linkStyleOf(this, true));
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
export function hitOf(c: Context): Hit {
  return (c as RouteContext)[HIT];
}

export function linkStyleOf(c: Context, absolute: boolean): LinkStyle {
  const { base, routing } = hitOf(c).place;
  if (absolute && c.host === "" && routing.settings.defaultUrlOptions.host === undefined) {
    throw new HttpError(400, "The Host header is missing or not valid. Send a host name.", { code: "bad_host" });
  }
  return { absolute, base, request: c };
}
