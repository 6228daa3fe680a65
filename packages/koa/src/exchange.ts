import type { Context } from "koa";
import { type Content, type Hit, type Logger, type Native, patternOf, type Reply } from "#core";
import { HostExchange, type Location, type Settings } from "#host";

/** Where @koa/router leaves its match, and so where metrics and tracing tools look. */
interface Matched {
  params?: unknown;
  routerPath?: unknown;
  _matchedRoute?: unknown;
  _matchedRouteName?: unknown;
}

export class KoaExchange extends HostExchange {
  readonly ctx: Context;
  #before: Matched = {};
  #hostStatus = 404;
  #hostBody: unknown;
  #sent = false;

  constructor(settings: Settings, ctx: Context, location: Location) {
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

  override get originalUrl(): string {
    return this.req.originalUrl ?? this.ctx.originalUrl;
  }

  override get parsedBody(): unknown {
    return (this.ctx.request as { body?: unknown }).body ?? super.parsedBody;
  }

  override get log(): Logger {
    return this.settings.logger ?? (this.ctx.log?.child ? this.ctx.log : super.log);
  }

  override enter(hit: Hit): void {
    super.enter(hit);
    const { ctx } = this;
    const { params, routerPath, _matchedRoute, _matchedRouteName } = ctx as Matched;
    this.#before = { params, routerPath, _matchedRoute, _matchedRouteName };
    this.#hostStatus = this.res.statusCode;
    this.#hostBody = ctx.body;
    ctx.params = hit.params;
    ctx.routerPath = ctx._matchedRoute = patternOf(hit);
    ctx._matchedRouteName = hit.route.record.name ?? undefined;
  }

  override leave(): void {
    super.leave();
    Object.assign(this.ctx, this.#before);
  }

  /** Koa starts every response at 404, where other code expects 200. */
  override lend(): void {
    super.lend();
    if (this.res.statusCode === 404) this.res.statusCode = this.#hostStatus = 200;
  }

  override isAnswered(result: unknown): boolean {
    const { ctx } = this;
    if (super.isAnswered(result)) ctx.respond = false;
    if (ctx.respond === false) return true;
    if (this.#sent && result === undefined) return true;
    // `(c) => (ctx.body = value)` returns what it set.
    const setsBody = ctx.body !== this.#hostBody && (result === undefined || result === ctx.body);
    return setsBody || (result === undefined && this.res.statusCode !== this.#hostStatus);
  }

  /** The answer goes through `ctx`, so that middleware around turnout can still change it. */
  protected override write({ status }: Reply, content: Content): void {
    const { ctx } = this;
    const type = this.res.getHeader("content-type");
    const chosen = status ?? (this.res.statusCode === this.#hostStatus ? 200 : this.res.statusCode);
    if (content !== undefined)
      ctx.body =
        content instanceof Uint8Array ? Buffer.from(content.buffer, content.byteOffset, content.length) : content;
    else if (this.method !== "HEAD") ctx.body = null;
    // Koa guesses a type for a body that has none.
    if (type === undefined) ctx.remove("content-type");
    ctx.status = chosen;
    this.#sent = true;
  }

  protected override createNative(): Native {
    const { ctx, req, res } = this;
    return { request: ctx.request, reply: ctx.response, req, res, ctx };
  }
}
