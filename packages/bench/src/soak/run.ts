import { Agent } from "node:http";
import { setTimeout } from "node:timers/promises";
import { WITH_TURNOUT } from "../hosts.js";
import { figures, verdict } from "../report.js";
import { seededRandom } from "../tables.js";
import { startWorker } from "../workers.js";
import { sendOne } from "./requests.js";
import type { Vitals } from "./worker.js";

const STAGES = 5;
const REQUESTS_PER_STAGE = 40_000;
const CLIENTS = 16;

/** Good, bad and aborted requests on loopback. The heap is read after each stage, once the sockets have closed. */
export async function soak(): Promise<void> {
  for (const host of Object.keys(WITH_TURNOUT)) {
    const worker = await startWorker(new URL("worker.js", import.meta.url), [host]);
    const { port } = await worker.ask<Vitals>();
    const random = seededRandom(4);
    const stages: Vitals[] = [];
    let sent = 0;
    let wrong = 0;

    for (let stage = 1; stage <= STAGES; stage++) {
      const agent = new Agent({ keepAlive: true });
      const client = async (): Promise<void> => {
        while (sent < stage * REQUESTS_PER_STAGE) if (!(await sendOne(port, agent, sent++, random()))) wrong++;
      };
      await Promise.all(Array.from({ length: CLIENTS }, client));
      agent.destroy();
      await setTimeout(500);
      stages.push(await worker.ask<Vitals>());
    }
    worker.stop();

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
  }
}
