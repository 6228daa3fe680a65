import { draw } from "turnout";
import { declareTable, loadTable, type Probe, probesFor, seededRandom, shuffled, type TableName } from "../tables.js";
import { answerWith } from "../workers.js";
import { CONTENDERS, type Contender, recognizing } from "./contenders.js";
import { plainContender, type RequestKind, railsProbes, railsRoutes } from "./rails-table.js";

const BATCH = 500;
const ROUND_MS = 30;
const WARM_UP_MS = 1500;

async function setUp(table: string, name: string): Promise<[Contender, Probe[]]> {
  if (table.startsWith("rails:")) {
    const routes = railsRoutes();
    return [
      name === "plain" ? plainContender(routes) : recognizing(routes),
      railsProbes(routes, table.slice(6) as RequestKind),
    ];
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
// Node's parser hands out one shared string per verb.
const VERBS = new Map(["GET", "POST", "PUT", "PATCH", "DELETE"].map((verb) => [verb, verb]));
const requests = probes.map(({ method, url, index, params }) => ({
  method: VERBS.get(method) as string,
  bytes: Buffer.from(url),
  index,
  params: Object.entries(params),
}));
// In random order, so that the processor cannot learn the sequence.
const sequence = shuffled(
  Array.from({ length: Math.ceil(10_000 / requests.length) }, () => requests).flat(),
  seededRandom(2),
);
const methods = new Array<string>(BATCH).fill("");
let position = 0;

function timeBatch(urls: readonly string[], found: unknown[]): number {
  const { find } = contender;
  const started = performance.now();
  for (let index = 0; index < BATCH; index++) found[index] = find(methods[index] as string, urls[index] as string);
  return performance.now() - started;
}

function check({ method, bytes, index, params }: (typeof requests)[number], found: unknown): void {
  const answer = found ? contender.read(found as never) : { index: -1, params: undefined };
  let count = 0;
  for (const name in answer.params) if (name !== "controller" && name !== "action") count++;
  if (
    answer.index === index &&
    count === params.length &&
    params.every(([name, value]) => answer.params?.[name] === value)
  )
    return;
  throw new Error(`${process.argv[3]} answers ${method} ${bytes} with ${JSON.stringify(answer)}`);
}

/** Milliseconds for one batch. Each URL is a new string, so no hash or cache from an earlier lookup can help. */
function runBatch(): number {
  const requestAt = (index: number): (typeof requests)[number] =>
    sequence[(position + index) % sequence.length] as (typeof requests)[number];
  const urls = new Array<string>(BATCH).fill("");
  const found = new Array<unknown>(BATCH).fill(null);
  for (let index = 0; index < BATCH; index++) {
    methods[index] = requestAt(index).method;
    urls[index] = requestAt(index).bytes.toString("latin1");
  }
  const spent = timeBatch(urls, found);
  for (let index = 0; index < BATCH; index++) check(requestAt(index), found[index]);
  position += BATCH;
  return spent;
}

/** Nanoseconds per lookup. */
function round(duration: number): number {
  let spent = 0;
  let count = 0;
  for (const end = performance.now() + duration; performance.now() < end; count += BATCH) spent += runBatch();
  return (spent * 1e6) / count;
}

round(WARM_UP_MS);
answerWith(() => round(ROUND_MS));
