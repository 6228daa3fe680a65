import { figures } from "../report.js";
import { inTurn, startWorker } from "../workers.js";

const CONTENDERS = ["one wildcard", "exposeRoutes", "Fastify's own routes"];
const SIZES = [1000, 5000];

/** Each start is in a fresh process, since a server starts with cold code. */
async function startOnce(contender: string, size: number): Promise<number> {
  const worker = await startWorker(new URL("worker.js", import.meta.url), [contender, String(size)]);
  const milliseconds = await worker.ask();
  worker.stop();
  return milliseconds;
}

/** What `exposeRoutes` costs at start-up. */
export async function fastifyStartup(): Promise<void> {
  for (const size of SIZES) {
    const times = await inTurn(
      3,
      CONTENDERS.map((contender) => () => startOnce(contender, size)),
    );
    figures(`Fastify with ${size} routes, from declaring them to the first answer, ms of CPU`, CONTENDERS, times);
  }
}
