import { fork } from "node:child_process";

const NODE_FLAGS = ["--expose-gc", "--import", new URL("steady-ticks.js", import.meta.url).href];

/** A process of its own, so that no contender warms or pollutes the engine for another. */
export interface Worker {
  ask<Answer = number>(question?: string): Promise<Answer>;
  stop(): void;
}

export async function startWorker(file: URL, args: readonly string[]): Promise<Worker> {
  const child = fork(file, args, { execArgv: NODE_FLAGS });
  const nextMessage = <Answer>(): Promise<Answer> =>
    new Promise((resolve, reject) => {
      const died = (): void => reject(new Error(`The worker for ${args.join(" ")} stopped.`));
      child.once("exit", died).once("message", (message) => {
        child.off("exit", died);
        resolve(message as Answer);
      });
    });
  await nextMessage();
  return {
    ask<Answer>(question = "round"): Promise<Answer> {
      child.send(question);
      return nextMessage<Answer>();
    },
    stop: () => void child.kill(),
  };
}

/** The worker's side. */
export function answerWith(answer: (question: string) => unknown): void {
  process.on("message", async (question: string) => process.send?.(await answer(question)));
  process.on("disconnect", () => process.exit());
  process.send?.("ready");
}

/**
 * Runs each contender's rounds in turn, so that a slow spell of the machine hits them all. Each gives a time.
 * A disturbance only ever adds to it, so the lower quartile stands for the contender.
 */
export async function inTurn(rounds: number, contenders: readonly (() => Promise<number>)[]): Promise<number[]> {
  const results = contenders.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of contenders.entries()) results[index]?.push(await run());
  }
  return results.map((times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 4)] as number);
}

/** One process can be a tenth faster than its twin for its whole life, so a race is run in several. Gives the medians. */
export async function inHeats(heat: () => Promise<number[]>, count = 3): Promise<number[]> {
  const heats: number[][] = [];
  while (heats.length < count) heats.push(await heat());
  return (heats[0] as number[]).map((_, index) => median(heats.map((times) => times[index] as number)));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] as number;
}

export function heapAfterGc(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
