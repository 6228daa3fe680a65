import { checkHeader } from "../reply/header-syntax.js";
import type { HeaderValue, Reply, StreamSource } from "../reply/reply.js";
import { closerOf } from "../reply/streams.js";
import type { MaybePromise } from "../support/promises.js";
import { toList } from "../support/values.js";
import type { Lifecycle } from "./lifecycle.js";

export type ResponseHeaders = Record<string, HeaderValue | undefined>;

/** What a route may change on the response before it passes. */
interface Checkpoint {
  readonly status: number;
  readonly headers: ResponseHeaders;
}

export function forbidsContent(status: number | undefined): boolean {
  // V8 calls out to compare `undefined` with a number, and most replies have no status.
  return status !== undefined && (status === 204 || status === 205 || status === 304);
}

/**
 * The rules of writing a response, which are the same on every host. A host supplies the abstract members.
 *
 * This class and the abstract ones below it `declare` their fields, and have no `#` members. V8 builds an object in
 * place only where no parent class has fields, and one is built for each request.
 */
export abstract class Responder {
  /** The verb that routes are matched with, after any method override. */
  declare method: string;
  declare private saved: Checkpoint | undefined;

  constructor(method: string) {
    this.method = method;
    this.saved = undefined;
  }

  /** What a reply with no status of its own would get: 200, unless a handler set another on the host. */
  get status(): number {
    return this.readStatus();
  }

  abstract get headersSent(): boolean;

  abstract get lifecycle(): Lifecycle;

  setHeader(name: string, value: HeaderValue): void {
    if (this.headersSent) return;
    this.checkpoint();
    this.addHeader(name, value);
  }

  /** Notes the response as it is, before a route first changes it. */
  checkpoint(): void {
    if (this.saved) return;
    const headers = { ...this.readHeaders() };
    for (const name in headers) if (Array.isArray(headers[name])) headers[name] = [...headers[name]];
    this.saved = { status: this.readStatus(), headers };
  }

  send(reply: Reply): MaybePromise<void> {
    if (reply.resolve !== undefined) return reply.resolve().then(this.send.bind(this));
    const { json, content } = reply;
    if (forbidsContent(reply.status)) return this.sendEmpty(reply);
    if (json !== undefined) return this.sendJson(reply, json.value ?? null);
    if (typeof content === "object" && !(content instanceof Uint8Array))
      return this.method === "HEAD" ? this.sendEmpty(reply) : this.sendStream(reply, content);
    this.applyHeaders(reply);
    return this.write(reply, content);
  }

  /** Closes the stream of a result that will not be sent. It may be feeding the real answer, so not before the end. */
  release(result: unknown): void {
    const close = closerOf(result);
    if (close) this.lifecycle.onOver(close);
  }

  /** Takes back the status and the headers that were set since the checkpoint. */
  protected rollBack(): void {
    const saved = this.saved;
    this.saved = undefined;
    if (!saved || this.headersSent) return;
    this.writeStatus(saved.status);
    for (const name of Object.keys(this.readHeaders())) this.removeHeader(name);
    for (const [name, value] of Object.entries(saved.headers)) if (value !== undefined) this.writeHeader(name, value);
  }

  protected applyHeaders({ headers, type, status }: Reply): void {
    if (headers) for (const [name, value] of headers) this.addHeader(name, value);
    if (type !== undefined && status !== 204 && this.readHeader("content-type") === undefined) this.writeType(type);
  }

  /** A host may instead send the type along with the content, which is quicker. */
  protected writeType(type: string): void {
    this.writeHeader("content-type", type);
  }

  /** A host that has a serializer of its own overrides this. */
  protected sendJson(reply: Reply, value: unknown): void {
    const text = JSON.stringify(value) ?? "null";
    this.applyHeaders(reply);
    this.write(reply, text);
  }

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

  private sendEmpty(reply: Reply): void {
    closerOf(reply)?.();
    this.applyHeaders(reply);
    this.write(reply, undefined);
  }

  private addHeader(name: string, value: HeaderValue): void {
    checkHeader(name, value);
    const key = name.toLowerCase();
    // A reply has no trailers to announce, and the host frames the body. Headers copied from upstream hold both.
    if (key === "trailer" || key === "transfer-encoding") return;
    const earlier = key === "set-cookie" || key === "vary" ? this.readHeader(key) : undefined;
    if (earlier === undefined) return void this.writeHeader(name, value);
    const merged = [...toList(earlier), ...toList(value)].map(String);
    this.writeHeader(name, key === "vary" ? [...new Set(merged.join().split(/\s*,\s*/))].join(", ") : merged);
  }
}
