import { setTimeout } from "node:timers/promises";
import { figures, verdict } from "../report.js";
import { seededRandom } from "../tables.js";
import { startWorker, type Worker } from "../workers.js";
import { type Client, http1Client, http2Client, send } from "./clients.js";
import { dropConnection } from "./connections.js";
import { planFor } from "./requests.js";
import { shutDownUnderLoad } from "./shutdown.js";
import type { Vitals } from "./worker.js";

const STAGES = 5;
const REQUESTS_PER_STAGE = Number(process.env.REQUESTS ?? 30_000) / STAGES;
const CLIENTS = 16;
const REQUESTS_PER_DROPPED_CONNECTION = 50;
const HOSTS = ["fastify", "express", "koa", "node", "fastify/http2", "koa/http2", "node/http2"];

/**
 * Good, bad and aborted requests and dropped connections on loopback, and then a shutdown under load. The heap is read
 * after each stage, once the sockets have closed. A server process that ends fails the run.
 */
export async function soak(): Promise<void> {
  for (const host of HOSTS) {
    const worker = await startWorker(new URL("worker.js", import.meta.url), host.split("/"));
    await soakHost(host, worker).finally(worker.stop);
  }
}

async function soakHost(host: string, worker: Worker): Promise<void> {
  const { port } = await worker.ask<Vitals>();
  if (!port) throw new Error(`The server for ${host} reported no port.`);
  const http2 = host.endsWith("http2");
  const openClient = (): Client => (http2 ? http2Client(port) : http1Client(port));
  const random = seededRandom(4);
  const stages: Vitals[] = [];
  let sent = 0;
  let dropped = 0;
  let wrong = 0;

  for (let stage = 1; stage <= STAGES; stage++) {
    const run = async (): Promise<void> => {
      const client = openClient();
      while (sent < stage * REQUESTS_PER_STAGE) {
        const plan = planFor(sent++, random());
        if (sent % REQUESTS_PER_DROPPED_CONNECTION === 0) await dropConnection(port, http2, dropped++);
        if (!(await send(client, plan)) && ++wrong <= 5) console.log(`  wrong answer to ${plan.path.slice(0, 60)}`);
      }
      client.close();
    };
    await Promise.all(Array.from({ length: CLIENTS }, run));
    await setTimeout(500);
    stages.push(await worker.ask<Vitals>());
  }

  const heaps = stages.map(({ megabytes }) => megabytes);
  figures(
    `soak on ${host}, heap in MB after each count of requests`,
    heaps.map((_, index) => `${(index + 1) * REQUESTS_PER_STAGE}:`),
    heaps,
    1,
  );
  verdict("wrong answers", wrong, { atMost: 0 });
  verdict("sockets and streams left open", Math.max(...stages.map(({ sockets, streams }) => sockets + streams)), {
    atMost: 0,
  });
  verdict("MB grown since the first stage", (heaps.at(-1) as number) - (heaps[0] as number), { atMost: 1 });
  await shutDownUnderLoad(worker, openClient);
}
