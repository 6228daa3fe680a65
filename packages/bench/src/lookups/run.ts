import { figures, verdict } from "../report.js";
import { loadTable } from "../tables.js";
import { inHeats, inTurn, startWorker, type Worker } from "../workers.js";
import { CONTENDERS } from "./contenders.js";
import { REQUEST_KINDS, railsRoutes } from "./rails-table.js";

const ROUNDS = 40;

async function heat(table: string, names: readonly string[]): Promise<number[]> {
  const workers: Worker[] = [];
  for (const name of names) workers.push(await startWorker(new URL("worker.js", import.meta.url), [table, name]));
  const times = await inTurn(
    ROUNDS,
    workers.map((worker) => () => worker.ask()),
  );
  for (const worker of workers) worker.stop();
  return times;
}

async function race(title: string, table: string, names: readonly string[]): Promise<number[]> {
  const times = await inHeats(() => heat(table, names));
  figures(`${title}, ns per lookup`, names, times);
  return times;
}

export async function lookups(): Promise<void> {
  for (const table of ["rest", "github", "aliases"] as const) {
    const [own = 0, ...peers] = await race(
      `${table} (${(await loadTable(table)).length} routes)`,
      table,
      Object.keys(CONTENDERS),
    );
    verdict("fastest peer ÷ turnout", Math.min(...peers) / own, { atLeast: 1.2 });
  }
}

export async function globs(): Promise<void> {
  const [plain = 0, withGlobs = 0] = await race("github with 50 globs and a catch-all", "github", [
    "turnout",
    "turnout+globs",
  ]);
  verdict("with ÷ without", withGlobs / plain, { atMost: 1.3 });
}

export async function rails(): Promise<void> {
  for (const kind of REQUEST_KINDS)
    await race(`Rails-shaped (${railsRoutes().table.length} routes), ${kind}`, `rails:${kind}`, ["turnout", "plain"]);
}
