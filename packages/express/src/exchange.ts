import { Readable } from "node:stream";
import type { Request, Response } from "express";
import { JSON_TYPE, type Native, patternOf, type Reply, type RouteMatch } from "#core";
import { HostExchange, type NodeContent, toBuffer, traceRoute, untraceRoute } from "#host";

export class ExpressExchange extends HostExchange {
  #hostParams: unknown;
  #hostRoute: unknown;
  #isWatched = false;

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

  override watchHostResponse(): void {
    if (!this.#isWatched) this.takeOverOn(this.res, ["sendFile", "render"]);
    this.#isWatched = true;
  }

  protected override createNative(): Native {
    this.watchHostResponse();
    return super.createNative();
  }

  /** Through `res.json`, so that the app's JSON settings and any middleware that wraps it apply. */
  protected override sendJson(reply: Reply, value: unknown): void {
    // Express labels plain JSON itself.
    if (reply.headers || reply.type !== JSON_TYPE) this.applyHeaders(reply);
    this.#responseFor(reply).json(value);
  }

  /** Through `res.send`, which adds the app's ETag and answers 304. */
  protected override write(reply: Reply, content: NodeContent): void {
    if (content === undefined || content instanceof Readable) return void super.write(reply, content);
    // Given text, Express would rewrite the charset of the Content-Type.
    const isLabelled = typeof content === "string" && String(this.readHeader("content-type")).endsWith("charset=utf-8");
    this.#responseFor(reply).send(isLabelled ? content : toBuffer(content));
  }

  #responseFor({ status }: Reply): Response {
    if (status !== undefined) this.res.statusCode = status;
    return this.res as Response;
  }
}
