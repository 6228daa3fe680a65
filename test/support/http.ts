import { once } from "node:events";
import http from "node:http";
import { onTestFinished } from "vitest";

/** Serves `listener` on a loopback port until the test ends, and gives a client for it. */
export async function listen(listener) {
  const server = http.createServer({ maxHeaderSize: 128 * 1024 }, listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const openSockets = () => new Promise((resolve) => server.getConnections((_, count) => resolve(count)));
  return { ...client(server.address().port), server, openSockets };
}

/** Sends request targets exactly as written, where fetch would tidy them. */
export function client(port) {
  return clientOf(port, (method, path, headers = {}, agent = false) =>
    http.request({ host: "127.0.0.1", port, method, path, headers, agent }),
  );
}

export function clientOf(port, open) {
  async function send(method, path, { headers, body, agent } = {}) {
    const request = open(method, path, headers, agent);
    // A list of chunks goes with chunked encoding.
    if (Array.isArray(body)) for (const chunk of body) request.write(chunk);
    request.end(Array.isArray(body) ? undefined : body);
    const [response] = await once(request, "response");
    request.on("error", () => {});
    return read(response);
  }

  return {
    port,
    open,
    send,
    get: (path, headers) => send("GET", path, { headers }),
    async postForm(path, form, headers = {}) {
      const encoded = new Response(form);
      const body = Buffer.from(await encoded.arrayBuffer());
      return send("POST", path, {
        body,
        headers: { "content-type": encoded.headers.get("content-type"), "content-length": body.length, ...headers },
      });
    },
    post: (path, body, type = "application/json", headers = {}) =>
      send("POST", path, { body, headers: { "content-type": type, ...headers } }),
  };
}

export async function read(response) {
  const bytes = Buffer.concat(await response.toArray());
  return {
    status: response.statusCode,
    headers: response.headers,
    bytes,
    text: bytes.toString(),
    get json() {
      return JSON.parse(bytes.toString());
    },
  };
}

export async function readText(stream) {
  const chunks = [];
  await new Promise((resolve, reject) =>
    stream
      .on("data", (chunk) => chunks.push(chunk))
      .on("end", resolve)
      .on("error", reject),
  );
  return Buffer.concat(chunks).toString();
}

export function deferred() {
  const parts = {};
  parts.promise = new Promise((resolve) => Object.assign(parts, { resolve }));
  return parts;
}
