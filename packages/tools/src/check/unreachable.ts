import { describeRoute, type Route, type RouteTable } from "#core";
import { formatSource } from "#core/tooling";
import type { Passing } from "./code.js";
import { findCover, type Proofs } from "./cover.js";
import { Rivals } from "./rivals.js";

/** Why no request reaches a route. */
export interface Shadow {
  readonly cover: readonly Route[];
  /** False where a route of the cover might hand requests on. */
  readonly isProven: boolean;
  readonly message: string;
}

/** The routes of one table whose requests all go to earlier routes. */
export function findShadows(table: RouteTable, passingOf: (route: Route) => Passing): Map<Route, Shadow> {
  const shadows = new Map<Route, Shadow>();
  // `certain` holds the earlier routes that never pass a request on. `likely` adds those whose code does not show it.
  const certain = new Rivals();
  const likely = new Rivals();
  const proofs: Proofs = new Map();
  const doubts = new Map<Route, string>();

  for (const route of table.routes) {
    const likelyCover = findCover(route, likely, proofs);
    const provenCover = likelyCover?.some((rival) => doubts.has(rival))
      ? findCover(route, certain, proofs)
      : likelyCover;
    const cover = provenCover ?? likelyCover;
    if (cover) shadows.set(route, { cover, isProven: cover === provenCover, message: describe(cover, doubts) });

    // A covered route adds nothing to its cover. Leaving it out keeps many copies of one route cheap.
    if (provenCover || runsUserConstraint(route)) continue;
    const passing = passingOf(route);
    if (passing === "may") continue;
    if (passing === "never") certain.add(route);
    else doubts.set(route, passing.unknown);
    if (!likelyCover) likely.add(route);
  }
  return shadows;
}

/** Such a constraint may refuse any request, so its route covers nothing. */
function runsUserConstraint({ rules, segments, conditions }: Route): boolean {
  return (
    rules.length > 0 ||
    Object.values(segments).some(({ test }) => test) ||
    conditions.some(({ declared }) => typeof declared === "function")
  );
}

function describe(cover: readonly Route[], doubts: ReadonlyMap<Route, string>): string {
  const rivals = cover.map(({ record }) => `${describeRoute(record)} (${formatSource(record.source)})`).join(" and ");
  const fact = `${rivals} ${cover.length > 1 ? "take" : "takes"} all its requests first.`;
  const doubtful = cover.find((rival) => doubts.has(rival));
  if (!doubtful) return `This route can never match: ${fact} Declare it earlier, or remove it.`;
  return `This route may be unreachable: ${fact} It is reached only if ${describeRoute(doubtful.record)} passes them on: ${doubts.get(doubtful)}. Unless that is meant, declare it earlier.`;
}
