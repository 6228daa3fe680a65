import { checkHeader } from "../reply/header-syntax.js";
import { toJsonText } from "../reply/json-text.js";
import type { HeaderValue, Reply, StreamSource } from "../reply/reply.js";
import { closerOf } from "../reply/streams.js";
import { type AsyncContext, captureAsyncContext } from "../support/async-context.js";
import type { MaybePromise } from "../support/promises.js";
import type { LogOwner } from "../support/safe-log.js";
import { toList } from "../support/values.js";
import type { Lifecycle } from "./lifecycle.js";

export type ResponseHeaders = Record<string, HeaderValue | undefined>;

/** What a route may change on the response before it passes. */
interface Checkpoint {
  readonly status: number;
  readonly headers: ResponseHeaders;
}

/** What a writer needs to know of its request. */
export interface WriterOwner extends LogOwner {
  /** The verb, since the answer to HEAD has no body. */
  readonly method: string;
}

export function forbidsContent(status: number | undefined): boolean {
  return status === 204 || status === 205 || status === 304;
}

/**
 * The response to one request. This class holds the rules of writing it, which are the same on every host. A
 * subclass supplies the abstract members, which act on the host's own response object.
 */
export abstract class ResponseWriter {
  protected readonly owner: WriterOwner;
  /** The life cycle, once something has needed it. */
  protected ownLifecycle: Lifecycle | undefined;
  #saved: Checkpoint | undefined;
  #streamContext: AsyncContext | undefined;

  constructor(owner: WriterOwner) {
    this.owner = owner;
  }

  /** What a reply with no status of its own would get: 200, unless a handler set another on the host. */
  get status(): number {
    return this.readStatus();
  }

  abstract get headersSent(): boolean;

  /** Made at its first use, so that a plain request has none. */
  get lifecycle(): Lifecycle {
    this.ownLifecycle ??= this.createLifecycle();
    return this.ownLifecycle;
  }

  /** Whether a whole answer has been given through the host's own objects. No further code may then run. */
  get isComplete(): boolean {
    return false;
  }

  /** Whether middleware that calls `next()` has refused the request all the same. */
  get isRefused(): boolean {
    return this.isComplete;
  }

  /** Whether `result` needs no sending, because the handler answered through the host's own objects. */
  abstract isAnswered(result: unknown): boolean;

  /** The async context in which the response's stream is read. The first call, from innermost in `use`, settles it. */
  keepAsyncContext(): AsyncContext {
    this.#streamContext ??= captureAsyncContext();
    return this.#streamContext;
  }

  setHeader(name: string, value: HeaderValue): void {
    if (this.headersSent) return;
    this.checkpoint();
    this.#addHeader(name, value);
  }

  /**
   * Saves the status and the headers before a route first changes them, so that `rollBack` can undo a route that
   * passes.
   */
  checkpoint(): void {
    if (this.#saved) return;
    const headers = { ...this.readHeaders() };
    for (const name in headers) if (Array.isArray(headers[name])) headers[name] = [...headers[name]];
    this.#saved = { status: this.readStatus(), headers };
  }

  send(reply: Reply): MaybePromise<void> {
    if (reply.resolve !== undefined) return reply.resolve().then(this.send.bind(this));
    const { json, content } = reply;
    if (forbidsContent(reply.status)) return this.#sendEmpty(reply);
    if (json !== undefined) return this.sendJson(reply, json.value ?? null);
    if (typeof content === "object" && !(content instanceof Uint8Array))
      return this.owner.method === "HEAD" ? this.#sendEmpty(reply) : this.sendStream(reply, content);
    this.applyHeaders(reply);
    return this.write(reply, content);
  }

  /**
   * Closes the stream of a result that will not be sent. That waits for the end, since it may be piped into the real
   * answer.
   */
  release(result: unknown): void {
    const close = closerOf(result);
    if (close) this.lifecycle.onOver(close);
  }

  /** Takes back the status and the headers that were set since the checkpoint. */
  rollBack(): void {
    const saved = this.#saved;
    this.#saved = this.#streamContext = undefined;
    if (!saved || this.headersSent) return;
    this.writeStatus(saved.status);
    for (const name of Object.keys(this.readHeaders())) this.removeHeader(name);
    for (const [name, value] of Object.entries(saved.headers)) if (value !== undefined) this.writeHeader(name, value);
  }

  protected applyHeaders({ headers, type, status }: Reply): void {
    if (headers) for (const [name, value] of headers) this.#addHeader(name, value);
    if (type !== undefined && status !== 204 && this.readHeader("content-type") === undefined)
      this.writeHeader("content-type", type);
  }

  /** A host that has a serializer of its own overrides this. */
  protected sendJson(reply: Reply, value: unknown): void {
    const text = toJsonText(value) ?? "null";
    this.applyHeaders(reply);
    this.write(reply, text);
  }

  protected abstract createLifecycle(): Lifecycle;
  /** Applies the headers only with the first chunk, so that a failure before it is an error like any other. */
  protected abstract sendStream(reply: Reply, source: StreamSource): Promise<void>;
  /** Sends the status and the content, once the headers are applied. For HEAD, it sends only the length. */
  protected abstract write(reply: Reply, content: string | Uint8Array | undefined): void;
  protected abstract readStatus(): number;
  protected abstract writeStatus(status: number): void;
  protected abstract readHeaders(): ResponseHeaders;
  protected abstract readHeader(name: string): HeaderValue | undefined;
  protected abstract writeHeader(name: string, value: HeaderValue): void;
  abstract removeHeader(name: string): void;

  #sendEmpty(reply: Reply): void {
    closerOf(reply)?.();
    this.applyHeaders(reply);
    this.write(reply, undefined);
  }

  #addHeader(name: string, given: HeaderValue): void {
    checkHeader(name, given);
    // Untyped code may give a URL, a Date or null. Node's HTTP/1 makes text of those, but other hosts throw.
    const value = typeof given === "object" && !Array.isArray(given) ? String(given) : given;
    const key = name.toLowerCase();
    // A proxied response may bring these along. turnout sends no trailers, and the host sets Transfer-Encoding itself.
    if (key === "trailer" || key === "transfer-encoding") return;
    const earlier = key === "set-cookie" || key === "vary" ? this.readHeader(key) : undefined;
    if (earlier === undefined) return void this.writeHeader(name, value);
    const merged = [...toList(earlier), ...toList(value)].map(String);
    this.writeHeader(name, key === "vary" ? [...new Set(merged.join().split(/\s*,\s*/))].join(", ") : merged);
  }
}
