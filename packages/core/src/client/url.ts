import { pathTo } from "../helpers/browser.js";
import type { LinkPlan } from "../helpers/plan.js";
import { isOptions } from "../helpers/values.js";
import type { Fields } from "../support/values.js";
import type { Endpoint } from "./endpoint.js";

/** The keys of a call's options. A segment with such a name gets its value by position, or in an object of its own. */
export const CALL_OPTIONS: readonly string[] = ["query", "body", "headers", "signal", "init"];

/** Splits a call into a helper's arguments and the options. Values by name stand among the options, or before them. */
export function readArguments({ order }: LinkPlan, args: readonly unknown[]): [values: unknown[], options: Fields] {
  const values = args.slice(0, args.findLastIndex((value) => value !== undefined) + 1);
  const takeObject = (): Fields => (isOptions(values.at(-1)) ? (values.pop() as Fields) : {});
  const options = takeObject();
  const named = [
    ...Object.entries(takeObject()),
    ...Object.entries(options).filter(([key]) => !CALL_OPTIONS.includes(key)),
  ].filter(([key]) => order.includes(key));
  // An optional value that is undefined would count as a value by position.
  while (values.length && values.at(-1) === undefined) values.pop();
  return [[...values, Object.fromEntries(named)], options];
}

/** The path and query, as the route's helper writes them. */
export function writePath(
  { plan, blankFields, repeatsKeys }: Endpoint,
  values: readonly unknown[],
  query?: object,
): string {
  /** A query has no way to write `null` or `[]`. They go as a blank where that reads back, and are left out elsewhere. */
  const withBlanks = (value: unknown, name?: string): unknown => {
    if (isOptions(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(entries.map(([key, item]) => [key, withBlanks(item, name ? `${name}[${key}]` : key)]));
    }
    if (value !== null && !(Array.isArray(value) && !value.length)) return value;
    return blankFields?.includes(value ? `${name}[]` : `${name}`) ? (value ? [""] : "") : undefined;
  };
  // Passed among the values, `params` would fill a segment of that name.
  const options = query ? [...(plan.options ?? []), ["params", withBlanks(query)] as const] : plan.options;
  const path = pathTo({ ...plan, options }, values);
  return repeatsKeys ? path.replace(/\?.*/, (search) => search.replaceAll("%5B%5D=", "=")) : path;
}
