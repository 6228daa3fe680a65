import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** Serves a fetch handler on node:http, as Bun or Deno would, so that the behaviour suite can reach it. */
export function bridge(handler) {
  return async (req, res) => {
    const abort = new AbortController();
    res.on("close", () => res.writableFinished || abort.abort());
    const { method, headers } = req;
    const body = method === "GET" || method === "HEAD" ? null : bodyOf(req);
    const url = req.url.startsWith("/") ? `http://localhost${req.url}` : req.url;
    const request = new Request(url, { method, headers, body, signal: abort.signal, duplex: "half" });
    const response = await handler(request, { incoming: req });
    res.writeHead(response.status, [...response.headers].flat());
    await pipeline(response.body ? Readable.fromWeb(response.body) : [], res).catch(() => {});
    req.resume();
  };
}

/** Cancelling must not destroy the request, whose socket still has to carry the answer. */
function bodyOf(req) {
  let chunks = null;
  const pull = async (controller) => {
    chunks ??= req.iterator({ destroyOnReturn: false });
    const { done, value } = await chunks.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return new ReadableStream({ pull, cancel: () => chunks?.return() }, { highWaterMark: 0 });
}
