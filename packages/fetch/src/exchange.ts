import {
  type AdapterSettings,
  type AppTarget,
  type BodyRules,
  Exchange,
  hasMethod,
  isObjectLike,
  jsonLogger,
  type Location,
  type Logger,
  type Native,
  type RequestHeaders,
  show,
  usageError,
} from "#core";
import { bodyIsGone, readBody } from "./body.js";
import { FetchResponseWriter } from "./response-writer.js";

let defaultLogger: Logger | undefined;

/** An exchange on a Web Request. */
export class FetchExchange extends Exchange {
  readonly response: FetchResponseWriter;
  readonly request: Request;
  readonly #rest: readonly unknown[];
  #headers: RequestHeaders | undefined;
  /** The body as sent, once it has been read. */
  #bytes: Uint8Array | Blob | undefined;
  #replay: Request | undefined;

  constructor(
    settings: AdapterSettings,
    request: Request,
    rest: readonly unknown[],
    resolve: (response: Response) => void,
  ) {
    super(settings, request?.method, locate(request));
    this.request = request;
    this.response = new FetchResponseWriter(this, request, resolve);
    this.#rest = rest;
  }

  get headers(): RequestHeaders {
    if (!this.#headers) {
      this.#headers = {};
      for (const [name, value] of this.request.headers) this.#headers[name] = value;
    }
    return this.#headers;
  }

  /** Some servers put their own address in the URL, so the header comes first. */
  get authority(): string {
    return this.request.headers.get("host") ?? new URL(this.request.url).host;
  }

  get protocol(): string {
    return this.request.url.startsWith("https:") ? "https" : "http";
  }

  get ip(): string {
    return addressOf(this.request, this.#rest[0]) ?? "";
  }

  get log(): Logger {
    defaultLogger ??= jsonLogger();
    return this.settings.logger ?? defaultLogger;
  }

  get native(): Native {
    if (this.#bytes && this.#replay?.bodyUsed !== false)
      this.#replay = this.#copy(this.request.url, this.request.method);
    return { request: this.#replay ?? this.request, rest: this.#rest } as Native;
  }

  async runApp({ app }: AppTarget, _base: string, url: string): Promise<unknown> {
    const request = this.#copy(new URL(this.request.url).origin + url, this.method);
    return (app as { fetch(request: Request, ...rest: unknown[]): unknown }).fetch(request, ...this.#rest);
  }

  protected readBody(rules: BodyRules): Promise<unknown> {
    const request = this.#bytes ? this.#copy(this.request.url, this.request.method) : this.request;
    return readBody(request, this.headers, rules, (bytes) => {
      this.#bytes = bytes;
    });
  }

  /** The request with its body unread, byte for byte. */
  #copy(url: string, method: string): Request {
    const { request } = this;
    if (!this.#bytes && request.bodyUsed) throw bodyIsGone("A mounted app");
    if (!this.#bytes && method === request.method) return new Request(url, request);
    const { headers, signal } = request;
    return new Request(url, { method, headers, signal, body: this.#bytes ?? request.body, duplex: "half" });
  }
}

function locate(request: Request): Location {
  const url: unknown = request?.url;
  const start = typeof url === "string" ? url.indexOf("/", url.indexOf(":") + 3) : -1;
  if (start < 0 || typeof request.headers?.get !== "function") {
    const hint = 'Give it a Request: under Hono, c.req.raw. For Node\'s (req, res), use "turnout/node".';
    throw usageError("bad_argument", `The handler of turnout/fetch got ${show(request)}. ${hint}`);
  }
  const hash = (url as string).indexOf("#");
  return { base: "", url: (url as string).slice(start, hash < 0 ? undefined : hash) };
}

/** A Request has no address. Each runtime tells it in its own way. */
function addressOf(request: Request, context: unknown): string | undefined {
  // Only on Cloudflare can a client not write this header.
  if ("cf" in request && request.cf) return request.headers.get("cf-connecting-ip") ?? undefined;
  if (hasMethod(context, "requestIP")) return (context.requestIP(request) as { address: string } | null)?.address;
  if (!isObjectLike(context)) return undefined;
  const { remoteAddr, incoming } = context as {
    remoteAddr?: { hostname?: string };
    incoming?: { socket?: { remoteAddress?: string } };
  };
  return remoteAddr?.hostname ?? incoming?.socket?.remoteAddress;
}
