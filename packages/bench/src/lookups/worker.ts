import { seededRandom, shuffled } from "../tables.js";
import { answerWith } from "../workers.js";
import type { Contender } from "./contenders.js";
import { type Case, SUITES, type SuiteName } from "./suites.js";

const BATCH = 500;
/** Short, so that some rounds fall between the turns of other processes. */
const ROUND_MS = 2;
const WARM_UP_MS = 1000;

// Node's parser hands out one shared string per verb.
const VERBS = new Map(["GET", "POST", "PUT", "PATCH", "DELETE"].map((verb) => [verb, verb]));

interface Request {
  readonly method: string;
  readonly bytes: Buffer;
  readonly index: number;
  readonly params: readonly (readonly [string, string])[];
}

function timeBatch({ find }: Contender, methods: readonly string[], urls: readonly string[], found: unknown[]): number {
  const started = performance.now();
  for (let index = 0; index < BATCH; index++) found[index] = find(methods[index] as string, urls[index] as string);
  return performance.now() - started;
}

function check(contender: Contender, { method, bytes, index, params }: Request, found: unknown): void {
  const answer = found ? contender.read(found as never) : { index: -1, params: undefined };
  let count = 0;
  for (const name in answer.params) if (name !== "controller" && name !== "action") count++;
  const hasParams = count === params.length && params.every(([name, value]) => answer.params?.[name] === value);
  if (answer.index === index && hasParams) return;
  throw new Error(`${process.argv[3]} answers ${method} ${bytes} with ${JSON.stringify(answer)}`);
}

/** Gives a function that runs the case for some milliseconds, and gives the nanoseconds per lookup. */
function timerOf({ contender, probes }: Case): (duration: number) => number {
  const requests = probes.map(({ method, url, index, params }): Request => {
    return { method: VERBS.get(method) as string, bytes: Buffer.from(url), index, params: Object.entries(params) };
  });
  // In random order, so that the processor cannot learn the sequence.
  const repeated = Array.from({ length: Math.ceil(10_000 / requests.length) }, () => requests).flat();
  const sequence = shuffled(repeated, seededRandom(2));
  const methods = new Array<string>(BATCH).fill("");
  let position = 0;
  const requestAt = (index: number): Request => sequence[(position + index) % sequence.length] as Request;

  /** Each URL is a new string, so no hash or cache from an earlier lookup can help. */
  function runBatch(): number {
    const urls = new Array<string>(BATCH).fill("");
    const found = new Array<unknown>(BATCH).fill(null);
    for (let index = 0; index < BATCH; index++) {
      methods[index] = requestAt(index).method;
      urls[index] = requestAt(index).bytes.toString("latin1");
    }
    const spent = timeBatch(contender, methods, urls, found);
    for (let index = 0; index < BATCH; index++) check(contender, requestAt(index), found[index]);
    position += BATCH;
    return spent;
  }

  return (duration) => {
    const end = performance.now() + duration;
    let spent = 0;
    let count = 0;
    for (; count === 0 || performance.now() < end; count += BATCH) spent += runBatch();
    return (spent * 1e6) / count;
  };
}

const cases = await SUITES[process.argv[2] as SuiteName](process.argv[3] as string);
const timers = new Map(Object.entries(cases).map(([row, each]) => [row, timerOf(each)]));

// The rows warm up together, as a server meets all kinds of URL.
for (const start = process.cpuUsage(); process.cpuUsage(start).user < WARM_UP_MS * 1000; ) {
  for (const timer of timers.values()) timer(ROUND_MS);
}
answerWith((row) => {
  if (row === "rows") return [...timers.keys()];
  // Untimed, or a row would gain or lose by what the one before it has left in the processor's caches.
  timers.get(row)?.(ROUND_MS);
  return timers.get(row)?.(ROUND_MS);
});
