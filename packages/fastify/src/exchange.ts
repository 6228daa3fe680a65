import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import {
  type AdapterSettings,
  type Admission,
  type AppTarget,
  type BodyRules,
  childLogger,
  type JsonSchemaCompiler,
  type Logger,
  type Native,
  type RouteMatch,
  type State,
} from "#core";
import { NodeExchange, readBody } from "#host";
import { limitBody } from "./body/limit.js";
import { FastifyResponseWriter } from "./reply/writer.js";
import { historyOf, type Lookup } from "./routing/lookup.js";
import { shownPattern } from "./routing/prepare-request.js";
import { canRunHere, hasPassed, reroute } from "./routing/reroute.js";

export class FastifyExchange extends NodeExchange {
  readonly response: FastifyResponseWriter;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly #lookup: Lookup;
  #liftLimit: (() => void) | undefined;

  constructor(settings: AdapterSettings, request: FastifyRequest, reply: FastifyReply, lookup: Lookup) {
    super(settings, request.raw, reply.raw, lookup);
    this.request = request;
    this.reply = reply;
    this.response = new FastifyResponseWriter(this, reply, lookup.route.hasTimeout);
    this.#lookup = lookup;
    this.sentMethod = lookup.sentMethod;
  }

  /** A hook may have replaced `request.headers`, which then differs from the raw request's. */
  override get headers(): IncomingHttpHeaders {
    return this.request.headers;
  }

  get authority(): string {
    return this.request.host;
  }

  get protocol(): string {
    return this.request.protocol ?? "http";
  }

  get ip(): string {
    return this.request.ip ?? "";
  }

  override get parsedBody(): unknown {
    return this.request.body === undefined ? super.parsedBody : this.request.body;
  }

  override get log(): Logger {
    return this.request.log;
  }

  override get state(): State {
    return this.#lookup.history?.state ?? super.state;
  }

  override get jsonSchemas(): JsonSchemaCompiler | undefined {
    return this.#lookup.route.jsonSchemas;
  }

  override admit(match: RouteMatch): Admission {
    const lookup = this.#lookup;
    if (!lookup.registration.hasCustomRoutes) return "run";
    if (hasPassed(lookup, match)) return "skip";
    if (canRunHere(lookup, match, this.method)) return "run";
    historyOf(lookup).state = this.state;
    reroute(this.reply, lookup, match, this.method);
    return "rerouted";
  }

  override logger(pattern: string): Logger {
    const route = shownPattern(this.#lookup) ?? pattern;
    return route === this.#lookup.loggedPattern ? this.log : childLogger(this.log, { route });
  }

  override enter(match: RouteMatch): void {
    super.enter(match);
    this.#lookup.match = match;
    this.request.params = match.params;
  }

  override leave(): void {
    if (this.match && this.#lookup.registration.hasCustomRoutes) historyOf(this.#lookup).passed.push(this.match);
    this.#liftLimit?.();
    this.#liftLimit = undefined;
    super.leave();
    this.#lookup.match = undefined;
  }

  override exposeRaw(): void {
    super.exposeRaw();
    this.#prepareRawRequest();
  }

  override runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    this.#prepareRawRequest();
    return super.runApp(target, base, url);
  }

  protected override createNative(): Native {
    this.response.takeOverOn(this.reply, ["send", "callNotFound"]);
    const rawResponse = (): ServerResponse => {
      if (this.match && !this.res.headersSent) this.exposeRaw();
      return this.res;
    };
    return {
      request: this.request,
      reply: this.reply,
      req: this.req,
      get res() {
        return rawResponse();
      },
    };
  }

  protected override readBody(rules: BodyRules): unknown {
    const { payload = this.req, parsed } = this.#lookup;
    if (parsed) return parsed.error ? Promise.reject(parsed.error) : parsed.value;
    if (payload === this.req) return super.readBody(rules);
    return readBody(this.req, this.res, { rules, headers: this.headers, payload });
  }

  /** Code that gets Node's own request must see the headers that a hook assigned, and keep to the route's limit. */
  #prepareRawRequest(): void {
    const { headers, req } = this;
    if (this.#lookup.route.hasOwnBodyLimit) this.#liftLimit ??= limitBody(req, this.reply, this.settings.bodyLimit);
    if (headers !== req.headers) Object.assign(req.headers, headers);
  }
}
