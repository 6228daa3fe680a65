import { CONTENDERS } from "../lookups/contenders.js";
import { loadTable, probesFor, type TableRoute } from "../tables.js";
import { answerWith, heapAfterGc } from "../workers.js";

export interface StartUp {
  readonly ms: number;
  readonly megabytes: number;
}

/** The github table, repeated under `/v0`, `/v1` and so on until it has `size` routes. */
async function tableOf(size: number): Promise<TableRoute[]> {
  const github = await loadTable("github");
  return Array.from({ length: size }, (_, index) => {
    const { method, path } = github[index % github.length] as TableRoute;
    return { method, path: `/v${Math.floor(index / github.length)}${path}`.replace(/\/$/, "") };
  });
}

const routes = await tableOf(Number(process.argv[3]));
// One lookup per verb, since each verb's index is built when it is first needed.
const probes = [...new Map(probesFor(routes).map((probe) => [probe.method, probe])).values()];
const create = CONTENDERS[process.argv[2] as string] as (typeof CONTENDERS)[string];
const kept: unknown[] = [];

answerWith((): StartUp => {
  const before = heapAfterGc();
  const started = performance.now();
  const contender = create(routes);
  for (const { method, url, index } of probes) {
    const found = contender.find(method, url);
    if (!found || contender.read(found).index !== index) throw new Error(`Wrong answer to ${method} ${url}`);
  }
  const ms = performance.now() - started;
  kept.push(contender);
  return { ms, megabytes: (heapAfterGc() - before) / 1e6 };
});
