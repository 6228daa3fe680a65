import type { ValuePattern } from "../pattern/value-pattern.js";
import { PLAIN_PARAM } from "../route/route.js";
import { FIRST_DOT, VALUE_END, VALUE_SIZE } from "./notes.js";

/** What each value of a key must fit, or `undefined` where any text will do. */
export type ValueRules = readonly (ValuePattern | undefined)[];

const MAX_SHARED_RULES = 1000;
const sharedRules = new Map<string, ValueRules>();

/** Keys with the same rules share one list, which then stays in the processor's cache. */
export function shareRules(rules: ValueRules): ValueRules {
  const key = JSON.stringify(rules.map((rule) => rule && [rule.source, rule.flags, rule === PLAIN_PARAM]));
  if (sharedRules.size >= MAX_SHARED_RULES) sharedRules.clear();
  if (!sharedRules.has(key)) sharedRules.set(key, rules);
  return sharedRules.get(key) as ValueRules;
}

/** Whether the values that are noted from `first` on fit their rules. */
export function valuesFit(rules: ValueRules, path: string, values: readonly number[], first: number): boolean {
  for (let index = 0, note = first; index < rules.length; index++, note += VALUE_SIZE) {
    const rule = rules[index];
    const end = values[note + VALUE_END] as number;
    if (rule === PLAIN_PARAM) {
      const dot = values[note + FIRST_DOT] as number;
      if (dot !== 0 && dot < end) return false;
    } else if (rule && !rule.fitsBetween(path, values[note] as number, end)) return false;
  }
  return true;
}
