import type { RequestListener } from "node:http";
import { Readable } from "node:stream";
import { draw } from "turnout";
import onFetch from "turnout/fetch";
import { z } from "zod";
import { type HostName, listen, WITH_TURNOUT } from "../hosts.js";
import { answerWith } from "../workers.js";
import type { Memory } from "./run.js";

const host = process.argv[2] as HostName | "fetch";
const waiting: (() => void)[] = [];
let before = 0;
let held = 0;

/** Resolves for every upload when the last has arrived. */
function allHaveArrived(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) < Number(process.argv[3])) return;
    globalThis.gc?.();
    globalThis.gc?.();
    held = process.memoryUsage.rss() - before;
    for (const each of waiting) each();
  });
}

const routes = draw((r) => {
  r.post(
    "uploads",
    async (c) => {
      const file = await c.body();
      await allHaveArrived();
      return String(file.size);
    },
    { schema: { body: z.file() }, limits: { body: 25_000_000 } },
  );
});

function throughFetch(): RequestListener {
  const handle = onFetch(routes, { logger: false });
  return async (req, res) => {
    const init = { method: req.method, headers: req.headers, body: Readable.toWeb(req), duplex: "half" };
    res.end(await (await handle(new Request(`http://localhost${req.url}`, init as RequestInit))).text());
  };
}

const { port } = await listen(host === "fetch" ? throughFetch() : await WITH_TURNOUT[host](routes));

answerWith((question): number | Memory => {
  if (question === "stop") return { peak: process.resourceUsage().maxRSS * 1024 - before, held };
  globalThis.gc?.();
  before = process.memoryUsage.rss();
  return port;
});
