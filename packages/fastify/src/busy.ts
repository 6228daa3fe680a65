import { performance } from "node:perf_hooks";

/** At most this many calls in a row skip the reading. */
const MOST_SKIPS = 16;

const { nodeTiming } = performance;
let lastIdleTime = 0;
/** How many readings in a row have found that the event loop slept. */
let idleReadings = 0;
let skipsLeft = 0;

/**
 * Whether the event loop's idle time has stayed the same since it was last read. Reading it costs a few percent of a
 * small request, so the longer a server stays idle, the more calls skip the reading and answer `false`.
 */
export function isBusy(): boolean {
  if (skipsLeft > 0) {
    skipsLeft--;
    return false;
  }
  const before = lastIdleTime;
  // Other runtimes may not measure it.
  lastIdleTime = nodeTiming?.idleTime ?? Number.NaN;
  const hasSlept = lastIdleTime !== before;
  skipsLeft = hasSlept ? Math.min(idleReadings, MOST_SKIPS) : 0;
  idleReadings = hasSlept ? idleReadings + 1 : 0;
  return !hasSlept;
}
