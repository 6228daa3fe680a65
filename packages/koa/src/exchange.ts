import type { Context } from "koa";
import { type AdapterSettings, type Location, type Logger, type Native, patternOf, type RouteMatch } from "#core";
import { NodeExchange, traceRoute, untraceRoute } from "#host";
import { KoaResponseWriter } from "./response-writer.js";

/** Where @koa/router leaves its match, and so where metrics and tracing tools look. */
interface Matched {
  params?: unknown;
  routerPath?: unknown;
  _matchedRoute?: unknown;
  _matchedRouteName?: unknown;
}

/** A request under Koa. */
export class KoaExchange extends NodeExchange {
  readonly response: KoaResponseWriter;
  readonly ctx: Context;
  #before: Matched = {};

  constructor(settings: AdapterSettings, ctx: Context, location: Location) {
    super(settings, ctx.req, ctx.res, location);
    this.ctx = ctx;
    this.response = new KoaResponseWriter(this, ctx);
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

  override enter(match: RouteMatch): void {
    super.enter(match);
    traceRoute(this, match);
    const { ctx } = this;
    const { params, routerPath, _matchedRoute, _matchedRouteName } = ctx as Matched;
    this.#before = { params, routerPath, _matchedRoute, _matchedRouteName };
    this.response.noteHostState();
    // An outer @koa/router leaves its own params here.
    ctx.params = params ? { ...params, ...match.params } : match.params;
    ctx.routerPath = ctx._matchedRoute = patternOf(match);
    ctx._matchedRouteName = match.route.record.name ?? undefined;
  }

  override leave(): void {
    super.leave();
    untraceRoute(this);
    Object.assign(this.ctx, this.#before);
  }

  protected override beforeNativeUse(): void {
    super.beforeNativeUse();
    this.exposeRaw();
  }

  protected override createNative(): Native {
    const { ctx, req, res } = this;
    return { request: ctx.request, reply: ctx.response, req, res, ctx };
  }
}
