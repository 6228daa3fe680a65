import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import {
  type HeaderValue,
  type Lifecycle,
  type Reply,
  type ResponseHeaders,
  ResponseWriter,
  type StreamSource,
  safeLog,
  sendableError,
  type WriterOwner,
} from "#core";
import { cutOff } from "./http2.js";
import { dropLateWrites } from "./late-writes.js";
import { lifecycleOf } from "./lifecycle/request.js";
import { withLoggableErrors } from "./stream-errors.js";
import { ChunkStream, startStream, toByteStream } from "./streams.js";

export type NodeContent = string | Uint8Array | Readable | undefined;

/**
 * Writes to Node's own response. It also notices an answer that other code gives there: a mounted app, native
 * middleware, or a handler through `c.native`. An adapter overrides what its framework does differently.
 */
export class NodeResponseWriter extends ResponseWriter {
  readonly res: ServerResponse;
  /** Other code is writing the response, or has written it. */
  takenOver = false;
  /** How many calls that give a whole answer, such as `res.end` or `res.sendFile`, other code has made. */
  #answerCalls = 0;
  /** The stream that other code is piping into the response. */
  #piped: Readable | undefined;
  /** `res.end` as it was last wrapped here. */
  #watchedEnd: unknown;

  constructor(owner: WriterOwner, res: ServerResponse) {
    super(owner);
    this.res = res;
  }

  get headersSent(): boolean {
    return this.res.headersSent;
  }

  protected get hasEnded(): boolean {
    return this.res.writableEnded;
  }

  override get isComplete(): boolean {
    return this.#answerCalls > 0 || this.hasEnded || (this.#piped !== undefined && !this.#piped.errored);
  }

  /**
   * Once the headers of a refusal or a redirect are sent, it cannot be taken back, even if its body is still to come.
   */
  override get isRefused(): boolean {
    return this.isComplete || (this.#watchedEnd !== undefined && this.res.headersSent && this.res.statusCode >= 300);
  }

  isAnswered(result: unknown): boolean {
    return this.headersSent || result === this.res || (result === undefined && (this.takenOver || this.isComplete));
  }

  /** Notices answers that are given through the methods which a framework adds to `res`, such as `res.render`. */
  watchFrameworkMethods(): void {}

  /** Readies Node's own response for code that knows nothing of the host. */
  exposeRaw(): void {
    this.checkpoint();
    this.watchResponse();
  }

  /** Readies a thrown value for the host's error handling. */
  failure(thrown: unknown): object {
    // Half a response cannot be repaired, and some hosts would leave it open.
    if (this.res.headersSent && !this.res.writableEnded) cutOff(this.res);
    // Node throws on this header in a response of known length, as the answer to an error is.
    if (!this.res.headersSent) this.removeHeader("trailer");
    return sendableError(this.owner, thrown);
  }

  removeHeader(name: string): void {
    this.res.removeHeader(name);
  }

  /**
   * Middleware has handed the request on. What it began and did not finish, such as rendering a string, is no answer.
   */
  resumeAfterMiddleware(): void {
    this.takenOver = false;
    this.watchResponse();
  }

  /** Call it before other code gets `res`. It notices that code's answer, and drops what it writes too late. */
  watchResponse(): void {
    if (!this.#watchedEnd) this.#watchWrites();
    // Compression and session middleware wrap end() and call the real one later, so the outermost call has to be seen.
    if (this.res.end !== this.#watchedEnd) this.takeOverOn(this.res, ["end"]);
    this.#watchedEnd = this.res.end;
  }

  /**
   * Makes calls to `methods` count as a whole answer, although they only write the response later. A call stops
   * counting when it throws or calls back: `res.render` then has only made a string, and `res.sendFile` may have
   * failed.
   */
  takeOverOn(target: object, methods: readonly string[]): void {
    for (const name of methods) {
      const method = Reflect.get(target, name) as (...args: unknown[]) => unknown;
      Reflect.set(target, name, (...args: unknown[]) => this.#answerWith(method.bind(target), args));
    }
  }

  override rollBack(): void {
    this.takenOver = false;
    super.rollBack();
  }

  protected createLifecycle(): Lifecycle {
    return lifecycleOf(this.res, this.owner);
  }

  protected async sendStream(reply: Reply, source: StreamSource): Promise<void> {
    const stream = this.#isEventStream(reply)
      ? this.#openEventStream(source)
      : toByteStream(source, this.keepAsyncContext());
    const report = (error: Error): void => safeLog(this.owner, "error", { err: error }, "The response stream failed");
    // The host may have answered while the first chunk was awaited, as on a timeout.
    if ((await startStream(stream, this, report)) && !this.isComplete) {
      this.applyHeaders(reply);
      this.write(reply, withLoggableErrors(stream));
    } else {
      this.takenOver = true;
    }
  }

  /** Node itself drops the content for HEAD. */
  protected write({ status }: Reply, content: NodeContent): void {
    const { res } = this;
    if (status !== undefined) res.statusCode = status;
    if (content instanceof Readable) return void content.pipe(res);
    if (content === undefined) return void res.end();
    res.setHeader("content-length", Buffer.byteLength(content));
    res.end(content);
  }

  protected readStatus(): number {
    return this.res.statusCode;
  }

  protected writeStatus(status: number): void {
    this.res.statusCode = status;
  }

  protected readHeaders(): ResponseHeaders {
    return this.res.getHeaders();
  }

  protected readHeader(name: string): HeaderValue | undefined {
    return this.res.getHeader(name);
  }

  protected writeHeader(name: string, value: HeaderValue): void {
    this.res.setHeader(name, value);
  }

  #isEventStream({ headers, type }: Reply): boolean {
    const header = headers?.findLast(([name]) => name.toLowerCase() === "content-type")?.[1];
    return /^text\/event-stream\b/i.test(String(header ?? this.readHeader("content-type") ?? type));
  }

  /**
   * An event stream is ended when the server closes, which would otherwise wait for ever. Its client will reconnect.
   */
  #openEventStream(source: StreamSource): Readable {
    const stream = new ChunkStream(source, this.keepAsyncContext());
    lifecycleOf(this.res, this.owner).finishOnShutdown(() => stream.finish());
    return stream;
  }

  #watchWrites(): void {
    let isReported = false;
    dropLateWrites(this.res, () => {
      if (!isReported)
        safeLog(this.owner, "warn", {}, "The response had already been sent, so a later write to it was dropped");
      isReported = true;
    });
    this.res.on("pipe", (source: Readable) => {
      this.#piped = source;
    });
    this.res.on("unpipe", (source: Readable) => {
      if (this.#piped === source) this.#piped = undefined;
    });
  }

  #answerWith(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const { takenOver } = this;
    let counts = true;
    const stopCounting = (): void => {
      if (counts) this.#answerCalls--;
      counts = false;
    };
    const callback = args.at(-1);
    if (typeof callback === "function") {
      args[args.length - 1] = (...results: unknown[]): unknown => {
        stopCounting();
        return callback(...results);
      };
    }
    this.takenOver = true;
    this.#answerCalls++;
    try {
      return method(...args);
    } catch (error) {
      this.takenOver = takenOver;
      stopCounting();
      throw error;
    }
  }
}
