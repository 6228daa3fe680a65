import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import {
  type AdapterSettings,
  type AppTarget,
  type BodyRules,
  bodyKindOf,
  bodyRulesOf,
  bodyTooLarge,
  Exchange,
  hasMethod,
  ignoreRejection,
  isPlainObject,
  type Location,
  type Logger,
  limitsOf,
  type MaybePromise,
  type Native,
  parseBody,
  parseBytes,
  type RouteMatch,
} from "#core";
import type { AppRequest } from "./apps/app-request.js";
import { runApp } from "./apps/run.js";
import { inflate, readBody } from "./body/read.js";
import { bodyIsGone, outsideEndEvent, rewind, rewindOwnRead, wasRead } from "./body/replay.js";
import { filterHttp2Headers } from "./http2.js";
import { type NodeRequest, pathAndQuery, UPGRADE } from "./location.js";
import { defaultLogger } from "./logger.js";
import type { NodeResponseWriter } from "./response-writer.js";

/** An exchange on Node's own request and response. Each adapter overrides what its framework does differently. */
export abstract class NodeExchange extends Exchange implements AppRequest {
  abstract override readonly response: NodeResponseWriter;
  readonly req: NodeRequest;
  readonly res: ServerResponse;
  #native: Native | undefined;
  /** `req.method` as this exchange found it, which a route that passes puts back. */
  readonly #initialMethod: string;

  constructor(settings: AdapterSettings, req: NodeRequest, res: ServerResponse, location: Location) {
    super(settings, req.method ?? "GET", location);
    this.req = req;
    this.res = res;
    this.#initialMethod = this.method;
    if (req.httpVersionMajor === 2) filterHttp2Headers(res, this);
  }

  get headers(): IncomingHttpHeaders {
    return this.req.headers;
  }

  get originalUrl(): string {
    return this.req.originalUrl ?? this.req.url ?? "/";
  }

  override get wholeUrl(): string {
    // Under the prefix /v1, frameworks leave the URL "/" for both /v1 and /v1/. The original URL tells which was sent.
    const isBare =
      this.base !== "" && /^\/(?:\?|$)/.test(this.url) && !pathAndQuery(this.originalUrl)?.startsWith(`${this.base}/`);
    return this.base + (isBare ? this.url.slice(1) : this.url);
  }

  get native(): Native {
    if (this.match) this.beforeNativeUse();
    this.#native ??= this.createNative();
    return this.#native;
  }

  /** What the host's body parser made of the body, if it ran. */
  get parsedBody(): unknown {
    return this.req.body;
  }

  get log(): Logger {
    const attached = hasMethod(this.req.log, "child") ? (this.req.log as Logger) : undefined;
    return this.settings.logger ?? attached ?? defaultLogger();
  }

  /** Asks the host each time, since a native step may have run a parser since the last. */
  override body(rules?: BodyRules): MaybePromise<unknown> {
    const parsed = this.parsedBody;
    if (parsed === undefined || this.#isUnparsed(parsed)) return super.body(rules);
    // The host's parser has applied its own limit, and knew nothing of the route.
    const limit = limitsOf(this.match)?.body;
    if (limit !== undefined && Number(this.headers["content-length"]) > limit) {
      const refusal = Promise.reject(bodyTooLarge(limit));
      ignoreRejection(refusal);
      return refusal;
    }
    if (!Buffer.isBuffer(parsed)) return parsed;
    const own = bodyRulesOf(this.settings, this.match, this.headers);
    return own.isFile ? parseBytes(parsed, this.headers, own) : parsed;
  }

  override enter(match: RouteMatch): void {
    super.enter(match);
    const upgrade = this.req[UPGRADE];
    if (upgrade) upgrade.match = match;
    // Native steps and mounted apps must see the verb that the route was matched with.
    if (this.method !== this.#initialMethod) this.req.method = this.method;
  }

  override leave(): void {
    rewindOwnRead(this.req);
    if (this.method !== this.#initialMethod) this.req.method = this.#initialMethod;
    const upgrade = this.req[UPGRADE];
    if (upgrade) upgrade.match = undefined;
    super.leave();
  }

  /** Readies Node's own request and response for code that knows nothing of the framework. */
  exposeRaw(): void {
    this.response.exposeRaw();
  }

  /** No route has answered, and the host goes on. `methodOverride` may have read the body that it needs. */
  handBack(): void {
    rewindOwnRead(this.req);
  }

  runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    return runApp(this, target, { base, url });
  }

  /** A route is about to get the host's own objects, and may read the body or write the response there. */
  protected beforeNativeUse(): void {
    this.response.checkpoint();
    rewindOwnRead(this.req);
  }

  protected createNative(): Native {
    this.response.watchResponse();
    return { request: this.req, reply: this.res, req: this.req, res: this.res };
  }

  protected readBody(rules: BodyRules): MaybePromise<unknown> {
    const { req, res, headers, parsedBody } = this;
    if (wasRead(req)) {
      return outsideEndEvent().then(() => {
        if (!rewind(req)) throw bodyIsGone("c.body()");
        return readBody(req, res, { rules, headers });
      });
    }
    if (!Buffer.isBuffer(parsedBody)) return readBody(req, res, { rules, headers });
    return Promise.resolve().then(() => {
      if (parsedBody.length > rules.limit) throw bodyTooLarge(rules.limit);
      return parseBody(parsedBody, headers, rules, inflate);
    });
  }

  /**
   * Whether `req.body` is no parsed body after all. With the stream unread no parser has run, yet Express 4's parsers
   * leave `{}` there, and serverless-http leaves the raw bytes.
   */
  #isUnparsed(parsed: unknown): boolean {
    if (wasRead(this.req)) return false;
    if (Buffer.isBuffer(parsed)) return parsed.length === 0 || bodyKindOf(this.headers["content-type"]) !== undefined;
    return isPlainObject(parsed) && Object.keys(parsed).length === 0;
  }
}
