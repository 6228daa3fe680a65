import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { draw } from "turnout";
import turnout from "turnout/node";
import { answerWith } from "../workers.js";
import { SHAPES } from "./shapes.js";

const body = SHAPES[process.argv[2] as string]?.schema;
const routes = draw((r) => r.post("input", async (c) => typeof (await c.body()), { schema: { body } }));
const server = createServer(turnout(routes, { logger: false })).listen(0, "127.0.0.1");
await once(server, "listening");

let before = { cpu: process.cpuUsage(), rss: 0 };

answerWith((question) => {
  if (question === "port") return (server.address() as AddressInfo).port;
  if (question === "start") {
    globalThis.gc?.();
    before = { cpu: process.cpuUsage(), rss: process.memoryUsage.rss() };
    return true;
  }
  const { user, system } = process.cpuUsage(before.cpu);
  return { ms: (user + system) / 1000, mb: (process.resourceUsage().maxRSS * 1024 - before.rss) / 1e6 };
});
