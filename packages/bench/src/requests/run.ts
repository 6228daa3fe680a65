import { figures, verdict } from "../report.js";
import { inHeats, inTurn, median, startWorker, type Worker } from "../workers.js";
import { CLIENTS, type Client } from "./clients.js";
import { samplesOf, WORK, type WorkName } from "./work.js";

interface Race {
  /** The host whose own router is the yardstick. For fetch, that is Hono. */
  readonly own: string;
  readonly turnout: readonly string[];
  readonly atLeast: number;
  /** A fetch handler has none. */
  readonly client?: keyof typeof CLIENTS;
}

const RACES: readonly Race[] = [
  { own: "fastify", turnout: ["fastify", "exposeRoutes", "node"], atLeast: 0.9, client: "at full load" },
  { own: "fastify", turnout: ["fastify", "exposeRoutes", "node"], atLeast: 0.9, client: "with time to spare" },
  { own: "fastify", turnout: ["fastify", "exposeRoutes", "node"], atLeast: 0.9, client: "on one connection" },
  { own: "express", turnout: ["express"], atLeast: 1, client: "at full load" },
  { own: "koa", turnout: ["koa"], atLeast: 1, client: "at full load" },
  { own: "fetch", turnout: ["fetch"], atLeast: 1 },
];
const WORKS = Object.keys(WORK) as WorkName[];
const WARM_UP_ROUNDS = 40;
const ROUNDS = 50;
/** Short, because the machine's speed changes within a tenth of a second. */
const ROUND_MS = 25;
const HEATS = 5;

/** Microseconds of the server's CPU per request. */
async function round(worker: Worker, client: Client | undefined, work: WorkName): Promise<number> {
  if (!client) return worker.ask(work);
  const samples = samplesOf(work);
  const before = await worker.ask("cpu");
  const sent = await client.send(samples, ROUND_MS);
  return ((await worker.ask("cpu")) - before) / sent;
}

/**
 * One process per contender serves all the kinds of work, as an app would. Gives, for each kind, the host's own
 * time and then each other contender's rate as a share of the host's.
 */
async function heat({ own, turnout, client }: Race): Promise<number[]> {
  const sides = [["own", own], ...turnout.map((host) => ["turnout", host])];
  const workers = await Promise.all(sides.map((args) => startWorker(new URL("worker.js", import.meta.url), args)));
  const clients = client ? await Promise.all(workers.map((worker) => worker.ask("port").then(CLIENTS[client]))) : [];
  const rounds = WORKS.flatMap((work) => workers.map((worker, index) => () => round(worker, clients[index], work)));
  await inTurn(WARM_UP_ROUNDS, rounds);
  const passes: number[][] = [];
  for (let pass = 0; pass < ROUNDS; pass++) passes.push(await inTurn(1, rounds));
  for (const each of clients) each.close();
  for (const worker of workers) worker.stop();
  // The machine's speed drifts, so each round is compared with the host's own from the same moment.
  return rounds.map((_, index) => {
    const yardstick = (times: number[]): number => times[index - (index % workers.length)] as number;
    return index % workers.length === 0
      ? median(passes.map(yardstick))
      : median(passes.map((times) => yardstick(times) / (times[index] as number)));
  });
}

/** Whole requests on a small app. HOSTS=fastify,koa runs only those races. */
export async function requests(): Promise<void> {
  for (const race of RACES.filter(({ own }) => process.env.HOSTS?.split(",").includes(own) ?? true)) {
    const results = await inHeats(() => heat(race), HEATS);
    const name = race.own === "fetch" ? "Hono" : `${race.own}'s own`;
    for (const work of WORKS) {
      const [microseconds = 0, ...shares] = results.splice(0, race.turnout.length + 1);
      figures(`${work} ${race.client ?? "with no socket"}, requests per second of CPU`, [name], [1e6 / microseconds]);
      for (const [index, host] of race.turnout.entries())
        verdict(`${host} ÷ ${name}`, shares[index] as number, { atLeast: race.atLeast });
    }
  }
}
