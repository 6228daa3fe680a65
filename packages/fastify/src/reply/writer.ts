import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import { type HeaderValue, JSON_TYPE, type Lifecycle, type Reply, type ResponseHeaders, type WriterOwner } from "#core";
import { type NodeContent, NodeResponseWriter } from "#host";
import { keepLongIntegers } from "../schemas/response.js";
import { sendAsJson } from "./json.js";

/** Sends the answer through Fastify's `reply`, so that the app's hooks and serializers apply. */
export class FastifyResponseWriter extends NodeResponseWriter {
  readonly #reply: FastifyReply;
  readonly #hasTimeout: boolean;
  /** Other code has been given Node's own response, so the headers are kept there and not on `reply`. */
  #isRawExposed = false;

  constructor(owner: WriterOwner, reply: FastifyReply, hasTimeout: boolean) {
    super(owner, reply.raw);
    this.#reply = reply;
    this.#hasTimeout = hasTimeout;
  }

  protected override get hasEnded(): boolean {
    return this.#reply.sent || isTimeout(this.#timeoutSignal());
  }

  /** Fastify's signal, where the route has a `handlerTimeout`. Elsewhere, reading it would create one. */
  #timeoutSignal(): AbortSignal | undefined {
    return this.#hasTimeout ? (this.#reply.request as { signal?: AbortSignal }).signal : undefined;
  }

  /** Fastify keeps the headers that hooks set to itself until it answers, and code on `res` would lose them. */
  override exposeRaw(): void {
    super.exposeRaw();
    this.#isRawExposed = true;
    for (const [name, value] of Object.entries(this.#reply.getHeaders())) {
      this.#reply.removeHeader(name);
      if (value !== undefined) this.res.setHeader(name, value);
    }
  }

  override isAnswered(result: unknown): boolean {
    const isAnswered = super.isAnswered(result);
    if (isAnswered && this.#isRawExposed && this.res.headersSent) this.#reply.hijack();
    return isAnswered;
  }

  protected override createLifecycle(): Lifecycle {
    const lifecycle = super.createLifecycle();
    const signal = this.#timeoutSignal();
    if (isTimeout(signal)) lifecycle.abort();
    else signal?.addEventListener("abort", () => isTimeout(signal) && lifecycle.abort());
    return lifecycle;
  }

  protected override sendJson(answer: Reply, value: unknown): void {
    // Fastify labels plain JSON itself.
    if (answer.headers !== undefined || answer.type !== JSON_TYPE) this.applyHeaders(answer);
    this.#writeHead(answer);
    keepLongIntegers(this.#reply, value);
    sendAsJson(this.#reply, value, this.#reply.getHeader("content-type"));
  }

  protected override readHeaders(): ResponseHeaders {
    return this.#reply.getHeaders() as ResponseHeaders;
  }

  protected override readHeader(name: string): HeaderValue | undefined {
    return this.#reply.getHeader(name);
  }

  protected override writeHeader(name: string, value: HeaderValue): void {
    if (this.#isRawExposed) return void this.res.setHeader(name, value);
    // Fastify would add a list of cookies to the ones that it already holds.
    if (Array.isArray(value)) this.removeHeader(name);
    this.#reply.header(name, value);
  }

  override removeHeader(name: string): void {
    this.#reply.removeHeader(name);
    // Before 5.12, Fastify removes only the headers that it holds itself.
    if (!this.res.headersSent) this.res.removeHeader(name);
  }

  protected override write(answer: Reply, content: NodeContent): void {
    const reply = this.#reply;
    this.#writeHead(answer);
    if (this.owner.method !== "HEAD" || content === undefined || content instanceof Readable)
      return void reply.send(content);
    reply.header("content-length", Buffer.byteLength(content)).send();
  }

  #writeHead({ status }: Reply): void {
    // Fastify adds a hook's cookie to those that it holds, but would drop the ones on `res`.
    const cookies = this.#isRawExposed ? this.res.getHeader("set-cookie") : undefined;
    if (cookies !== undefined) this.#reply.header("set-cookie", cookies);
    if (status !== undefined) this.#reply.code(status);
  }
}

/** Fastify also aborts its signal when the request's stream closes, which it does once the body is read. */
function isTimeout(signal: AbortSignal | undefined): boolean {
  return signal?.reason?.code === "FST_ERR_HANDLER_TIMEOUT";
}
