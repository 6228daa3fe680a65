// A plain match has nothing to decode, split or test: its params are slices of the URL, as for `/users/7`.
import type { Route } from "../route/route.js";
import type { Fields } from "../support/values.js";
import { type Candidate, createCandidate } from "./candidate.js";
import type { Entry } from "./entry.js";
import type { ParamsBuilder } from "./params.js";

/**
 * For each entry in turn: its route, its defaults, and its params builder. Among 10,000 routes, reading these from one
 * array in place of the entries' own objects saves a third of a lookup, which is spent waiting for memory.
 */
export type PlainRows = (Route | Fields | ParamsBuilder | null | undefined)[];

export function plainRowsOf(entries: readonly Entry[]): PlainRows {
  return entries.flatMap(({ route }) => [route, route.defaults, undefined]);
}

/** The builder for an entry's plain matches, or `null` where it has none. */
export function plainBuilderOf(entry: Entry): ParamsBuilder | null {
  return entry.reader?.isPlain && !entry.byHostname ? entry.reader.build : null;
}

/** For a path that ends with the key of the entry at `priority`, and has no dot or escape in a param. */
export function matchPlain(
  { entries, plainRows, offsets }: { entries: readonly Entry[]; plainRows: PlainRows; offsets: Int32Array },
  priority: number,
  url: string,
): Candidate | undefined {
  const row = 3 * priority;
  if (plainRows[row + 2] === undefined) plainRows[row + 2] = plainBuilderOf(entries[priority] as Entry);
  const build = plainRows[row + 2] as ParamsBuilder | null;
  if (build === null) return undefined;
  return createCandidate(plainRows[row] as Route, build(url, offsets, plainRows[row + 1] as Fields), priority);
}
