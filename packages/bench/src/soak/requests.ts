import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";

interface Sent {
  readonly method?: string;
  readonly path: string;
  readonly headers?: Record<string, string | number>;
  readonly body?: string | Buffer;
}

/** A request with its right answer, or one that the client or the server breaks off. */
export type Plan = Sent &
  (
    | { readonly status: number | readonly number[]; readonly text?: string }
    | { readonly abort: "upload" | "download" | "server" }
  );

const FORM = { "content-type": "application/x-www-form-urlencoded" };
const MULTIPART = { "content-type": "multipart/form-data; boundary=X" };
const DEEP_FORM = Array.from({ length: 30 }, (_, index) => `a${index}${"[999]".repeat(31)}=1`).join("&");
const LONG_LIST = JSON.stringify(Array(500).fill(1));
const upload = (n: number): string => `--X\r\nContent-Disposition: form-data; name="a"; filename="a"\r\n\r\n${n}\r\n`;

const JSON_TYPE = { "content-type": "application/json" };
const post = (path: string, body: string | Buffer, headers: Sent["headers"] = JSON_TYPE): Sent => ({
  method: "POST",
  path,
  body,
  headers,
});

const compressed = (encoding: string, body: Buffer, headers?: Sent["headers"]): Sent =>
  post("/echo", body, { ...JSON_TYPE, "content-encoding": encoding, ...headers });
const GZIP_BOMB = gzipSync(" ".repeat(2_000_000));
const BROTLI_BOMB = brotliCompressSync(" ".repeat(2_000_000));

/** Each request holds its number, so an answer that strays to another request shows. */
const PLANS: readonly ((n: number) => Plan)[] = [
  (n) => ({ path: `/photos/${n}`, status: 200, text: `${n}` }),
  (n) => ({ path: `/photos/a%20${n}.json?q=${n}`, status: 200, text: `a ${n}` }),
  (n) => ({ path: `/files/a/${n}.txt`, status: 200, text: `a/${n}.txt` }),
  (n) => ({ path: `/old/${n}`, status: 301 }),
  (n) => ({ path: `//photos/${n}`, status: 308 }),
  (n) => ({ ...post("/echo", `{"n":${n}}`), status: 200, text: `{"n":${n}}` }),
  (n) => ({ ...compressed("gzip", gzipSync(`[${n}]`)), status: 200, text: `[${n}]` }),
  (n) => ({ ...compressed("deflate", deflateSync(`[${n}]`)), status: 200, text: `[${n}]` }),
  (n) => ({ ...compressed("br", brotliCompressSync(`[${n}]`)), status: 200, text: `[${n}]` }),
  (n) => ({ ...compressed("gzip", gzipSync(`[${n}]`).subarray(0, 12)), status: 400 }),
  () => ({ ...compressed("gzip", GZIP_BOMB), status: 413 }),
  () => ({ ...compressed("br", BROTLI_BOMB), status: 413 }),
  () => ({ ...compressed("gzip", GZIP_BOMB.subarray(0, 100), { "content-length": 1000 }), abort: "upload" }),
  (n) => ({ ...post("/listener", `${n}`), status: 200, text: `${n}` }),
  (n) => ({ ...post("/hono", `${n}`), status: 200, text: `${n}` }),
  (n) => ({ path: `/nowhere/${n}`, status: 404 }),
  (n) => ({ path: `/photos/${n}%`, status: 400 }),
  (n) => ({ path: `/files/${n}/%2e%2e/x`, status: 400 }),
  (n) => ({ path: `/photos/${n}${"a".repeat(17_000)}`, status: 414 }),
  (n) => ({ ...post("/echo", `{"n":${n}`), status: 400 }),
  (n) => ({ ...post("/echo", `${n}`, { "content-type": "image/png" }), status: 415 }),
  () => ({ path: "/throws", status: 500 }),
  (n) => ({
    ...post(["/echo", "/listener", "/hono"][n % 3] as string, "[", { ...JSON_TYPE, "content-length": 100 }),
    abort: "upload",
  }),
  () => ({ path: "/endless", abort: "download" }),
  () => ({ path: "/events", abort: "download" }),
  () => ({ path: "/fails-half-way", abort: "server" }),
  (n) => ({ ...post("/rejecting-schema", `{"n":${n}}`), status: 500 }),
  () => ({ ...post("/strings", LONG_LIST), status: 400 }),
  () => ({ ...post("/echo", DEEP_FORM, FORM), status: 200 }),
  (n) => ({ ...post("/echo", `[${n}]`, { ...JSON_TYPE, "x-as-strings": "1" }), status: 200, text: `[${n}]` }),
  (n) => ({ ...post("/upload", `${upload(n)}--X--`, MULTIPART), status: 200, text: `${n}` }),
  (n) => ({ ...post("/upload", upload(n), MULTIPART), status: 400 }),
  (n) => ({ ...post("/upload", upload(n), { ...MULTIPART, "content-length": 1000 }), abort: "upload" }),
  () => ({ path: "/hono/chunked", status: 200, text: "events" }),
  () => ({ method: "DELETE", path: "/refused", status: 401, text: "no" }),
  // Only Fastify has the timeout.
  () => ({ path: "/late", status: [200, 503] }),
];

/** Request number `n`, of the kind that `choice` (0 to 1) picks. */
export function planFor(n: number, choice: number): Plan {
  return (PLANS[Math.floor(choice * PLANS.length)] as (typeof PLANS)[number])(n);
}
