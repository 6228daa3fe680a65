import { openLoad } from "../load.js";
import { figures, verdict } from "../report.js";
import { loadTable, type Probe, probesFor, seededRandom, shuffled } from "../tables.js";
import { inHeats, inTurn, startWorker } from "../workers.js";

const TARGETS = { fastify: 0.92, express: 1.3, koa: 2.5 };
const SIDES = ["turnout", "own router"];
const WARM_UP_MS = 4000;
const ROUND_MS = 250;
const ROUNDS = 24;

/** With fewer in flight, the client's system calls set the pace and hide the server. */
const PIPELINE = 10;

/** Requests per second. */
async function measureLoad(port: number, probes: readonly Probe[], duration: number): Promise<number> {
  const trips = shuffled(probes, seededRandom(3)).map(({ method, url, index, params }) => ({
    request: `${method} ${url} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
    status: 200,
    body: JSON.stringify({ index, params }),
  }));
  const load = await openLoad(port);
  const started = performance.now();
  const sent = await load.send(trips, duration, PIPELINE).finally(load.close);
  return (sent * 1000) / (performance.now() - started);
}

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
