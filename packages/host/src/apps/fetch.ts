import { errorReporter, guardListeners, HttpError, parseAuthority } from "#core";
import type { NodeRequest } from "../location.js";
import type { AppRequest } from "./app-request.js";
import { withBody } from "./call.js";

export interface FetchApp {
  fetch(request: Request, bindings: object): Response | Promise<Response>;
}

const REFUSED_BY_FETCH = ["CONNECT", "TRACE", "TRACK"];

/** Asks an app such as Hono for its Response. `url` is what is left after the mount's prefix. */
export function callFetch(exchange: AppRequest, app: FetchApp, url: string): Promise<Response> {
  const { req, res, method } = exchange;
  const { lifecycle } = exchange.response;
  if (REFUSED_BY_FETCH.includes(method)) {
    throw new HttpError(405, `The app here cannot take ${method} requests.`, { code: "method_not_allowed" });
  }
  return withBody(exchange, false, async () => {
    const { "content-length": length, "transfer-encoding": framing } = req.headers;
    const mayHaveBody =
      method !== "GET" &&
      method !== "HEAD" &&
      (Number(length) > 0 || framing !== undefined || req.httpVersionMajor > 1);
    const body = mayHaveBody ? lazyBody(req) : undefined;
    if (body) lifecycle.onOver(body.discard);
    const init = {
      method,
      headers: headersOf(req),
      body: body?.stream ?? null,
      signal: lifecycle.signal,
      duplex: "half",
    } as const;
    const request = new Request(originOf(exchange) + url, init);
    guardListeners(request.signal, errorReporter(exchange, "An abort listener failed"));
    return app.fetch(request, { incoming: req, outgoing: res });
  });
}

function originOf({ protocol, authority }: AppRequest): string {
  const origin = `${protocol === "https" ? "https" : "http"}://${authority}`;
  if (authority === "") return "http://localhost";
  if (parseAuthority(authority) && URL.canParse(origin)) return origin;
  throw new HttpError(400, "The Host header is not valid. Send a host name.", { code: "bad_host" });
}

function headersOf(req: NodeRequest): Headers {
  const headers = new Headers();
  for (const [name, value = []] of Object.entries(req.headers)) {
    if (!name.startsWith(":")) for (const item of [value].flat()) headers.append(name, item);
  }
  return headers;
}

/** Reads only when the app does, and never destroys the request: its socket still has to carry the answer. */
function lazyBody(req: NodeRequest): { stream: ReadableStream<Uint8Array>; discard(): void } {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  function discard(): void {
    const drain = (): void => void req.resume();
    chunks?.return?.().then(drain, drain);
  }
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        chunks ??= req.iterator({ destroyOnReturn: false });
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: discard,
    },
    { highWaterMark: 0 },
  );
  return { stream, discard };
}
