import { type ServerResponse, STATUS_CODES } from "node:http";
import proxyAddr from "proxy-addr";
import { createReply, patternOf, TEXT_TYPE } from "#core";
import { directAuthority, directProtocol, HostExchange, type Location, type NodeRequest, type Settings } from "#host";
import type { Trust } from "./proxy.js";

/** These describe a body that an error has replaced. */
const CONTENT_HEADERS = [
  "content-type",
  "content-length",
  "content-encoding",
  "content-disposition",
  "content-range",
  "etag",
  "last-modified",
  "cache-control",
];

/** With no framework around it, this exchange also does a host's work: proxies, logs, 404 and 500. */
export class NodeExchange extends HostExchange {
  readonly #trust: Trust;

  constructor(settings: Settings, trust: Trust, req: NodeRequest, res: ServerResponse, location: Location) {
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

  logWhenOver(): void {
    const started = performance.now();
    this.afterwards(() => {
      const ms = Math.round((performance.now() - started) * 10) / 10;
      const fields = { ...this.#logFields(), status: this.res.headersSent ? this.res.statusCode : undefined, ms };
      this.log.info(fields, this.res.writableEnded ? "request completed" : "request aborted");
    });
  }

  notFound(): void {
    this.#answer(404, "Not Found");
  }

  /** Only a message that the error marks as fit for clients is sent. */
  fail(error: object): void {
    const { status, statusCode = status, expose, message } = error as Record<string, unknown>;
    const code =
      Number.isInteger(statusCode) && Number(statusCode) >= 400 && Number(statusCode) < 600 ? Number(statusCode) : 500;
    this.log[code < 500 ? "warn" : "error"]({ ...this.#logFields(), err: error }, "request failed");
    this.#answer(code, expose === true && typeof message === "string" ? message : (STATUS_CODES[code] ?? "Error"));
  }

  #answer(status: number, text: string): void {
    if (this.res.headersSent) return void this.res.end();
    for (const name of CONTENT_HEADERS) this.res.removeHeader(name);
    this.send(createReply(text, TEXT_TYPE, { status, headers: { "x-content-type-options": "nosniff" } }));
  }

  #logFields(): object {
    return { method: this.method, url: this.wholeUrl, route: this.match && patternOf(this.match) };
  }

  /** The last value is the one that the nearest proxy wrote. Earlier ones may be the client's. */
  #forwarded(name: string): string | undefined {
    const value = this.headers[name];
    const address = this.req.socket.remoteAddress;
    if (typeof value !== "string" || address === undefined || !this.#trust(address, 0)) return undefined;
    return value.slice(value.lastIndexOf(",") + 1).trim();
  }
}
