import type { ServerResponse } from "node:http";
import proxyAddr from "proxy-addr";
import { type AdapterSettings, type Location, logFieldsOf, type RouteMatch, safeLog } from "#core";
import {
  directAuthority,
  directProtocol,
  NodeExchange,
  type NodeRequest,
  NodeResponseWriter,
  traceRoute,
  untraceRoute,
} from "#host";
import type { Trust } from "./proxy.js";

/** A request on a bare Node server. With no framework around it, this also handles proxies and the access log. */
export class ServerExchange extends NodeExchange {
  readonly response: NodeResponseWriter = new NodeResponseWriter(this, this.res);
  readonly #trust: Trust;

  constructor(settings: AdapterSettings, trust: Trust, req: NodeRequest, res: ServerResponse, location: Location) {
    super(settings, req, res, location);
    this.#trust = trust;
  }

  get authority(): string {
    return this.#forwarded("x-forwarded-host") ?? directAuthority(this.req);
  }

  get protocol(): string {
    return this.#forwarded("x-forwarded-proto") ?? directProtocol(this.req);
  }

  get ip(): string {
    return proxyAddr(this.req, this.#trust) ?? "";
  }

  override enter(match: RouteMatch): void {
    super.enter(match);
    traceRoute(this, match);
  }

  override leave(): void {
    super.leave();
    untraceRoute(this);
  }

  logWhenOver(): void {
    const started = performance.now();
    this.response.lifecycle.onOver(() => {
      const ms = Math.round((performance.now() - started) * 10) / 10;
      const fields = { ...logFieldsOf(this), status: this.res.headersSent ? this.res.statusCode : undefined, ms };
      safeLog(this, "info", fields, this.res.writableEnded ? "request completed" : "request aborted");
    });
  }

  /** The last value is the one that the nearest proxy wrote. Earlier ones may be the client's. */
  #forwarded(name: string): string | undefined {
    const value = this.headers[name];
    // The peer on a Unix socket has no address.
    if (typeof value !== "string" || !this.#trust(this.req.socket.remoteAddress ?? "", 0)) return undefined;
    return value.slice(value.lastIndexOf(",") + 1).trim();
  }
}
