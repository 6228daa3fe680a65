import { draw } from "turnout";
import onFetch from "turnout/fetch";
import { type HostName, listen, WITH_TURNOUT } from "../hosts.js";
import { answerWith } from "../workers.js";
import type { Burst, Cost } from "./run.js";

const REQUESTS = 50;
const BODY_LIMIT = 2 ** 20;
const STATUSES = { "/open": 413, "/guarded": 401 };

const routes = draw((r) => {
  r.post("open", async (c) => typeof (await c.body()));
  r.post("guarded", () => "", { use: [(c) => c.json({}, 401)] });
});

const host = process.argv[2] as HostName | "fetch";
const send = host === "fetch" ? onFetch(routes, { logger: false }) : fetch;
const origin = `http://127.0.0.1:${host === "fetch" ? 80 : (await listen(await WITH_TURNOUT[host](routes))).port}`;

/** Gives the statuses. */
function postAll(path: string, coding: string, body: Uint8Array<ArrayBuffer> | string): Promise<number[]> {
  const headers = { "content-type": "application/json", "content-encoding": coding };
  const requests = Array.from(
    { length: REQUESTS },
    () => new Request(origin + path, { method: "POST", headers, body }),
  );
  return Promise.all(
    requests.map(async (request) => {
      const response = await send(request);
      await response.text();
      return response.status;
    }),
  );
}

answerWith(async (question): Promise<Cost> => {
  const { path, coding, body } = JSON.parse(question) as Burst;
  // This loads the code and opens the connections.
  await postAll(path, "identity", "{}");
  globalThis.gc?.();
  const before = { cpu: process.cpuUsage(), rss: process.memoryUsage.rss() };
  const statuses = await postAll(path, coding, Buffer.from(body, "base64"));
  if (statuses.some((status) => status !== STATUSES[path])) throw new Error(`${host}${path}: got ${statuses}`);
  const { user, system } = process.cpuUsage(before.cpu);
  const rise = process.resourceUsage().maxRSS * 1024 - before.rss;
  return { ms: (user + system) / 1000, mb: rise / 1e6, perLimit: rise / (REQUESTS * BODY_LIMIT) };
});
