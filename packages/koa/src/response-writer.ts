import type { Context } from "koa";
import { CONTENT_HEADERS, forbidsContent, type Reply, type ResponseHeaders, type WriterOwner } from "#core";
import { type NodeContent, NodeResponseWriter, toBuffer } from "#host";
import { prepareDefaultHandler } from "./default-error.js";

/**
 * The private flags by which Koa 2 and 3 remember that a status or an empty body was set. No public call resets them.
 */
interface Flags {
  _explicitStatus?: unknown;
  _explicitNullBody?: unknown;
}

/** Puts the answer on Koa's `ctx`, which Koa sends once all middleware has returned. */
export class KoaResponseWriter extends NodeResponseWriter {
  readonly #ctx: Context;
  // The status, body and flags of `ctx` before the route ran. A change to them means that the route has answered.
  #hostStatus = 404;
  #hostBody: unknown;
  #hostFlags: Flags = {};
  /** The response headers before any route could change them. */
  #hostHeaders: ResponseHeaders | undefined;
  /** `ctx` holds the answer. */
  isSettled = false;

  constructor(owner: WriterOwner, ctx: Context) {
    super(owner, ctx.res);
    this.#ctx = ctx;
  }

  override get status(): number {
    return this.res.statusCode === this.#hostStatus ? 200 : this.res.statusCode;
  }

  /** Koa sends nothing until the end, so a refusal or a redirect that a route has put on `ctx` counts as sent. */
  override get isRefused(): boolean {
    if (super.isRefused) return true;
    const { statusCode } = this.res;
    if (statusCode < 300 || statusCode === this.#hostStatus) return false;
    return this.#ctx.body !== this.#hostBody || statusCode === 401 || statusCode === 403;
  }

  /** Call it before each route runs. */
  noteHostState(): void {
    this.#hostStatus = this.res.statusCode;
    this.#hostBody = this.#ctx.body;
    const { _explicitStatus, _explicitNullBody } = this.#ctx.response as Flags;
    this.#hostFlags = { _explicitStatus, _explicitNullBody };
  }

  override rollBack(): void {
    super.rollBack();
    Object.assign(this.#ctx.response, this.#hostFlags, { _body: this.#hostBody });
    // Should Koa rename `_body`, its public setter still takes the body back.
    if (this.#ctx.body !== this.#hostBody) this.#ctx.body = this.#hostBody;
    // HTTP/2 has no status message, and Node warns of any use of it.
    if (this.#ctx.req.httpVersionMajor < 2) this.res.statusMessage = "";
    this.isSettled = false;
  }

  override checkpoint(): void {
    this.#hostHeaders ??= this.readHeaders();
    super.checkpoint();
  }

  /** The headers that the route has set, such as those of CORS, go out with the error, as on the other hosts. */
  override failure(thrown: unknown): object {
    const headers = this.readHeaders();
    const before = this.#hostHeaders ?? headers;
    const kept = Object.keys(headers).filter(
      (name) => headers[name] !== before[name] && !CONTENT_HEADERS.includes(name),
    );
    const error = super.failure(thrown);
    prepareDefaultHandler(this.#ctx, kept);
    return error;
  }

  /** Koa starts every response at 404, where other code expects 200. */
  override exposeRaw(): void {
    super.exposeRaw();
    if (this.res.statusCode === 404 && !(this.#ctx.response as Flags)._explicitStatus)
      this.res.statusCode = this.#hostStatus = 200;
  }

  override isAnswered(result: unknown): boolean {
    const ctx = this.#ctx;
    if (super.isAnswered(result)) ctx.respond = false;
    if (ctx.respond === false) return true;
    if (this.isSettled && result === undefined) return true;
    // `(c) => (ctx.body = value)` returns what it set.
    const setsBody = ctx.body !== this.#hostBody && (result === undefined || result === ctx.body);
    return setsBody || (result === undefined && this.res.statusCode !== this.#hostStatus);
  }

  /** The answer goes through `ctx`, so that middleware around turnout can still change it. */
  protected override write({ status }: Reply, content: NodeContent): void {
    const ctx = this.#ctx;
    const type = this.res.getHeader("content-type");
    const chosen = status ?? this.status;
    if (content instanceof Uint8Array) ctx.body = toBuffer(content);
    else if (content !== undefined) ctx.body = content;
    // For null under a JSON type, Koa would send the text "null".
    else if (!forbidsContent(chosen) && this.owner.method !== "HEAD") ctx.body = "";
    // Koa guesses a type for a body that has none.
    if (type === undefined) ctx.remove("content-type");
    ctx.status = chosen;
    this.isSettled = true;
  }
}
