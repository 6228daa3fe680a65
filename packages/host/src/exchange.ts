import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import {
  type AppTarget,
  type Exchange,
  hasMethod,
  ignoreRejection,
  isPlainObject,
  type Logger,
  type Native,
  type RouteMatch,
  type State,
} from "#core";
import type { AppHost } from "./apps/app-host.js";
import { runApp } from "./apps/run.js";
import { readBody } from "./body/read.js";
import { bodyIsGone, outsideEndEvent, rewind, rewindOwnRead, wasRead } from "./body/replay.js";
import { type Location, type NodeRequest, pathAndQuery } from "./location.js";
import { Responder } from "./responder.js";
import { defaultLogger, type Settings } from "./settings.js";

/** An exchange on Node's own request and response. Each adapter overrides what its host does differently. */
export abstract class HostExchange extends Responder implements Exchange, AppHost {
  readonly req: NodeRequest;
  readonly base: string;
  readonly url: string;
  /** The route that is running. */
  match: RouteMatch | undefined;
  protected readonly settings: Settings;
  #native: Native | undefined;
  #state: State | undefined;
  #body: Promise<unknown> | undefined;

  constructor(settings: Settings, req: NodeRequest, res: ServerResponse, location: Location) {
    super(res, req.method ?? "GET");
    this.settings = settings;
    this.req = req;
    this.base = location.base;
    this.url = location.url;
  }

  abstract get authority(): string;
  abstract get protocol(): string;
  abstract get ip(): string;

  get headers(): IncomingHttpHeaders {
    return this.req.headers;
  }

  get originalUrl(): string {
    return this.req.originalUrl ?? this.req.url ?? "/";
  }

  get wholeUrl(): string {
    // Hosts give "/" for both /v1 and /v1/.
    const isBare =
      this.base !== "" && /^\/(?:\?|$)/.test(this.url) && !pathAndQuery(this.originalUrl)?.startsWith(`${this.base}/`);
    return this.base + (isBare ? this.url.slice(1) : this.url);
  }

  get state(): State {
    this.#state ??= {};
    return this.#state;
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

  logger(pattern: string): Logger {
    return this.log.child({ route: pattern });
  }

  body(): Promise<unknown> {
    const parsed = this.parsedBody;
    // Some parsers leave {} on a body that they did not read.
    const isPlaceholder = isPlainObject(parsed) && Object.keys(parsed).length === 0 && !wasRead(this.req);
    if (parsed !== undefined && !isPlaceholder) return Promise.resolve(parsed);
    this.#body ??= this.readBody();
    // Where a handler forgets to await it, a client's bad body must not end the process.
    ignoreRejection(this.#body);
    return this.#body;
  }

  enter(match: RouteMatch): void {
    this.match = match;
  }

  leave(): void {
    this.match = undefined;
    rewindOwnRead(this.req);
    this.rollBack();
  }

  runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    return runApp(this, target, { base, url });
  }

  isAnswered(result: unknown): boolean {
    if (this.res.headersSent || (this.takenOver && result === undefined)) return true;
    // A stream that is being piped into the response listens for "unpipe" on it.
    return (
      this.#native !== undefined &&
      (result === this.res || (result === undefined && this.res.listenerCount("unpipe") > 0))
    );
  }

  /** A route is about to get the host's own objects, and may read the body or write the response there. */
  protected beforeNativeUse(): void {
    this.checkpoint();
    rewindOwnRead(this.req);
  }

  protected createNative(): Native {
    return { request: this.req, reply: this.res, req: this.req, res: this.res };
  }

  protected async readBody(): Promise<unknown> {
    if (wasRead(this.req)) await outsideEndEvent();
    if (!rewind(this.req)) throw bodyIsGone("c.body()");
    return readBody(this.req, this.settings.bodyLimit);
  }
}
