import { type ControllerFactory, FACTORY } from "../controllers/actions.js";
import type { Exchange } from "../exchange/exchange.js";
import type { State } from "../exchange/state.js";
import { helpersOf } from "../helpers/proxy.js";
import type { Helpers } from "../helpers/types.js";
import { patternOf, type RouteMatch, recordOf } from "../recognition/match.js";
import { RequestView } from "../recognition/request.js";
import { redirectReply, temporaryRedirectStatus } from "../reply/redirect.js";
import { createReply, HTML_TYPE, isReply, jsonReply, type Reply, TEXT_TYPE } from "../reply/reply.js";
import { sseReply } from "../reply/sse.js";
import type { DrawnRecord } from "../route/record.js";
import { usageError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import type { Native } from "../support/native.js";
import { type Fields, isPlainObject, show } from "../support/values.js";
import type { Context } from "./context.js";
import { EXCHANGE, linkStyleOf, MATCH, URL_DEFAULTS } from "./context-internals.js";
import { noteBuilt, notePromised } from "./dropped-reply.js";
import { respondTo } from "./respond-to.js";

/**
 * The `c` of a handler. Nothing is computed until it is read. Its functions are bound on reading, so that
 * `({ body, json }) => …` works.
 */
export class RouteContext extends RequestView implements Context {
  readonly #exchange: Exchange;
  readonly #match: RouteMatch;
  #log: Logger | undefined;
  #validBody: { readonly value: unknown } | undefined;
  #paths: Helpers | undefined;
  #urls: Helpers | undefined;
  /** The defaults that `#paths` and `#urls` were made with. */
  #urlDefaults: Fields | undefined;

  constructor(exchange: Exchange, match: RouteMatch) {
    super(exchange, match.mountPoint.table, match.params);
    this.#exchange = exchange;
    this.#match = match;
  }

  /** Makes `c.body()` give what the route's schema made of the body. */
  static replaceBody(c: RouteContext, value: unknown): void {
    c.#validBody = { value };
  }

  get [MATCH](): RouteMatch {
    return this.#match;
  }

  get [EXCHANGE](): Exchange {
    return this.#exchange;
  }

  get [URL_DEFAULTS](): Fields | undefined {
    return this.#exchange.urlDefaults;
  }

  get [FACTORY](): ControllerFactory | undefined {
    return this.#exchange.settings.createController;
  }

  get format(): string | undefined {
    return this.params.format;
  }

  get route(): DrawnRecord {
    return recordOf(this.#match);
  }

  get state(): State {
    return this.#exchange.state;
  }

  get signal(): AbortSignal {
    return this.#exchange.response.lifecycle.signal;
  }

  get log(): Logger {
    this.#log ??= this.#exchange.logger(patternOf(this.#match));
    return this.#log;
  }

  get paths(): Helpers {
    this.#dropOutdatedHelpers();
    this.#paths ??= helpersOf(this.#match.mountPoint.table, linkStyleOf(this, false));
    return this.#paths;
  }

  get urls(): Helpers {
    this.#dropOutdatedHelpers();
    this.#urls ??= helpersOf(this.#match.mountPoint.table, linkStyleOf(this, true));
    return this.#urls;
  }

  #dropOutdatedHelpers(): void {
    if (this.#urlDefaults === this.#exchange.urlDefaults) return;
    this.#urlDefaults = this.#exchange.urlDefaults;
    this.#paths = this.#urls = undefined;
  }

  override get native(): Native {
    return this.#exchange.native;
  }

  get body(): Context["body"] {
    return () => Promise.resolve(this.#validBody ? this.#validBody.value : this.#exchange.body());
  }

  get header(): Context["header"] {
    return (name, value) => this.#exchange.response.setHeader(name, value);
  }

  get json(): Context["json"] {
    return (value, options) => noteBuilt(this.#exchange, jsonReply(value, options));
  }

  get text(): Context["text"] {
    return (value, options) => noteBuilt(this.#exchange, createReply(String(value), TEXT_TYPE, options));
  }

  get html(): Context["html"] {
    return (value, options) => noteBuilt(this.#exchange, createReply(String(value), HTML_TYPE, options));
  }

  get redirect(): Context["redirect"] {
    const exchange = this.#exchange;
    return (location, status = temporaryRedirectStatus(exchange.sentMethod)) =>
      noteBuilt(exchange, redirectReply(String(location), status));
  }

  get sse(): Context["sse"] {
    return (events) => noteBuilt(this.#exchange, sseReply(events));
  }

  get respondTo(): Context["respondTo"] {
    return (formats) => {
      const result = respondTo(this.#exchange, this.format, formats);
      if (result instanceof Promise) notePromised(this.#exchange, result);
      return isReply(result) ? noteBuilt(this.#exchange, result) : (result as Promise<Reply>);
    };
  }

  get setUrlDefaults(): Context["setUrlDefaults"] {
    return (defaults) => {
      if (!isPlainObject(defaults))
        throw usageError("bad_option", `setUrlDefaults() got ${show(defaults)}. Give an object such as { locale }.`);
      this.#exchange.urlDefaults = { ...this.#exchange.urlDefaults, ...defaults };
    };
  }
}

// Middleware and test spies may replace these on one context, as they could a plain method.
for (const name of ["json", "text", "html", "redirect", "sse", "respondTo", "setUrlDefaults"]) {
  Object.defineProperty(RouteContext.prototype, name, {
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    },
  });
}
