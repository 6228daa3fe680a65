import http2 from "node:http2";
import { connect } from "node:net";
import zlib from "node:zlib";
import Koa from "koa";
import { draw, HttpError } from "turnout";
import onKoa from "turnout/koa";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { parseBody } from "../../packages/core/src/body/read.js";
import { HOSTS, skipIf } from "../support/hosts.js";
import { listen } from "../support/http.js";

const CHUNK = "a".repeat(16_384);
const LIMIT = { options: { bodyLimit: 1000 } };

const brotli = (text, windowBits) =>
  zlib.brotliCompressSync(text, {
    params: { [zlib.constants.BROTLI_PARAM_LGWIN]: windowBits, [zlib.constants.BROTLI_PARAM_QUALITY]: 5 },
  });

/** Sends a body that never ends. Resolves to the status of the answer, once the server has hung up. */
async function sendForever({ port }, isHttp2, path, headers) {
  const frame = isHttp2 || headers["content-length"] ? CHUNK : `4000\r\n${CHUNK}\r\n`;
  let status = 0;
  let stream = null;
  if (isHttp2) {
    const session = http2.connect(`http://127.0.0.1:${port}`);
    onTestFinished(() => session.destroy());
    stream = session.request({ ":method": "POST", ":path": path, ...headers });
    stream.on("response", (head) => (status = head[":status"]));
  } else {
    const framing = headers["content-length"] ? {} : { "transfer-encoding": "chunked" };
    const lines = Object.entries({ host: "a.test", ...framing, ...headers }).map((header) => header.join(": "));
    stream = connect(port, "127.0.0.1").once("data", (head) => (status = Number(`${head}`.split(" ")[1])));
    stream.write(`POST ${path} HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n`);
  }
  stream.on("error", () => {}).resume();
  stream.write(frame);
  // Writing to a closed socket before the answer has been read would lose it.
  const timer = setInterval(() => status && stream.writable && stream.write(frame), 5);
  await new Promise((resolve) => stream.on("close", resolve).on("aborted", resolve));
  clearInterval(timer);
  return status;
}

describe.each(HOSTS)("$name", ({ serve, adapter, http2: isHttp2 }) => {
  const declare = (r) => {
    r.post("length", async (c) => ({ length: (await c.body()).length }));
    r.post("caught", (c) => c.body().catch((error) => c.json({}, error.status)));
    r.post("guarded", () => "", { use: [() => Promise.reject(new HttpError(401))] });
  };

  it("hangs up on a client that goes on sending after a 413", async () => {
    skipIf(adapter === "fetch", "the connection belongs to the runtime");
    const app = await serve(declare, LIMIT);
    for (const type of ["application/json", "application/x-www-form-urlencoded"]) {
      const declared = { "content-type": type, "content-length": 200_000_000 };
      expect(await sendForever(app, isHttp2, "/length", declared)).toBe(413);
      expect(await sendForever(app, isHttp2, "/length", { "content-type": type })).toBe(413);
      expect(await sendForever(app, isHttp2, "/caught", declared)).toBe(413);
    }
  });

  it("gives Brotli no larger a window than the body limit needs", async () => {
    const { end } = zlib.BrotliDecompress.prototype;
    const windows = [];
    const spy = vi.spyOn(zlib.BrotliDecompress.prototype, "end").mockImplementation(function (bytes) {
      windows.push(17 + ((bytes[0] >> 1) & 7));
      return end.call(this, bytes);
    });
    onTestFinished(() => spy.mockRestore());
    const app = await serve(declare);
    const bomb = brotli(Buffer.alloc(2 ** 22), 24);
    const post = (path) => app.post(path, bomb, "application/json", { "content-encoding": "br" });
    expect([(await post("/length")).status, (await post("/guarded")).status]).toEqual([413, 401]);
    expect(new Set(windows)).toEqual(new Set([21]));
  });

  it("answers each of many compressed bodies at once, whichever of them fail", async () => {
    const app = await serve(declare, LIMIT);
    const codings = { br: (text) => brotli(text, 24), gzip: zlib.gzipSync, deflate: zlib.deflateSync };
    const answers = Object.entries(codings).flatMap(([coding, compress]) => {
      const bodies = [compress(CHUNK), "not compressed", compress("cut off").subarray(0, -5), compress("fits")];
      const headers = { "content-encoding": coding };
      return Array.from({ length: 12 }, (_, index) => app.post("/length", bodies[index % 4], "text/plain", headers));
    });
    const statuses = (await Promise.all(answers)).map(({ status }) => status);
    expect(statuses).toEqual(Array(9).fill([413, 400, 400, 200]).flat());
  });

  it("decodes Brotli of any window up to the last byte of the limit", async () => {
    const bodyLimit = 2 ** 18 - 16;
    const app = await serve((r) => r.post("a", (c) => c.body()), { options: { bodyLimit } });
    // The end refers back to the start, and its words to Brotli's dictionary, whose distances depend on the window.
    const start = "0f3a9c1b7e5d2468";
    const text = start + `${start} information about the government`.padStart(bodyLimit - start.length, "-");
    const post = (body, bits) => app.post("/a", brotli(body, bits), "text/plain", { "content-encoding": "br" });
    for (const bits of [10, 16, 17, 18, 19, 24]) expect((await post(text, bits)).text === text).toBe(true);
    expect((await post(`${text}!`, 24)).status).toBe(413);
  });
});

it.each(["br", "gzip", "deflate"])("inflates eight %s bodies at a time", async (coding) => {
  let [running, most] = [0, 0];
  async function* decompress(bytes) {
    most = Math.max(most, ++running);
    await new Promise(setImmediate);
    yield bytes;
    running--;
  }
  const headers = { "content-type": "text/plain", "content-encoding": coding };
  const parse = () => parseBody(Buffer.from("b"), headers, { limit: 10 }, () => decompress);
  expect(await Promise.all(Array.from({ length: 20 }, parse))).toEqual(Array(20).fill("b"));
  expect(most).toBe(8);
});

it("hangs up after a 413 from Koa's default handler, which removes every header", async () => {
  const routes = draw((r) => r.post("a", (c) => c.body()));
  const client = await listen(new Koa().use(onKoa(routes, LIMIT.options)).callback());
  expect(await sendForever(client, false, "/a", { "content-type": "text/plain" })).toBe(413);
});
