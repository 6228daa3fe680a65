import { type OutgoingHttpHeaders, type ServerResponse, validateHeaderName, validateHeaderValue } from "node:http";
import { Readable } from "node:stream";
import { type Content, type HeaderValue, type Logger, type MaybePromise, type Reply, toList } from "#core";
import { discard, startStream, whenOver } from "./streams.js";

/** What a route may change on the response before it passes. */
interface Checkpoint {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
}

export function forbidsContent(status: number | undefined): boolean {
  return status === 204 || status === 205 || status === 304;
}

/** The half of an exchange that writes the response. An adapter overrides what its host does differently. */
export abstract class Responder {
  readonly res: ServerResponse;
  readonly method: string;
  /** Someone else is writing the response, or has. */
  takenOver = false;
  #checkpoint: Checkpoint | undefined;

  constructor(res: ServerResponse, method: string) {
    this.res = res;
    this.method = method;
  }

  abstract get log(): Logger;

  get status(): number {
    return this.res.statusCode;
  }

  setHeader(name: string, value: HeaderValue): void {
    if (this.res.headersSent) return;
    this.checkpoint();
    this.#addHeader(name, value);
  }

  /** Notes the response as it is, before a route first changes it. */
  checkpoint(): void {
    if (this.#checkpoint) return;
    const entries = Object.entries(this.readHeaders()).map(([name, value]) => [
      name,
      Array.isArray(value) ? [...value] : value,
    ]);
    this.#checkpoint = { status: this.res.statusCode, headers: Object.fromEntries(entries) };
  }

  exposeRawResponse(): void {
    this.checkpoint();
  }

  send(reply: Reply): MaybePromise<void> {
    const content = this.contentOf(reply);
    const isEmpty = forbidsContent(reply.status);
    if (!(content instanceof Readable)) return this.#sendReady(reply, isEmpty ? undefined : content);
    if (isEmpty || this.method === "HEAD") {
      discard(content);
      return this.#sendReady(reply, undefined);
    }
    const report = (error: Error): void => this.log.error({ err: error }, "The response stream failed");
    return startStream(content, this.res, report).then((isWanted) => {
      if (isWanted) this.#sendReady(reply, content);
      else this.takenOver = true;
    });
  }

  afterwards(cleanUp: () => void): void {
    whenOver(this.res, cleanUp);
  }

  /** Readies a thrown value for the host's error handling. */
  failure(thrown: unknown): object {
    // Half a response cannot be mended, and some hosts would leave it open.
    if (this.res.headersSent && !this.res.writableEnded) this.res.destroy();
    // Node throws on this header in a response of known length, as the answer to an error is.
    if (!this.res.headersSent) this.removeHeader("trailer");
    // Express reads next(undefined) as success and next("route") as an order.
    return typeof thrown === "object" && thrown !== null
      ? thrown
      : new Error(`A handler threw ${String(thrown)}`, { cause: thrown });
  }

  protected rollBack(): void {
    const saved = this.#checkpoint;
    this.#checkpoint = undefined;
    this.takenOver = false;
    if (!saved || this.res.headersSent) return;
    this.res.statusCode = saved.status;
    for (const name of Object.keys(this.readHeaders())) this.removeHeader(name);
    for (const [name, value] of Object.entries(saved.headers)) this.writeHeader(name, value as HeaderValue);
  }

  /** Makes calls to `methods` count as an answer, although they only write the response later. */
  protected takeOverOn(target: object, methods: readonly string[]): void {
    for (const name of methods) {
      const method = Reflect.get(target, name) as (...args: unknown[]) => unknown;
      Reflect.set(target, name, (...args: unknown[]) => {
        this.takenOver = true;
        return method.apply(target, args);
      });
    }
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
    // A reply has no trailers to announce.
    if (key === "trailer") return;
    const earlier = key === "set-cookie" || key === "vary" ? this.readHeader(key) : undefined;
    const merged = earlier === undefined ? undefined : [...toList(earlier), ...toList(value)].map(String);
    this.writeHeader(name, merged && key === "vary" ? merged.join(", ") : (merged ?? value));
  }
}
