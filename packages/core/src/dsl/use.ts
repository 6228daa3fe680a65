import { actionKey, filterApplies } from "../route/filters.js";
import type { ActionFilter, Route, UseStep } from "../route/route.js";
import { isNativeStep } from "../route/target.js";
import { currentSource } from "../support/call-site.js";
import { badOption, checkOption, type OptionRule } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { isPlainObject, NO_ITEMS, show, toList } from "../support/values.js";

/** The `use` of a scope and those around it. `filters[i]` limits `steps[i]`. */
export interface StepList {
  readonly steps: readonly UseStep[];
  readonly filters: readonly (ActionFilter | undefined)[];
}

export const NO_STEPS: StepList = { steps: NO_ITEMS, filters: NO_ITEMS };

const isStep = (value: unknown): value is UseStep =>
  isNativeStep(value) || (typeof value === "function" && value.length < 3);
const WRAP = "Wrap (req, res, next) middleware in native()";
const STEPS: OptionRule = [
  (value) => toList(value).every((entry) => isStep(entry) || isPlainObject(entry)),
  `a list of (c, next) functions. ${WRAP}`,
];
const STEP: OptionRule = [isStep, `a (c, next) function. ${WRAP}`];
const ACTIONS: OptionRule = [
  (value) => toList(value).every((name) => typeof name === "string"),
  "an action's name or a list of names",
];
const FILTER_KEYS = ["run", "only", "except"];

export function readUse(given: unknown): StepList {
  checkOption("use", given, STEPS);
  const entries = toList(given) as readonly (UseStep | Record<string, unknown>)[];
  return {
    filters: entries.map((entry) => (isStep(entry) ? undefined : readFilter(entry))),
    steps: entries.map((entry) => (isStep(entry) ? entry : (entry.run as UseStep))),
  };
}

function readFilter(entry: Record<string, unknown>): ActionFilter | undefined {
  const stray = Object.keys(entry).find((key) => !FILTER_KEYS.includes(key));
  if (stray !== undefined) {
    throw badOption(
      `An entry of "use" has the key ${show(stray)}.${didYouMean(stray, FILTER_KEYS, 2)} Give a (c, next) function, { run, only } or { run, except }.`,
    );
  }
  const { run, only, except } = entry;
  checkOption("use.run", run, STEP);
  if (only === undefined && except === undefined) return undefined;
  if (only !== undefined && except !== undefined)
    throw badOption('An entry of "use" has both "only" and "except". Keep one.');
  const kind = only === undefined ? "except" : "only";
  checkOption(`use.${kind}`, entry[kind], ACTIONS);
  const names = toList(entry[kind] as string);
  if (kind === "only" && names.length === 0)
    throw badOption('An entry of "use" has an empty "only", so it would never run. Name its actions, or remove it.');
  return { kind, names: new Map(names.map((name) => [actionKey(name), name])), source: currentSource() };
}

export function joinSteps(outer: StepList, inner: StepList | undefined): StepList {
  return inner ? { steps: [...outer.steps, ...inner.steps], filters: [...outer.filters, ...inner.filters] } : outer;
}

/** Applies the filters now, unless the action is only known per request. */
export function resolveSteps(
  { steps, filters }: StepList,
  action: string | undefined,
  isPerRequest: boolean,
): Pick<Route, "use" | "filters"> {
  if (!filters.some(Boolean)) return { use: steps, filters: undefined };
  if (isPerRequest) return { use: steps, filters };
  return { use: steps.filter((_, i) => !filters[i] || filterApplies(filters[i], action)), filters: undefined };
}
