import { escapeQuery } from "../url/escape.js";
import type { Entries, Refuse } from "./plan.js";
import { isOptions, toText } from "./values.js";

/** Each key with its value. `params` wins over `fields`. */
export function queryFields(fields: Entries, params: object): [unknown, unknown][] {
  const isSearch = params instanceof URLSearchParams;
  const all = new Map<unknown, unknown>(fields);
  const rows: [unknown, unknown][] = [];
  for (const [key, value] of isSearch || params instanceof Map ? params : Object.entries(params)) {
    // Fields such as rows[][sku] stay apart and in order, which is what tells one row from the next.
    if (isSearch && key.includes("[]")) rows.push([key, value]);
    else all.set(key, isSearch && params.getAll(key).length > 1 ? params.getAll(key) : value);
  }
  return [...all, ...rows];
}

/** A query string as Rails writes it: sorted, with brackets for lists and objects. */
export function writeFields(fields: readonly [unknown, unknown][], refuse: Refuse): string {
  const groups = fields.map(([key, field]) => {
    /** The escaped fields of a value, each starting with `name`. */
    const pairsOf = (name: string, value: unknown, isInList?: boolean): string[] => {
      if (Array.isArray(value) || value instanceof Set) {
        const items = [...value].map((item) => pairsOf("", item, true)).filter((pairs) => pairs[0]);
        const isIndexed = items.some((pairs, index) => needsIndex(pairs, items[index - 1]));
        // The key "ids[]" has its brackets already.
        const stem = name.replace(/\[\]$/, "");
        return items.flatMap((pairs, index) =>
          pairs.map((pair) => escapeQuery(`${stem}[${isIndexed ? index : ""}]`) + pair),
        );
      }
      if (isOptions(value)) {
        const inner = Object.entries(value).map(([key, item]) => pairsOf(`${name}[${key}]`, item, isInList));
        // Inside a list, the order of keys is what tells one item from the next.
        return (isInList ? inner : inner.sort()).flat();
      }
      if (value === undefined) return [];
      const text =
        (value instanceof Date ? value.toJSON() : toText(value ?? "")) ?? refuse("bad value", `${key}`, value);
      return [`${escapeQuery(name)}=${escapeQuery(text)}`];
    };
    return pairsOf(`${key}`, field ?? undefined);
  });
  return groups.sort(byName).flat().join("&");
}

/**
 * Whether an item of a list must be written as `x[0][a]`. A parser starts a new item at `x[][a]` only if the item before
 * has the key `a` too, so `[{ a }, { b }]` and nested lists need indexes.
 */
function needsIndex([first]: readonly string[], last: readonly string[] | undefined): unknown {
  const name = (first as string).replace(/=.*/, "=");
  const isUnmarked = (pair: string): boolean => pair[0] !== "=" && !pair.startsWith(name);
  return name !== "=" && (/%5B\d*%5D/.test(name) || last?.every(isUnmarked));
}

/** Compares names up to their first `[]`. */
function byName(a: readonly string[], b: readonly string[]): number {
  const [first, second] = [a, b].map((pairs) => `${pairs}`.replace(/%5B%5D.*/, "%")) as [string, string];
  return first < second ? -1 : Number(first > second);
}
