import { draw } from "turnout";
import { declareTable, loadTable, type Probe, probesFor, seededRandom, shuffled, type TableName } from "../tables.js";
import { answerWith } from "../workers.js";
import { CONTENDERS, type Contender, recognizing } from "./contenders.js";
import { plainContender, type RequestKind, railsProbes, railsRoutes } from "./rails-table.js";

const BATCH = 500;
const ROUND_MS = 120;
const WARM_UP_MS = 1500;

async function setUp(table: string, name: string): Promise<[Contender, Probe[]]> {
  if (table.startsWith("rails:")) {
    const routes = railsRoutes();
    return [name === "plain" ? plainContender(routes) : recognizing(routes), railsProbes(routes, table.slice(6) as RequestKind)];
  }
  const routes = await loadTable(table as TableName);
  if (name !== "turnout+globs") return [(CONTENDERS[name] as (typeof CONTENDERS)[string])(routes), probesFor(routes)];

  const withGlobs = draw((r) => {
    for (let count = 0; count < 50; count++) r.match(`archive${count}/*path`, "files#show", { via: "all" });
    declareTable(r, routes);
    r.match("*path", "pages#missing", { via: "all" });
  });
  return [recognizing(withGlobs), probesFor(routes).map((probe) => ({ ...probe, index: probe.index + 50 }))];
}

const [contender, probes] = await setUp(process.argv[2] as string, process.argv[3] as string);
const copies = Array.from({ length: Math.ceil(10_000 / probes.length) }, () => probes).flat();
const sequence = shuffled(copies, seededRandom(2)).map((probe) => ({ ...probe, bytes: Buffer.from(probe.url) }));
// Node's parser hands out one shared string per verb.
const VERBS = new Map(["GET", "POST", "PUT", "PATCH", "DELETE"].map((verb) => [verb, verb]));
let position = 0;

function timeBatch(methods: readonly string[], urls: readonly string[], found: unknown[]): number {
  const { find } = contender;
  const started = performance.now();
  for (let index = 0; index < BATCH; index++) found[index] = find(methods[index] as string, urls[index] as string);
  return performance.now() - started;
}

function check({ method, url, index, params }: Probe, found: unknown): void {
  const answer = found ? contender.read(found as never) : { index: -1, params: {} };
  const names = Object.keys(answer.params ?? {});
  const isRight = answer.index === index && names.length === Object.keys(params).length && names.every((name) => Reflect.get(answer.params ?? {}, name) === params[name]);
  if (!isRight) throw new Error(`${process.argv[3]} answers ${method} ${url} with ${JSON.stringify(answer)}`);
}

/** Nanoseconds per lookup. Each URL is a new string, so no hash or cache from an earlier lookup can help. */
function round(duration: number): number {
  let spent = 0;
  let count = 0;
  for (const end = performance.now() + duration; performance.now() < end; count += BATCH) {
    const batch = Array.from({ length: BATCH }, () => sequence[position++ % sequence.length] as (typeof sequence)[number]);
    const found = new Array<unknown>(BATCH).fill(null);
    spent += timeBatch(batch.map(({ method }) => VERBS.get(method) as string), batch.map(({ bytes }) => bytes.toString("latin1")), found);
    for (const [index, probe] of batch.entries()) check(probe, found[index]);
  }
  return (spent * 1e6) / count;
}

round(WARM_UP_MS);
answerWith(() => round(ROUND_MS));
