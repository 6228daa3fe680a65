import { once } from "node:events";
import http2 from "node:http2";
import { PassThrough, Writable } from "node:stream";
import { onTestFinished } from "vitest";
import { clientOf } from "./http.js";

/** `listen` for HTTP/2 without TLS. Its client has the same interface, so that one suite serves both protocols. */
export async function listenHttp2(listener) {
  const sessions = new Set();
  const server = http2.createServer({ settings: { maxHeaderListSize: 128 * 1024 } }, listener).listen(0, "127.0.0.1");
  server.on("session", (session) => sessions.add(session.on("close", () => sessions.delete(session))));
  await once(server, "listening");
  onTestFinished(() => {
    for (const session of sessions) session.destroy();
    server.close();
  });
  const { port } = server.address();
  return { ...clientOf(port, (...request) => open(port, ...request)), server, openSockets: async () => sessions.size };
}

/** One request on a session of its own, in the shape of Node's ClientRequest. */
function open(port, method, path, { host = `127.0.0.1:${port}`, ...headers } = {}) {
  const session = http2.connect(`http://127.0.0.1:${port}`).on("error", () => {});
  const hasBody = method !== "GET" && method !== "HEAD";
  const abort = new AbortController();
  const stream = session.request(
    { ":method": method, ":path": path, ":authority": host, ...headers },
    { endStream: !hasBody, signal: abort.signal },
  );
  const request = new Writable({
    autoDestroy: false,
    write: (chunk, _, done) => (stream.writable ? stream.write(chunk, () => done()) : done()),
    final: (done) => done(void stream.end()),
    destroy: (error, done) => done(abort.abort() ?? error),
  });
  let response = null;
  stream.on("response", (received) => {
    response = Object.assign(new PassThrough(), { statusCode: received[":status"], headers: received });
    stream.pipe(response, { end: false }).on("error", () => {});
    stream.on("end", () => stream.rstCode || response.end());
    request.emit("response", response);
  });
  stream.on("error", () => {});
  stream.on("close", () => {
    session.close();
    if (!response) request.emit("error", new Error("aborted"));
    else if (!response.writableEnded) response.destroy(new Error("aborted"));
  });
  return request;
}
