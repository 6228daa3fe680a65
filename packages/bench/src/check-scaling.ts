import { draw, type Mapper } from "turnout";
import { check } from "turnout/tools";
import { figures, verdict } from "./report.js";

const answer = (): string => "";

interface Table {
  /** Declares two routes. */
  declare(r: Mapper, n: number): void;
  /** How many of `pairs` pairs have a route that is never reached. */
  unreachable?(pairs: number): number;
}

function onHost(r: Mapper, n: number, paths: readonly string[]): void {
  r.constraints({ host: `site${n}.example.com` }, () => {
    for (const path of paths) r.get(path, answer, { as: null });
  });
}

const TABLES: Readonly<Record<string, Table>> = {
  "about and :slug on each host": { declare: (r, n) => onHost(r, n, ["about", ":slug"]) },
  ":slug before about on each host": {
    declare: (r, n) => onHost(r, n, [":slug", "about"]),
    unreachable: (pairs) => pairs,
  },
  resources: { declare: (r, n) => r.resources(`thing${n}s`, { only: ["index", "show"] }) },
  "leading globs and locales": {
    declare: (r, n) => [r.get(`*path/edit${n}`, answer), r.get(`(:locale)/page${n}`, answer)],
  },
  "one pattern, told apart by constraints": {
    declare: (r, n) => [
      r.get("a/:slug", answer, { slug: new RegExp(`post${n}`) }),
      r.get("b/:slug", answer, { constraints: (request) => request.query.n === String(n) }),
    ],
  },
  "copies of two routes": {
    declare: (r) => [r.get("a", answer), r.get("b/:id", answer)],
    unreachable: (pairs) => 2 * (pairs - 1),
  },
};

const LARGE = 10_000;

/** Numbers never repeat, so no set gains from the patterns that another has compiled. */
let declared = 0;

/** CPU milliseconds for one `check`. Small sets are checked ten at a time, so that both sizes leave as much garbage. */
function measure({ declare, unreachable }: Table, size: number): number {
  const sets = Array.from({ length: LARGE / size }, () =>
    draw((r) => {
      for (let n = 0; n < size / 2; n++) declare(r, declared++);
    }),
  );
  const started = process.cpuUsage();
  const counts = sets.map((routes) => check(routes).length);
  const { user, system } = process.cpuUsage(started);
  if (counts.some((count) => count !== (unreachable?.(size / 2) ?? 0)))
    throw new Error(`check gave ${counts} findings`);
  return (user + system) / 1000 / sets.length;
}

export function checkScaling(): void {
  for (const [name, table] of Object.entries(TABLES)) {
    const rounds = [1, 2, 3].map(() => [measure(table, LARGE / 10), measure(table, LARGE)] as const);
    const small = Math.min(...rounds.map(([time]) => time));
    const large = Math.min(...rounds.map(([, time]) => time));
    figures(`check, ${name}, CPU ms`, ["1,000 routes", "10,000 routes"], [small, large]);
    verdict("10,000 ÷ 1,000", large / small, { atMost: 15 });
  }
}
