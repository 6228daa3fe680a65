import type { BodyRules } from "../body/parse.js";
import type { Params } from "../pattern/params.js";
import type { RouteMatch } from "../recognition/match.js";
import type { IncomingRequest } from "../recognition/request.js";
import type { Reply } from "../reply/reply.js";
import type { AppTarget } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import type { Logger } from "../support/logger.js";
import type { Native, RequestHeaders } from "../support/native.js";
import { ignoreRejection, type MaybePromise } from "../support/promises.js";
import { childLogger } from "../support/safe-log.js";
import type { Fields } from "../support/values.js";
import type { JsonSchemaCompiler } from "../validation/json-schema-compiler.js";
import { areSameRules, bodyRulesOf, limitsOf } from "./body-rules.js";
import type { ResponseWriter } from "./response-writer.js";
import type { AdapterSettings } from "./settings.js";
import type { State } from "./state.js";

/** A URL split at the prefix that the routes are served under. */
export interface Location {
  readonly base: string;
  readonly url: string;
  /** The params of that prefix, as in `/orgs/:org`. */
  readonly baseParams?: Params | undefined;
}

/** What becomes of a matched route: it runs, it is left out, or the host has sent the request to it another way. */
export type Admission = "run" | "skip" | "rerouted";

/**
 * One request on its way through turnout, and all that dispatch knows of the host. Each adapter has a subclass that
 * reads its own kind of request, and gives it a `response` that writes its own kind of response.
 */
export abstract class Exchange implements IncomingRequest {
  abstract readonly response: ResponseWriter;
  readonly settings: AdapterSettings;
  readonly base: string;
  readonly url: string;
  readonly baseParams: Params | undefined;
  /** The verb that routes are matched with, after any method override. */
  method: string;
  /** The verb on the wire. */
  sentMethod: string;
  /** The route that is running. */
  match: RouteMatch | undefined;
  /** What `c.setUrlDefaults` was given. */
  urlDefaults: Fields | undefined;
  /** The replies that the running handler or middleware has built, for telling whether it dropped one. */
  builtReplies: Reply[] | undefined;
  #state: State | undefined;
  #body: { readonly rules: BodyRules; readonly value: unknown } | undefined;

  constructor(settings: AdapterSettings, method: string, location: Location) {
    this.settings = settings;
    this.base = location.base;
    this.url = location.url;
    this.baseParams = location.baseParams;
    this.method = this.sentMethod = method;
  }

  abstract get headers(): RequestHeaders;
  abstract get authority(): string;
  abstract get protocol(): string;
  abstract get ip(): string;
  abstract get native(): Native;
  abstract get log(): Logger;

  get wholeUrl(): string {
    return this.base + this.url;
  }

  /** The host's JSON Schema compiler. Only Fastify has one. */
  get jsonSchemas(): JsonSchemaCompiler | undefined {
    return undefined;
  }

  get state(): State {
    this.#state ??= {};
    return this.#state;
  }

  /** A child of the host's logger that carries the route. */
  logger(pattern: string): Logger {
    return childLogger(this.log, { route: pattern });
  }

  get maxFields(): number | undefined {
    return limitsOf(this.match)?.fields;
  }

  /**
   * The parsed body, or a promise of it. It is read once, unless the rules change: when a route passes to one with other
   * limits, or when method override has read the form under the limits of several routes.
   */
  body(rules: BodyRules = bodyRulesOf(this.settings, this.match, this.headers)): MaybePromise<unknown> {
    const earlier = this.#body;
    if (earlier && areSameRules(earlier.rules, rules)) return earlier.value;
    const value = earlier ? this.#readAgain(earlier.value, rules) : this.readBody(rules);
    // Where a handler forgets to await it, a client's bad body must not end the process.
    if (value instanceof Promise) ignoreRejection(value);
    this.#body = { rules, value };
    return value;
  }

  async #readAgain(earlier: unknown, rules: BodyRules): Promise<unknown> {
    const [outcome] = await Promise.allSettled([earlier]);
    try {
      return await this.readBody(rules);
    } catch (error) {
      // A body that failed halfway through cannot be read again, and that failure is the cause.
      throw outcome.status === "rejected" && (error as HttpError).code === "body_consumed" ? outcome.reason : error;
    }
  }

  /** Asked before each route runs. */
  admit(_match: RouteMatch): Admission {
    return "run";
  }

  /** A route is about to run: shows its params and pattern to the host. */
  enter(match: RouteMatch): void {
    this.match = match;
  }

  /** That route passed: takes back all that it changed on the host's request and response. */
  leave(): void {
    this.match = this.urlDefaults = this.builtReplies = undefined;
    this.response.rollBack();
  }

  /** Hands the request to another app. Resolves to a result, which may be `pass`. */
  abstract runApp(target: AppTarget, base: string, url: string): Promise<unknown>;
  /** Never throws: a bad body is a rejected promise. */
  protected abstract readBody(rules: BodyRules): MaybePromise<unknown>;
}
