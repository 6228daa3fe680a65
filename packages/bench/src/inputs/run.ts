import { verdict } from "../report.js";
import { startWorker } from "../workers.js";
import { SHAPES, type Shape } from "./shapes.js";

interface Cost {
  /** The server's CPU time, on all its threads. */
  readonly ms: number;
  /** How far its resident memory rose at the peak. */
  readonly mb: number;
}

/** Smaller costs are mostly noise, and would make any ratio. */
const FLOOR: Cost = { ms: 10, mb: 5 };

/** One request to a fresh `turnout/node` server, after a small one that loads the code. */
async function measure(name: string, shape: Shape, size: number): Promise<Cost> {
  const worker = await startWorker(new URL("./worker.js", import.meta.url), [name]);
  try {
    const url = `http://127.0.0.1:${await worker.ask("port")}/input`;
    const post = (body: string): Promise<Response> =>
      fetch(url, { method: "POST", headers: { "content-type": shape.type }, body });
    await (await post(shape.create(1000))).text();
    await worker.ask("start");
    const response = await post(shape.create(size));
    const text = await response.text();
    if (response.status !== shape.status) throw new Error(`${name}: got ${response.status} ${text.slice(0, 200)}`);
    return await worker.ask<Cost>("stop");
  } finally {
    worker.stop();
  }
}

/** What the costliest bodies take at 100 KB and at 1 MB. `only` picks shapes by name. */
export async function inputs(only = /./): Promise<void> {
  console.log("Costly bodies: server CPU time and peak memory, at 100 KB → 1 MB");
  const costs: [small: Cost, large: Cost][] = [];
  for (const [name, shape] of Object.entries(SHAPES).filter(([name]) => only.test(name))) {
    const pair: [Cost, Cost] = [await measure(name, shape, 100_000), await measure(name, shape, 1_000_000)];
    const both = (key: keyof Cost): string => pair.map((cost) => cost[key].toFixed(0)).join(" → ");
    console.log(`  ${name}: ${both("ms")} ms, ${both("mb")} MB`);
    costs.push(pair);
  }
  const growth = (key: keyof Cost): number =>
    Math.max(...costs.map(([small, large]) => large[key] / Math.max(small[key], FLOOR[key])));
  verdict("most time at 1 MB, ms", Math.max(...costs.map(([, large]) => large.ms)), { atMost: 500 });
  verdict("most memory at 1 MB, MB", Math.max(...costs.map(([, large]) => large.mb)), { atMost: 100 });
  verdict("steepest growth in time", growth("ms"), { atMost: 15 });
  verdict("steepest growth in memory", growth("mb"), { atMost: 15 });
}
