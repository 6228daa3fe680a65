import { figures, verdict } from "../report.js";
import { loadTable } from "../tables.js";
import { inHeats, inTurn, startWorker, type Worker } from "../workers.js";
import { CONTENDERS } from "./contenders.js";
import { railsRoutes } from "./rails-table.js";
import { HOST_COUNTS, type SuiteName } from "./suites.js";

const IS_QUICK = Boolean(process.env.QUICK);
const ROUNDS = IS_QUICK ? 60 : 200;

/** By row, the nanoseconds per lookup of each contender that runs it, in the order of `names`. */
async function race(suite: SuiteName, names: readonly string[]): Promise<Map<string, Map<string, number>>> {
  let runs: { row: string; name: string; worker: Worker }[] = [];
  async function heat(): Promise<number[]> {
    runs = [];
    for (const name of names) {
      const worker = await startWorker(new URL("worker.js", import.meta.url), [suite, name]);
      for (const row of await worker.ask<string[]>("rows")) runs.push({ row, name, worker });
    }
    const times = await inTurn(
      ROUNDS,
      runs.map(
        ({ row, worker }) =>
          () =>
            worker.ask(row),
      ),
    );
    for (const { worker } of runs) worker.stop();
    return times;
  }
  const times = await (IS_QUICK ? heat() : inHeats(heat));
  const rows = new Map<string, Map<string, number>>();
  for (const [index, { row, name }] of runs.entries()) {
    rows.set(row, (rows.get(row) ?? new Map()).set(name, times[index] as number));
  }
  return rows;
}

/** Prints one row, and gives its times. */
function show(title: string, times: ReadonlyMap<string, number> = new Map()): number[] {
  figures(`${title}, ns per lookup`, [...times.keys()], [...times.values()]);
  return [...times.values()];
}

export async function lookups(): Promise<void> {
  for (const table of ["rest", "github", "aliases"] as const) {
    const rows = await race(table, Object.keys(CONTENDERS));
    const [own = 0, ...peers] = show(`${table} (${(await loadTable(table)).length} routes)`, rows.get("hits"));
    verdict("fastest peer ÷ turnout", Math.min(...peers) / own, { atLeast: 1.2 });
  }
}

export async function globs(): Promise<void> {
  const rows = await race("github", ["turnout", "turnout+globs"]);
  const [plain = 0, withGlobs = 0] = show("github with 50 globs and a catch-all", rows.get("hits"));
  verdict("with ÷ without", withGlobs / plain, { atMost: 1.3 });
}

export async function rails(): Promise<void> {
  for (const [kind, times] of await race("rails", ["turnout", "plain"])) {
    show(`Rails-shaped (${railsRoutes().table.length} routes), ${kind}`, times);
  }
}

/** Globs, escapes, trailing slashes and misses, against the peers. */
export async function urls(): Promise<void> {
  for (const [row, times] of await race("urls", ["turnout", "find-my-way", "memoirist", "rou3"])) {
    const [own = 0, findMyWay = 0] = show(`GitHub's GET routes, ${row}`, times);
    verdict("turnout ÷ find-my-way", own / findMyWay, { atMost: row === "a glob" || row === "a short miss" ? 1.5 : 1 });
  }
}

/** The kinds of pattern that the peers lack, against a plain lookup. */
export async function patterns(): Promise<void> {
  let plain: number | undefined;
  for (const [row, times] of await race("patterns", ["turnout"])) {
    const [own = 0] = show(row, times);
    if (plain !== undefined) verdict("÷ a plain lookup", own / plain, { atMost: 2 });
    plain ??= own;
  }
}

export async function hostLookups(): Promise<void> {
  for (const [key, times] of await race("hosts", HOST_COUNTS.map(String))) {
    const [few = 0, many = 0] = show(`two routes for each ${key}, by their number`, times);
    verdict(`${HOST_COUNTS[1]} ÷ ${HOST_COUNTS[0]}`, many / few, { atMost: 1.5 });
  }
}
