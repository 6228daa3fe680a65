// `npm test` runs every test, but repeats fewer of them than FULL=1 does, so that it stays under two minutes.
const IS_FULL = Boolean(process.env.FULL);

/** These share their adapter with a host that always runs. */
const FULL_RUN_HOSTS = ["Express 4", "Koa 2", "Koa 3 over HTTP/2"];

export const chooseHosts = (hosts) => hosts.filter(({ name }) => IS_FULL || !FULL_RUN_HOSTS.includes(name));

/** For slow tests that differ only in a setting: the first stands for the others, except in a full run. */
export const variants = (all) => (IS_FULL ? all : all.slice(0, 1));

/** The cases for the host at `index` of `count`: all of them in a full run, and else its share. */
export const shareOf = (cases, index, count) => cases.filter((_, at) => IS_FULL || at % count === index);

/** fast-check's parameters. `numRuns` is for a full run. SEED and RUNS replace the two. */
export function runs(seed, numRuns) {
  return {
    seed: Number(process.env.SEED ?? seed),
    numRuns: Number(process.env.RUNS ?? (IS_FULL ? numRuns : Math.ceil(numRuns / 3))),
  };
}
