import type { LinkStyle } from "../helpers/link.js";
import { helpersOf } from "../helpers/proxy.js";
import type { Helpers } from "../helpers/types.js";
import type { Hit } from "../recognition/match.js";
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
