import {
  forbidsContent,
  type HeaderValue,
  Lifecycle,
  type Outcome,
  type Reply,
  type ResponseHeaders,
  ResponseWriter,
  readChunks,
  type StreamSource,
  safeLog,
  toError,
  toList,
  type WriterOwner,
} from "#core";

const encoder = new TextEncoder();

/** Builds a Web Response, and hands it to `resolve`. */
export class FetchResponseWriter extends ResponseWriter {
  /** Its signal aborts when the client leaves. It is read only on demand, since some runtimes create it then. */
  readonly #request: Request;
  readonly #resolve: (response: Response) => void;
  /** By lower-case name. */
  readonly #headers: Record<string, string | string[]> = {};
  #hasList = false;
  #stage: "open" | "streaming" | Outcome = "open";

  constructor(owner: WriterOwner, request: Request, resolve: (response: Response) => void) {
    super(owner);
    this.#request = request;
    this.#resolve = resolve;
  }

  get headersSent(): boolean {
    return this.#stage !== "open";
  }

  /** A WebSocket upgrade is a Response that only the runtime can make, so it is handed over untouched. */
  isAnswered(result: unknown): boolean {
    if (!this.headersSent && result instanceof Response && result.status === 101) this.#respond(result);
    return this.headersSent;
  }

  removeHeader(name: string): void {
    delete this.#headers[name.toLowerCase()];
  }

  #respond(response: Response): void {
    this.#resolve(response);
    this.#end("sent");
  }

  protected createLifecycle(): Lifecycle {
    const lifecycle = new Lifecycle(this.owner);
    const { signal } = this.#request;
    const onLeave = (): void => lifecycle.end("aborted");
    if (signal.aborted) onLeave();
    else if (this.#stage === "sent" || this.#stage === "aborted") lifecycle.end(this.#stage);
    signal.addEventListener("abort", onLeave);
    lifecycle.onOver(() => signal.removeEventListener("abort", onLeave));
    return lifecycle;
  }

  protected async sendStream(reply: Reply, source: StreamSource): Promise<void> {
    const chunks = readChunks(source, this.keepAsyncContext());
    this.lifecycle.onOver(chunks.close);
    let first = await chunks.read();
    this.applyHeaders(reply);
    const isEmpty = first === undefined;
    const body = new ReadableStream<Uint8Array>(
      {
        pull: async (controller) => {
          try {
            const chunk = isEmpty ? undefined : (first ?? (await chunks.read()));
            first = undefined;
            if (this.#stage === "aborted") return;
            if (chunk !== undefined) return controller.enqueue(toBytes(chunk));
            // The source was closed for a client that left, which is no clean end.
            if (this.#request.signal.aborted) controller.error(this.#request.signal.reason);
            else controller.close();
            this.#end("sent");
          } catch (error) {
            if (this.#stage !== "aborted") safeLog(this.owner, "error", { err: error }, "The response stream failed");
            controller.error(toError(error));
            this.#end("aborted");
          }
        },
        cancel: () => this.#end("aborted"),
      },
      { highWaterMark: 0 },
    );
    this.#resolve(new Response(body, this.#init(reply)));
    this.#stage = "streaming";
  }

  /** The runtime works out Content-Length, except for HEAD, where it gets no content to measure. */
  protected write(reply: Reply, content: string | Uint8Array | undefined): void {
    const isHead = this.owner.method === "HEAD";
    if (content !== undefined && "content-length" in this.#headers) this.removeHeader("content-length");
    if (isHead && content !== undefined) this.writeHeader("content-length", toBytes(content).length);
    const body = isHead || forbidsContent(reply.status) ? undefined : content;
    this.#respond(new Response(body as string | undefined, this.#init(reply)));
  }

  /** There is no response to set a status on before a reply gives one. */
  protected readStatus(): number {
    return 200;
  }

  protected writeStatus(): void {}

  protected readHeaders(): ResponseHeaders {
    return this.#headers;
  }

  protected readHeader(name: string): HeaderValue | undefined {
    return this.#headers[name];
  }

  protected writeHeader(name: string, value: HeaderValue): void {
    this.#hasList ||= typeof value === "object";
    this.#headers[name.toLowerCase()] = typeof value === "object" ? [...value] : String(value);
  }

  /** Runtimes are quickest with a record of headers, but only pairs keep several cookies apart. */
  #init({ status }: Reply): ResponseInit {
    const headers = this.#hasList
      ? Object.entries(this.#headers).flatMap(([name, value]) =>
          toList(value).map((item): [string, string] => [name, item]),
        )
      : (this.#headers as Record<string, string>);
    return status === undefined ? { headers } : { status, headers };
  }

  #end(outcome: Outcome): void {
    this.#stage = outcome;
    this.ownLifecycle?.end(outcome);
  }
}

function toBytes(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? encoder.encode(content) : content;
}
