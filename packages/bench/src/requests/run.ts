import type { Transport } from "../hosts.js";
import { figures, verdict } from "../report.js";
import { inHeats, inTurn, median, startWorker, type Worker } from "../workers.js";
import { CLIENTS, type Client } from "./clients.js";
import { SAMPLES, SMALL_WORKS, type Work } from "./samples.js";

type Contender = readonly [side: "own" | "turnout", host: string, atLeast?: number];

interface Race {
  /** The first is the yardstick: the host's own router, or for fetch, Hono. */
  readonly contenders: readonly [Contender, ...Contender[]];
  /** A fetch handler has none. */
  readonly client?: keyof typeof CLIENTS;
  readonly transport?: Transport;
  readonly works?: readonly Work[];
}

const onFastify = (atLeast?: number): Race["contenders"] => [
  ["own", "fastify"],
  ["turnout", "fastify", atLeast],
  ["turnout", "exposeRoutes", atLeast],
  ["turnout", "node", atLeast],
];
const onOtherHosts = (atLeast?: number): Race[] =>
  ["express", "koa", "fetch"].map((host) => ({
    contenders: [
      ["own", host],
      ["turnout", host, atLeast],
    ],
    client: host === "fetch" ? undefined : "at full load",
  }));

const SMALL_RACES: readonly Race[] = [
  { contenders: [...onFastify(1), ["turnout", "noBatch"], ["own", "waitingFastify"]], client: "at full load" },
  { contenders: onFastify(0.8), client: "on one connection" },
  { contenders: onFastify(), client: "with time to spare", works: ["all"] },
  { contenders: onFastify(), client: "at full load over TLS", transport: "tls", works: ["all"] },
  { contenders: onFastify(), client: "at full load over HTTP/2", transport: "http2", works: ["all"] },
  ...onOtherHosts(1),
];
const MIXED_RACES: readonly Race[] = [
  { contenders: onFastify(), client: "at full load" },
  { contenders: onFastify(), client: "on one connection" },
  ...onOtherHosts(),
];

/** For each contender, shared among the race's kinds of work. */
const WARM_UP_ROUNDS = 200;
const ROUNDS = 50;
/** Short, because the machine's speed changes within a tenth of a second. */
const ROUND_MS = 25;
const HEATS = Number(process.env.HEATS ?? 3);

/** Microseconds of the server's CPU per request. */
async function round(worker: Worker, client: Client | undefined, work: Work): Promise<number> {
  if (!client) return worker.ask(work);
  const before = await worker.ask("cpu");
  const sent = await client.send(SAMPLES[work], ROUND_MS);
  return ((await worker.ask("cpu")) - before) / sent;
}

/**
 * One process per contender serves all the kinds of work, as an app would. Gives, for each kind, the host's own
 * time and then each other contender's rate as a share of the host's.
 */
async function heat(
  app: string,
  { contenders, client, transport = "http", works = SMALL_WORKS }: Race,
): Promise<number[]> {
  const workers = await Promise.all(
    contenders.map(([side, host]) => startWorker(new URL("worker.js", import.meta.url), [app, side, host, transport])),
  );
  const clients = client ? await Promise.all(workers.map((worker) => worker.ask("port").then(CLIENTS[client]))) : [];
  const rounds = works.flatMap((work) => workers.map((worker, index) => () => round(worker, clients[index], work)));
  await inTurn(WARM_UP_ROUNDS / works.length, rounds);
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

/** HOSTS=fastify,koa runs only those hosts' races, and LOAD="one connection" only those with that client. */
async function runRaces(app: "small" | "mixed", races: readonly Race[]): Promise<void> {
  for (const race of races) {
    const { contenders, client = "with no socket", works = SMALL_WORKS } = race;
    const [[, own], ...others] = contenders;
    if (process.env.HOSTS?.split(",").includes(own) === false || !client.endsWith(process.env.LOAD ?? "")) continue;
    const results = await inHeats(() => heat(app, race), HEATS);
    const name = own === "fetch" ? "Hono" : `${own}'s own`;
    for (const work of works) {
      const [microseconds = 0, ...shares] = results.splice(0, contenders.length);
      figures(`${work} ${client}, requests per second of CPU`, [name], [1e6 / microseconds]);
      for (const [index, [, host, atLeast]] of others.entries()) {
        const [label, share] = [`${host} ÷ ${name}`, shares[index] as number];
        if (atLeast === undefined) console.log(`  ${label}: ${share.toFixed(2)}`);
        else verdict(label, share, { atLeast });
      }
    }
  }
}

/** Whole requests on a small app. */
export const requests = (): Promise<void> => runRaces("small", SMALL_RACES);

/** Whole requests of several kinds on a Rails-shaped app. */
export const mixed = (): Promise<void> =>
  runRaces(
    "mixed",
    MIXED_RACES.map((race) => ({ ...race, works: ["mixed"] })),
  );
