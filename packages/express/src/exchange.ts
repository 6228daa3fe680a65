import type { Request } from "express";
import { type Native, patternOf, type RouteMatch } from "#core";
import { NodeExchange, traceRoute, untraceRoute } from "#host";
import { ExpressResponseWriter } from "./response-writer.js";

/** A request under Express. */
export class ExpressExchange extends NodeExchange {
  readonly response: ExpressResponseWriter = new ExpressResponseWriter(this, this.res);
  // What `req` held before the running route, for when that passes.
  #hostParams: unknown;
  #hostRoute: unknown;

  get #request(): Request {
    return this.req as Request;
  }

  get authority(): string {
    const { app, headers, socket } = this.#request;
    // Express 5, which has no app.del, gives the port too. Express 4 does not, so its trust setting is applied here.
    if (!("del" in app)) return this.#request.host ?? "";
    const forwarded = headers["x-forwarded-host"];
    const isTrusted = typeof forwarded === "string" && app.get("trust proxy fn")(socket.remoteAddress, 0);
    return (isTrusted ? forwarded.split(",")[0]?.trim() : headers.host) ?? "";
  }

  get protocol(): string {
    return this.#request.protocol;
  }

  get ip(): string {
    return this.#request.ip ?? "";
  }

  /** Metrics and tracing tools read `req.baseUrl + req.route.path`. */
  override enter(match: RouteMatch): void {
    super.enter(match);
    traceRoute(this, match);
    const req = this.#request;
    this.#hostParams = req.params;
    this.#hostRoute = req.route;
    req.params = match.params as Request["params"];
    req.route = { path: patternOf(match), methods: { [this.method.toLowerCase()]: true }, stack: [] };
  }

  override leave(): void {
    super.leave();
    untraceRoute(this);
    Object.assign(this.req, { params: this.#hostParams, route: this.#hostRoute });
  }

  protected override createNative(): Native {
    this.response.watchFrameworkMethods();
    return super.createNative();
  }
}
