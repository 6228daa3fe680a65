import type { Request } from "express";
import { type Native, patternOf, type RouteMatch } from "#core";
import { HostExchange } from "#host";

export class ExpressExchange extends HostExchange {
  #hostParams: Request["params"] | undefined;
  #hostRoute: unknown;

  get #request(): Request {
    return this.req as Request;
  }

  /** Express 4 has no `req.host` with a port, so its trust setting is applied here. */
  get authority(): string {
    const { app, headers, socket } = this.#request;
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
    const request = this.#request;
    this.#hostParams = request.params;
    this.#hostRoute = request.route;
    request.params = match.params;
    request.route = { path: patternOf(match), methods: { [this.method.toLowerCase()]: true }, stack: [] };
  }

  override leave(): void {
    super.leave();
    Object.assign(this.req, { params: this.#hostParams, route: this.#hostRoute });
  }

  protected override createNative(): Native {
    this.takeOverOn(this.res, ["sendFile", "render"]);
    return super.createNative();
  }
}
