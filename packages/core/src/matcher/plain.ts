// A plain match has nothing to decode, split or test, and its route is sure to take the request. So its params are
// slices of the URL, as for `/users/7`. Most matches are plain.
import type { ActionName, Route } from "../route/route.js";
import type { Fields } from "../support/values.js";
import { type Candidate, createCandidate } from "./candidate.js";
import type { Entry } from "./entry.js";
import { type ParamsBuilder, paramsBuilder } from "./params.js";

/**
 * Four cells for each entry: its params builder, and its route with that route's defaults and action. Among 10,000
 * routes, fetching these from the entries' and routes' own objects made a lookup take 1.5 times as long.
 */
export type PlainRows = (ParamsBuilder | Route | Fields | ActionName | null | undefined)[];

export function plainRowsOf(entries: readonly Entry[]): PlainRows {
  return entries.flatMap(({ route }) => [undefined, route, route.defaults, route.action]);
}

/** The names of an entry's params, or `undefined` where no match of it is plain. */
export function plainNamesOf({ route, reader }: Entry): readonly string[] | undefined {
  return route.hasChecks || route.isDynamic || route.target.kind === "routes" ? undefined : reader?.plainNames;
}

/** For a path that ends with the key of the entry at `priority`, and has no dot or escape in a param. */
export function matchPlain(
  { entries, plainRows, offsets }: { entries: readonly Entry[]; plainRows: PlainRows; offsets: Int32Array },
  priority: number,
  url: string,
): Candidate | undefined {
  const row = 4 * priority;
  if (plainRows[row] === undefined) plainRows[row] = builderOf(entries[priority] as Entry);
  const build = plainRows[row] as ParamsBuilder | null;
  if (build === null) return undefined;
  const params = build(url, offsets, plainRows[row + 2] as Fields);
  return createCandidate(plainRows[row + 1] as Route, params, priority, plainRows[row + 3] as ActionName);
}

function builderOf(entry: Entry): ParamsBuilder | null {
  const names = plainNamesOf(entry);
  return names ? paramsBuilder(entry.route.defaults, names) : null;
}
