import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import {
  type AdapterSettings,
  Exchange,
  type HeaderValue,
  type Lifecycle,
  type Location,
  type Reply,
  type ResponseHeaders,
  type StreamSource,
  safeLog,
  sendableError,
} from "#core";
import { cutOff } from "./http2.js";
import { dropLateWrites } from "./late-writes.js";
import { lifecycleOf } from "./lifecycle/request.js";
import { withLoggableErrors } from "./stream-errors.js";
import { ChunkStream, startStream, toByteStream } from "./streams.js";

export type NodeContent = string | Uint8Array | Readable | undefined;

/** The half of a Node exchange that writes the response. An adapter overrides what its host does differently. */
export abstract class NodeResponder extends Exchange {
  declare readonly res: ServerResponse;
  /** Someone else is writing the response, or has. */
  declare takenOver: boolean;
  /** Their calls that give a whole answer, though the host may not have written it yet. */
  declare private answerCalls: number;
  /** The stream that they are piping into the response. */
  declare private piped: Readable | undefined;
  /** `res.end` as it was last wrapped here. */
  declare private watchedEnd: unknown;

  constructor(settings: AdapterSettings, method: string, location: Location, res: ServerResponse) {
    super(settings, method, location);
    this.res = res;
    this.takenOver = false;
    this.answerCalls = 0;
    this.piped = undefined;
    this.watchedEnd = undefined;
  }

  get headersSent(): boolean {
    return this.res.headersSent;
  }

  protected get hasEnded(): boolean {
    return this.res.writableEnded;
  }

  override get isComplete(): boolean {
    return this.answerCalls > 0 || this.hasEnded || (this.piped !== undefined && !this.piped.errored);
  }

  /** A refusal or a redirect whose head is out cannot be taken back, even while its body is still to come. */
  override get isRefused(): boolean {
    return this.isComplete || (this.watchedEnd !== undefined && this.res.headersSent && this.res.statusCode >= 300);
  }

  /** Readies Node's own response for code that knows nothing of the host. */
  exposeRawResponse(): void {
    this.checkpoint();
    this.watchResponse();
  }

  /** Readies a thrown value for the host's error handling. */
  failure(thrown: unknown): object {
    // Half a response cannot be repaired, and some hosts would leave it open.
    if (this.res.headersSent && !this.res.writableEnded) cutOff(this.res);
    // Node throws on this header in a response of known length, as the answer to an error is.
    if (!this.res.headersSent) this.removeHeader("trailer");
    return sendableError(this, thrown);
  }

  removeHeader(name: string): void {
    this.res.removeHeader(name);
  }

  /** Middleware has handed the request on. What it began and did not finish, such as rendering a string, is no answer. */
  resumeAfterMiddleware(): void {
    this.takenOver = false;
    this.watchResponse();
  }

  /** For when other code gets the response: notices its answer, and makes a late one harmless. */
  protected watchResponse(): void {
    if (!this.watchedEnd) this.watchWrites();
    // Compression and session middleware wrap end() and call the real one later, so the outermost call has to be seen.
    if (this.res.end !== this.watchedEnd) this.takeOverOn(this.res, ["end"]);
    this.watchedEnd = this.res.end;
  }

  /**
   * Makes calls to `methods` count as a whole answer, although they only write the response later. A call stops
   * counting when it throws or calls back: `res.render` then has only made a string, and `res.sendFile` may have failed.
   */
  protected takeOverOn(target: object, methods: readonly string[]): void {
    for (const name of methods) {
      const method = Reflect.get(target, name) as (...args: unknown[]) => unknown;
      Reflect.set(target, name, (...args: unknown[]) => this.answerWith(method.bind(target), args));
    }
  }

  protected override rollBack(): void {
    this.takenOver = false;
    super.rollBack();
  }

  protected createLifecycle(): Lifecycle {
    return lifecycleOf(this);
  }

  protected async sendStream(reply: Reply, source: StreamSource): Promise<void> {
    const stream = this.isEventStream(reply)
      ? this.openEventStream(source)
      : toByteStream(source, this.keepAsyncContext());
    const report = (error: Error): void => safeLog(this, "error", { err: error }, "The response stream failed");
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

  private isEventStream({ headers, type }: Reply): boolean {
    const header = headers?.findLast(([name]) => name.toLowerCase() === "content-type")?.[1];
    return /^text\/event-stream\b/i.test(String(header ?? this.readHeader("content-type") ?? type));
  }

  /** It would keep a closing server waiting for ever, and its client reconnects. Any other stream is left to finish. */
  private openEventStream(source: StreamSource): Readable {
    const stream = new ChunkStream(source, this.keepAsyncContext());
    lifecycleOf(this).finishOnShutdown(() => stream.finish());
    return stream;
  }

  private watchWrites(): void {
    let isReported = false;
    dropLateWrites(this.res, () => {
      if (!isReported)
        safeLog(this, "warn", {}, "The response had already been sent, so a later write to it was dropped");
      isReported = true;
    });
    this.res.on("pipe", (source: Readable) => {
      this.piped = source;
    });
    this.res.on("unpipe", (source: Readable) => {
      if (this.piped === source) this.piped = undefined;
    });
  }

  private answerWith(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const { takenOver } = this;
    let counts = true;
    const stopCounting = (): void => {
      if (counts) this.answerCalls--;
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
    this.answerCalls++;
    try {
      return method(...args);
    } catch (error) {
      this.takenOver = takenOver;
      stopCounting();
      throw error;
    }
  }
}
