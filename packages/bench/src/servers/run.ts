import { figures, verdict } from "../report.js";
import { loadTable, type Probe, probesFor } from "../tables.js";
import { inHeats, inTurn, startWorker } from "../workers.js";
import { measureLoad } from "./load.js";

const TARGETS = { fastify: 0.92, express: 1.3, koa: 2.5 };
const SIDES = ["turnout", "own router"];
const WARM_UP_MS = 4000;
const ROUND_MS = 250;
const ROUNDS = 24;

/** Seconds per request on each side. */
async function heat(host: string, probes: readonly Probe[]): Promise<number[]> {
  const workers = await Promise.all(
    SIDES.map((side) => startWorker(new URL("worker.js", import.meta.url), [host, side])),
  );
  const ports = await Promise.all(workers.map((worker) => worker.ask("port")));
  for (const port of ports) await measureLoad(port, probes, WARM_UP_MS);
  const times = await inTurn(
    ROUNDS,
    ports.map((port) => async () => 1 / (await measureLoad(port, probes, ROUND_MS))),
  );
  for (const worker of workers) worker.stop();
  return times;
}

export async function servers(): Promise<void> {
  const probes = probesFor(await loadTable("github"));
  for (const [host, atLeast] of Object.entries(TARGETS)) {
    const rates = (await inHeats(() => heat(host, probes))).map((seconds) => 1 / seconds);
    figures(`${host} on the github table, requests/s`, SIDES, rates);
    verdict("turnout ÷ own router", (rates[0] as number) / (rates[1] as number), { atLeast });
  }
}
