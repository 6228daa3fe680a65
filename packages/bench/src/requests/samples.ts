import { mixedSamples } from "./mixed/work.js";
import { type Sample, samplesOf, WORK, type WorkName } from "./work.js";

export const SMALL_WORKS = Object.keys(WORK) as WorkName[];

const small = Object.fromEntries(SMALL_WORKS.map((work) => [work, samplesOf(work)])) as Record<WorkName, Sample[]>;

/** The requests of each row. */
export const SAMPLES = {
  ...small,
  /** The five kinds of the small app, in turn. */
  all: small.param.flatMap((_, index) => SMALL_WORKS.map((work) => small[work][index] as Sample)),
  mixed: mixedSamples(),
};

export type Work = keyof typeof SAMPLES;
