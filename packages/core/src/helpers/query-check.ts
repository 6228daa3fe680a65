import { hasLoneSurrogate } from "../url/escape.js";
import { MAX_DEPTH, MAX_FIELDS } from "../url/nest.js";
import type { Entries, Refuse } from "./plan.js";
import { queryFields, writeFields } from "./query.js";
import { isOptions, toText } from "./values.js";

/** Brackets pair up. At the top, `filter[year]` is the field of that name. */
const TOP_KEY = /^[^[]+(?:\[[^[\]]*\])*$/;
const INNER_KEY = /^[^[\]]+(?:\[[^[\]]*\])*$/;

/** A query string, refusing what `parseQuery` would not give back. The browser's runtime leaves the check out, to stay small. */
export function toCheckedQuery(fields: Entries, params: object, refuse: Refuse): string {
  if (typeof params !== "object") refuse("bad option", "params", params);
  const entries = queryFields(fields, params);
  if (entries.length === 0) return "";
  checkFields(entries, refuse);
  return writeFields(entries, refuse);
}

function checkFields(fields: readonly [unknown, unknown][], refuse: Refuse): void {
  let count = 0;
  for (const [name, field] of fields) {
    const bad = (): never => refuse("bad query", `${name}`, field);

    /** Gives whether the value writes anything. */
    const check = (key: string | undefined, value: unknown, depth: number): boolean => {
      const before = count;
      if (depth > MAX_DEPTH) bad();
      if (Array.isArray(value) || value instanceof Set) {
        for (const item of value) check(undefined, item, depth + 1);
      } else if (isOptions(value)) {
        const keys = Object.keys(value).filter((inner) => check(inner, value[inner], depth + 1));
        const readsAsList = keys.length > 0 && keys.every((inner, index) => inner === `${index}`);
        if (readsAsList || (key === "constructor" && keys.includes("prototype"))) bad();
      } else if (value !== undefined) {
        if (++count > MAX_FIELDS) bad();
        if (hasLoneSurrogate(toText(value) ?? "")) refuse("bad text", `${name}`, value);
      }
      if (count === before) return false;
      const isKept = key === undefined || ((depth ? INNER_KEY : TOP_KEY).test(key) && key !== "__proto__");
      return isKept && !hasLoneSurrogate(key ?? "") ? true : bad();
    };
    check(`${name}`, field ?? undefined, 0);
  }
}
