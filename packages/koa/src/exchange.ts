import type { Context } from "koa";
import {
  type AdapterSettings,
  CONTENT_HEADERS,
  forbidsContent,
  type Location,
  type Logger,
  type Native,
  patternOf,
  type Reply,
  type ResponseHeaders,
  type RouteMatch,
} from "#core";
import { HostExchange, type NodeContent, toBuffer, traceRoute, untraceRoute } from "#host";
import { prepareDefaultHandler } from "./default-error.js";

/** Where @koa/router leaves its match, and so where metrics and tracing tools look. */
interface Matched {
  params?: unknown;
  routerPath?: unknown;
  _matchedRoute?: unknown;
  _matchedRouteName?: unknown;
}

/** How Koa remembers that a status or an empty body was chosen. It has no way to take that back. */
interface Flags {
  _explicitStatus?: unknown;
  _explicitNullBody?: unknown;
}

export class KoaExchange extends HostExchange {
  readonly ctx: Context;
  #before: Matched = {};
  #hostStatus = 404;
  #hostBody: unknown;
  #hostFlags: Flags = {};
  /** The response headers before any route could change them. */
  #hostHeaders: ResponseHeaders | undefined;
  /** `ctx` holds the answer. */
  isSettled = false;

  constructor(settings: AdapterSettings, ctx: Context, location: Location) {
    super(settings, ctx.req, ctx.res, location);
    this.ctx = ctx;
  }

  get authority(): string {
    return this.ctx.host;
  }

  get protocol(): string {
    return this.ctx.protocol;
  }

  get ip(): string {
    return this.ctx.ip;
  }

  override get status(): number {
    return this.res.statusCode === this.#hostStatus ? 200 : this.res.statusCode;
  }

  /** Koa sends nothing until the end, so a refusal or a redirect that a route has put on `ctx` counts as sent. */
  override get isRefused(): boolean {
    if (super.isRefused) return true;
    const { statusCode } = this.res;
    if (statusCode < 300 || statusCode === this.#hostStatus) return false;
    return this.ctx.body !== this.#hostBody || statusCode === 401 || statusCode === 403;
  }

  override get originalUrl(): string {
    return this.req.originalUrl ?? this.ctx.originalUrl;
  }

  override get parsedBody(): unknown {
    return (this.ctx.request as { body?: unknown }).body ?? super.parsedBody;
  }

  override get log(): Logger {
    return this.settings.logger ?? (this.ctx.log?.child ? this.ctx.log : super.log);
  }

  override enter(match: RouteMatch): void {
    super.enter(match);
    traceRoute(this, match);
    const { ctx } = this;
    const { params, routerPath, _matchedRoute, _matchedRouteName } = ctx as Matched;
    this.#before = { params, routerPath, _matchedRoute, _matchedRouteName };
    this.#hostStatus = this.res.statusCode;
    this.#hostBody = ctx.body;
    const { _explicitStatus, _explicitNullBody } = ctx.response as Flags;
    this.#hostFlags = { _explicitStatus, _explicitNullBody };
    // An outer @koa/router leaves its own params here.
    ctx.params = params ? { ...params, ...match.params } : match.params;
    ctx.routerPath = ctx._matchedRoute = patternOf(match);
    ctx._matchedRouteName = match.route.record.name ?? undefined;
  }

  override leave(): void {
    super.leave();
    untraceRoute(this);
    Object.assign(this.ctx, this.#before);
    Object.assign(this.ctx.response, this.#hostFlags, { _body: this.#hostBody });
    // HTTP/2 has no status message, and Node warns of any use of it.
    if (this.req.httpVersionMajor < 2) this.res.statusMessage = "";
    this.isSettled = false;
  }

  override checkpoint(): void {
    this.#hostHeaders ??= this.readHeaders();
    super.checkpoint();
  }

  /** The headers that the route has set, such as those of CORS, go out with the error, as on the other hosts. */
  override failure(thrown: unknown): object {
    const headers = this.readHeaders();
    const before = this.#hostHeaders ?? headers;
    const kept = Object.keys(headers).filter(
      (name) => headers[name] !== before[name] && !CONTENT_HEADERS.includes(name),
    );
    const error = super.failure(thrown);
    prepareDefaultHandler(this.ctx, kept);
    return error;
  }

  /** Koa starts every response at 404, where other code expects 200. */
  override exposeRawResponse(): void {
    super.exposeRawResponse();
    if (this.res.statusCode === 404 && !(this.ctx.response as Flags)._explicitStatus)
      this.res.statusCode = this.#hostStatus = 200;
  }

  override isAnswered(result: unknown): boolean {
    const { ctx } = this;
    if (super.isAnswered(result)) ctx.respond = false;
    if (ctx.respond === false) return true;
    if (this.isSettled && result === undefined) return true;
    // `(c) => (ctx.body = value)` returns what it set.
    const setsBody = ctx.body !== this.#hostBody && (result === undefined || result === ctx.body);
    return setsBody || (result === undefined && this.res.statusCode !== this.#hostStatus);
  }

  /** The answer goes through `ctx`, so that middleware around turnout can still change it. */
  protected override write({ status }: Reply, content: NodeContent): void {
    const { ctx } = this;
    const type = this.res.getHeader("content-type");
    const chosen = status ?? this.status;
    if (content instanceof Uint8Array) ctx.body = toBuffer(content);
    else if (content !== undefined) ctx.body = content;
    // For null under a JSON type, Koa would send the text "null".
    else if (!forbidsContent(chosen) && this.method !== "HEAD") ctx.body = "";
    // Koa guesses a type for a body that has none.
    if (type === undefined) ctx.remove("content-type");
    ctx.status = chosen;
    this.isSettled = true;
  }

  protected override beforeNativeUse(): void {
    super.beforeNativeUse();
    this.exposeRawResponse();
  }

  protected override createNative(): Native {
    const { ctx, req, res } = this;
    return { request: ctx.request, reply: ctx.response, req, res, ctx };
  }
}
