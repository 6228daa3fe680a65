import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import type { FastifyReply, FastifyRequest } from "fastify";
import {
  type AdapterSettings,
  type Admission,
  type AppTarget,
  childLogger,
  type HeaderValue,
  JSON_TYPE,
  type Lifecycle,
  type Logger,
  type Native,
  type Reply,
  type ResponseHeaders,
  type RouteMatch,
  type State,
} from "#core";
import { HostExchange, type NodeContent, readBody } from "#host";
import { limitBody } from "./body/limit.js";
import { sendAsJson } from "./reply/json.js";
import { historyOf, type Lookup } from "./routing/lookup.js";
import { shownPattern } from "./routing/prepare-request.js";
import { canRunHere, hasPassed, reroute } from "./routing/reroute.js";

export class FastifyExchange extends HostExchange {
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly #lookup: Lookup;
  #isRawExposed = false;
  #liftLimit: (() => void) | undefined;

  constructor(settings: AdapterSettings, request: FastifyRequest, reply: FastifyReply, lookup: Lookup) {
    super(settings, request.raw, reply.raw, lookup);
    this.request = request;
    this.reply = reply;
    this.#lookup = lookup;
    this.sentMethod = lookup.sentMethod;
  }

  /** A hook may have assigned others. */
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

  protected override get hasEnded(): boolean {
    return this.reply.sent || isTimeout(this.#timeoutSignal());
  }

  /** Fastify's signal, where the route has a `handlerTimeout`. Elsewhere, reading it would create one. */
  #timeoutSignal(): AbortSignal | undefined {
    return this.#lookup.route.hasTimeout ? (this.request as { signal?: AbortSignal }).signal : undefined;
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

  /** Fastify keeps the headers that hooks set to itself until it answers, and code on `res` would lose them. */
  override exposeRawResponse(): void {
    super.exposeRawResponse();
    this.#isRawExposed = true;
    this.#prepareRawRequest();
    for (const [name, value] of Object.entries(this.reply.getHeaders())) {
      this.reply.removeHeader(name);
      if (value !== undefined) this.res.setHeader(name, value);
    }
  }

  override runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    this.#prepareRawRequest();
    return super.runApp(target, base, url);
  }

  override isAnswered(result: unknown): boolean {
    const isAnswered = super.isAnswered(result);
    if (isAnswered && this.#isRawExposed && this.res.headersSent) this.reply.hijack();
    return isAnswered;
  }

  protected override createNative(): Native {
    this.takeOverOn(this.reply, ["send", "callNotFound"]);
    const rawResponse = (): ServerResponse => {
      if (this.match && !this.res.headersSent) this.exposeRawResponse();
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

  protected override createLifecycle(): Lifecycle {
    const lifecycle = super.createLifecycle();
    const signal = this.#timeoutSignal();
    if (isTimeout(signal)) lifecycle.abort();
    else signal?.addEventListener("abort", () => isTimeout(signal) && lifecycle.abort());
    return lifecycle;
  }

  protected override readBody(): unknown {
    const { payload = this.req, parsed } = this.#lookup;
    if (parsed) return parsed.error ? Promise.reject(parsed.error) : parsed.value;
    if (payload === this.req) return super.readBody();
    return readBody(this.req, this.res, { limit: this.settings.bodyLimit, headers: this.headers, payload });
  }

  protected override sendJson(answer: Reply, value: unknown): void {
    // Fastify labels plain JSON itself.
    if (answer.headers !== undefined || answer.type !== JSON_TYPE) this.applyHeaders(answer);
    this.#writeHead(answer);
    sendAsJson(this.reply, value, this.reply.getHeader("content-type"));
  }

  protected override readHeaders(): ResponseHeaders {
    return this.reply.getHeaders() as ResponseHeaders;
  }

  protected override readHeader(name: string): HeaderValue | undefined {
    return this.reply.getHeader(name);
  }

  protected override writeHeader(name: string, value: HeaderValue): void {
    if (this.#isRawExposed) return void this.res.setHeader(name, value);
    // Fastify would add a list of cookies to the ones that it already holds.
    if (Array.isArray(value)) this.removeHeader(name);
    this.reply.header(name, value);
  }

  override removeHeader(name: string): void {
    this.reply.removeHeader(name);
    // Before 5.12, Fastify removes only the headers that it holds itself.
    if (!this.res.headersSent) this.res.removeHeader(name);
  }

  protected override write(answer: Reply, content: NodeContent): void {
    const { reply } = this;
    this.#writeHead(answer);
    if (this.method !== "HEAD" || content === undefined || content instanceof Readable) return void reply.send(content);
    reply.header("content-length", Buffer.byteLength(content)).send();
  }

  #writeHead({ status }: Reply): void {
    // Fastify adds a hook's cookie to those that it holds, but would drop the ones on `res`.
    const cookies = this.#isRawExposed ? this.res.getHeader("set-cookie") : undefined;
    if (cookies !== undefined) this.reply.header("set-cookie", cookies);
    if (status !== undefined) this.reply.code(status);
  }

  /** Code that gets Node's own request must see the headers that a hook assigned, and keep to the route's limit. */
  #prepareRawRequest(): void {
    const { headers, req } = this;
    if (this.#lookup.route.hasOwnBodyLimit) this.#liftLimit ??= limitBody(req, this.reply, this.settings.bodyLimit);
    if (headers !== req.headers) Object.assign(req.headers, headers);
  }
}

/** Fastify also aborts its signal when the request's stream closes, which it does once the body is read. */
function isTimeout(signal: AbortSignal | undefined): boolean {
  return signal?.reason?.code === "FST_ERR_HANDLER_TIMEOUT";
}
