import { hasMethod, isPlainObject } from "../support/values.js";
import { escapeQuery } from "../url/escape.js";

/** The text that a value stands for in a path, or `undefined` where it stands for none. */
export function toText(value: unknown): string | undefined {
  const plain = hasMethod(value, "toParam") ? value.toParam() : value;
  if (typeof plain === "number") return Number.isFinite(plain) ? String(plain) : undefined;
  return typeof plain === "string" || typeof plain === "bigint" || typeof plain === "boolean"
    ? String(plain)
    : undefined;
}

export function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isOptions(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && !hasMethod(value, "toParam");
}

const MAX_DEPTH = 32;

/** A query string as Rails writes it: sorted, with brackets for lists and objects. */
export function toQuery(fields: Iterable<[string, unknown]>, refuse: (key: string, value: unknown) => never): string {
  function pairsOf(key: string, value: unknown, depth: number): string[] {
    if (depth > MAX_DEPTH) refuse(key, value);
    if (Array.isArray(value) || value instanceof Set) {
      return [...value].flatMap((item) => pairsOf(`${key}[]`, item, depth + 1));
    }
    if (isOptions(value)) {
      const nested = Object.entries(value).map(([name, item]): [string, unknown] => [`${key}[${name}]`, item]);
      // Inside a list, the order of keys is what tells one item from the next.
      return join(nested, depth + 1, !key.includes("[]"));
    }
    if (value === undefined) return [];
    const text = value === null ? "" : value instanceof Date ? value.toJSON() : toText(value);
    return [`${escapeQuery(key)}=${escapeQuery(text ?? refuse(key, value))}`];
  }

  function join(entries: [string, unknown][], depth: number, sorted: boolean): string[] {
    const groups = entries.map(([key, value]) => pairsOf(key, value, depth).join("&")).filter(Boolean);
    return sorted ? groups.sort() : groups;
  }

  return join(
    [...fields].filter(([, value]) => !isAbsent(value)),
    0,
    true,
  ).join("&");
}
