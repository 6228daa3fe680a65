import { draw } from "turnout";
import { figures, verdict } from "../report.js";
import { inTurn, median, startWorker } from "../workers.js";
import type { StartUp } from "./worker.js";

const COLD_STARTS = 7;

/** Two contenders' medians. Each start is measured in a new process, as an app starts, and the two take turns. */
async function startUps(...contenders: [name: string, size: number][]): Promise<[StartUp, StartUp]> {
  const runs = contenders.map((): StartUp[] => []);
  for (let round = 0; round < COLD_STARTS; round++) {
    for (const [index, [name, size]] of contenders.entries()) {
      const worker = await startWorker(new URL("worker.js", import.meta.url), [name, String(size)]);
      runs[index]?.push(await worker.ask<StartUp>());
      worker.stop();
    }
  }
  const medians = runs.map((each) => ({
    ms: median(each.map(({ ms }) => ms)),
    megabytes: median(each.map(({ megabytes }) => megabytes)),
  }));
  return medians as [StartUp, StartUp];
}

export async function scaling(): Promise<void> {
  const [small, peer] = await startUps(["turnout", 1000], ["find-my-way", 1000]);
  figures("draw and first lookups, 1,000 routes, ms", ["turnout", "find-my-way"], [small.ms, peer.ms], 1);
  verdict("turnout ÷ find-my-way", small.ms / peer.ms, { atMost: 1 });

  const [medium, large] = await startUps(["turnout", 10_000], ["turnout", 100_000]);
  figures("draw and first lookups, ms", ["10,000 routes", "100,000 routes"], [medium.ms, large.ms]);
  verdict("100,000 ÷ 10,000", large.ms / medium.ms, { atMost: 12 });
  figures("heap, MB", ["10,000 routes", "100,000 routes"], [medium.megabytes, large.megabytes], 1);
  verdict("100,000 ÷ 10,000", large.megabytes / medium.megabytes, { atMost: 12 });
  verdict("MB for 10,000", medium.megabytes, { atMost: 30 });
}

const NEAR_MISSES: Readonly<Record<string, (length: number) => string>> = {
  "r/*a/x/*b/y/*c/z": (length) => `/r/${"x/y/".repeat(length / 4)}q`,
  ":a-:b-:c": (length) => `/${"a-".repeat(length / 2)}.x.y`,
};

export async function nearMisses(): Promise<void> {
  for (const [pattern, pathOf] of Object.entries(NEAR_MISSES)) {
    const routes = draw((r) => r.get(pattern, "pages#show"));
    const timer = (length: number) => async (): Promise<number> => {
      const bytes = Buffer.from(pathOf(length));
      const urls = Array.from({ length: 50 }, () => bytes.toString("latin1"));
      const started = performance.now();
      for (const url of urls) if (routes.recognize("GET", url)) throw new Error(`${pattern} took a near miss.`);
      return ((performance.now() - started) * 1000) / urls.length;
    };
    const [short = 0, long = 0] = await inTurn(31, [timer(1600), timer(16_000)]);
    figures(`near miss on ${pattern}, µs`, ["1,600 characters", "16,000 characters"], [short, long]);
    verdict("long ÷ short", long / short, { atMost: 15 });
  }
}
