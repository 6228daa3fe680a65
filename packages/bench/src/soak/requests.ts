import { once } from "node:events";
import { type Agent, type IncomingMessage, request } from "node:http";
import { gzipSync } from "node:zlib";

interface Sent {
  readonly method?: string;
  readonly path: string;
  readonly headers?: Record<string, string | number>;
  readonly body?: string | Buffer;
}

/** A request with its right answer, or one that the client breaks off. */
type Plan = Sent & ({ readonly status: number; readonly text?: string } | { readonly abort: "upload" | "download" });

const JSON_TYPE = { "content-type": "application/json" };
const post = (path: string, body: string | Buffer, headers: Sent["headers"] = JSON_TYPE): Sent => ({
  method: "POST",
  path,
  body,
  headers,
});

/** Each request holds its number, so an answer that strays to another request shows. */
const PLANS: readonly ((n: number) => Plan)[] = [
  (n) => ({ path: `/photos/${n}`, status: 200, text: `${n}` }),
  (n) => ({ path: `/photos/a%20${n}.json?q=${n}`, status: 200, text: `a ${n}` }),
  (n) => ({ path: `/files/a/${n}.txt`, status: 200, text: `a/${n}.txt` }),
  (n) => ({ path: `/old/${n}`, status: 301 }),
  (n) => ({ path: `//photos/${n}`, status: 308 }),
  (n) => ({ ...post("/echo", `{"n":${n}}`), status: 200, text: `{"n":${n}}` }),
  (n) => ({
    ...post("/echo", gzipSync(`[${n}]`), { ...JSON_TYPE, "content-encoding": "gzip" }),
    status: 200,
    text: `[${n}]`,
  }),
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
];

/** Sends request number `n`, of the kind that `choice` (0 to 1) picks. Gives whether it went as it should. */
export async function sendOne(port: number, agent: Agent, n: number, choice: number): Promise<boolean> {
  const plan = (PLANS[Math.floor(choice * PLANS.length)] as (typeof PLANS)[number])(n);
  const outgoing = request({
    host: "127.0.0.1",
    port,
    agent,
    method: plan.method,
    path: plan.path,
    headers: plan.headers,
    timeout: 10_000,
  });
  outgoing.on("error", () => {}).on("timeout", () => outgoing.destroy(new Error("No answer")));

  if ("abort" in plan && plan.abort === "upload") {
    await new Promise((resolve) => outgoing.write(plan.body ?? "", resolve));
    outgoing.destroy();
    return true;
  }
  try {
    const [response] = (await once(outgoing.end(plan.body), "response")) as [IncomingMessage];
    if ("abort" in plan) return response.destroy().statusCode === 200;
    const text = Buffer.concat(await response.toArray()).toString();
    return response.statusCode === plan.status && text === (plan.text ?? text);
  } catch {
    return false;
  }
}
