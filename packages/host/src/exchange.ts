import {
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
  type ServerResponse,
  validateHeaderName,
  validateHeaderValue,
} from "node:http";
import { Readable } from "node:stream";
import {
  type AppTarget,
  type Content,
  type Exchange,
  type HeaderValue,
  type Hit,
  hasMethod,
  isPlainObject,
  type Logger,
  type MaybePromise,
  type Native,
  type Reply,
  type State,
  toList,
} from "#core";
import type { Lender } from "./apps/lender.js";
import { runApp } from "./apps/run.js";
import { readBody } from "./body/read.js";
import { bodyIsGone, outsideEndEvent, rewind, wasRead } from "./body/replay.js";
import { type Location, type NodeRequest, pathAndQuery } from "./location.js";
import { defaultLogger, type Settings } from "./settings.js";
import { discard, startStream, whenOver } from "./streams.js";

/** What a route may change on the response before it passes. */
interface Checkpoint {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
}

/** An exchange on Node's own request and response. Each adapter overrides what its host does differently. */
export abstract class HostExchange implements Exchange, Lender {
  readonly req: NodeRequest;
  readonly res: ServerResponse;
  readonly method: string;
  readonly base: string;
  readonly url: string;
  /** The route that is running. */
  hit: Hit | undefined;
  /** Someone else is writing the response, or has. */
  claimed = false;
  protected readonly settings: Settings;
  #native: Native | undefined;
  #state: State | undefined;
  #body: Promise<unknown> | undefined;
  #checkpoint: Checkpoint | undefined;

  constructor(settings: Settings, req: NodeRequest, res: ServerResponse, location: Location) {
    this.settings = settings;
    this.req = req;
    this.res = res;
    this.method = req.method ?? "GET";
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
    this.checkpoint();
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
    this.#body ??= this.#findBody();
    return this.#body;
  }

  setHeader(name: string, value: HeaderValue): void {
    if (this.res.headersSent) return;
    this.checkpoint();
    this.#addHeader(name, value);
  }

  enter(hit: Hit): void {
    this.hit = hit;
  }

  leave(): void {
    this.hit = undefined;
    if (this.#body) rewind(this.req);
    const saved = this.#checkpoint;
    this.#checkpoint = undefined;
    if (!saved || this.res.headersSent) return;
    this.res.statusCode = saved.status;
    for (const name of Object.keys(this.readHeaders())) this.removeHeader(name);
    for (const [name, value] of Object.entries(saved.headers)) this.writeHeader(name, value as HeaderValue);
  }

  lend(): void {
    this.checkpoint();
  }

  runApp(target: AppTarget, base: string, url: string): Promise<unknown> {
    return runApp(this, target, { base, url });
  }

  isAnswered(result: unknown): boolean {
    if (this.res.headersSent || (this.claimed && result === undefined)) return true;
    // A stream that is being piped into the response listens for "unpipe" on it.
    return (
      this.#native !== undefined &&
      (result === this.res || (result === undefined && this.res.listenerCount("unpipe") > 0))
    );
  }

  send(reply: Reply): MaybePromise<void> {
    const content = this.contentOf(reply);
    const isEmptyByStatus = reply.status === 204 || reply.status === 205 || reply.status === 304;
    if (!(content instanceof Readable)) return this.#sendReady(reply, isEmptyByStatus ? undefined : content);
    if (isEmptyByStatus || this.method === "HEAD") {
      discard(content);
      return this.#sendReady(reply, undefined);
    }
    const report = (error: Error): void => this.log.error({ err: error }, "The response stream failed");
    return startStream(content, this.res, report).then((isWanted) => {
      if (isWanted) this.#sendReady(reply, content);
      else this.claimed = true;
    });
  }

  afterwards(cleanUp: () => void): void {
    whenOver(this.res, cleanUp);
  }

  /** Readies a thrown value for the host's error handling. */
  failure(thrown: unknown): object {
    // Half a response cannot be mended, and some hosts would leave it open.
    if (this.res.headersSent && !this.res.writableEnded) this.res.destroy();
    // Express reads next(undefined) as success and next("route") as an order.
    return typeof thrown === "object" && thrown !== null
      ? thrown
      : new Error(`A handler threw ${String(thrown)}`, { cause: thrown });
  }

  protected createNative(): Native {
    return { request: this.req, reply: this.res, req: this.req, res: this.res };
  }

  /** Makes calls to `methods` count as an answer, although they only write the response later. */
  protected claimOn(target: object, methods: readonly string[]): void {
    for (const name of methods) {
      const method = Reflect.get(target, name) as (...args: unknown[]) => unknown;
      Reflect.set(target, name, (...args: unknown[]) => {
        this.claimed = true;
        return method.apply(target, args);
      });
    }
  }

  protected async readBody(): Promise<unknown> {
    if (wasRead(this.req)) await outsideEndEvent();
    if (!rewind(this.req)) throw bodyIsGone("c.body()");
    return readBody(this.req, this.settings.bodyLimit);
  }

  protected contentOf({ json, content }: Reply): Content {
    return json ? (JSON.stringify(json.value) ?? "null") : content;
  }

  protected readHeaders(): OutgoingHttpHeaders {
    return this.res.getHeaders();
  }

  protected readHeader(name: string): OutgoingHttpHeaders[string] {
    return this.res.getHeader(name);
  }

  protected writeHeader(name: string, value: HeaderValue): void {
    this.res.setHeader(name, value);
  }

  protected removeHeader(name: string): void {
    this.res.removeHeader(name);
  }

  /** Sends the status and the content, once the headers are set. Node itself drops the content for HEAD. */
  protected write({ status }: Reply, content: Content): void {
    const { res } = this;
    if (status !== undefined) res.statusCode = status;
    if (content instanceof Readable) return void content.pipe(res);
    if (content !== undefined) res.setHeader("content-length", Buffer.byteLength(content));
    res.end(content);
  }

  protected checkpoint(): void {
    if (this.#checkpoint) return;
    const entries = Object.entries(this.readHeaders()).map(([name, value]) => [
      name,
      Array.isArray(value) ? [...value] : value,
    ]);
    this.#checkpoint = { status: this.res.statusCode, headers: Object.fromEntries(entries) };
  }

  #sendReady(reply: Reply, content: Content): void {
    if (reply.headers) for (const [name, value] of reply.headers) this.#addHeader(name, value);
    if (reply.type !== undefined && reply.status !== 204 && this.readHeader("content-type") === undefined) {
      this.writeHeader("content-type", reply.type);
    }
    this.write(reply, content);
  }

  #addHeader(name: string, value: HeaderValue): void {
    // Some hosts check only when they write, where an error is too late to handle.
    validateHeaderName(name);
    validateHeaderValue(name, value as string);
    const key = name.toLowerCase();
    const earlier = key === "set-cookie" || key === "vary" ? this.readHeader(key) : undefined;
    const merged = earlier === undefined ? undefined : [...toList(earlier), ...toList(value)].map(String);
    this.writeHeader(name, merged && key === "vary" ? merged.join(", ") : (merged ?? value));
  }

  async #findBody(): Promise<unknown> {
    const parsed = this.parsedBody;
    // Some parsers leave {} on a body that they did not read.
    const isPlaceholder = isPlainObject(parsed) && Object.keys(parsed).length === 0 && !wasRead(this.req);
    return parsed === undefined || isPlaceholder ? this.readBody() : parsed;
  }
}
