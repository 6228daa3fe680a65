import type { ActionFilter, FilterName, UseEntry, UseStep } from "../route/route.js";
import { isNativeStep } from "../route/target.js";
import { currentSource } from "../support/call-site.js";
import { badOption, checkOption, type OptionRule } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { isPlainObject, show, toList } from "../support/values.js";
import { controllerIn } from "./targets.js";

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

export function readUse(given: unknown): UseEntry[] {
  checkOption("use", given, STEPS);
  return (toList(given) as readonly (UseStep | Record<string, unknown>)[]).map((entry) =>
    isStep(entry) ? { step: entry, filter: undefined } : { filter: readFilter(entry), step: entry.run as UseStep },
  );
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
  return { kind, names: names.map(readName), module: undefined, source: currentSource() };
}

function readName(written: string): FilterName {
  if (!written.includes("#")) return { controller: undefined, action: written, written };
  const [, controller, action] = /^([^#]+)#([^#]+)$/.exec(written) ?? [];
  if (action !== undefined) return { controller, action, written };
  throw badOption(`An entry of "use" names ${show(written)}. Write an action, as in "index" or "users#index".`);
}

/** Puts the controllers that the filters name inside `module`, as a target's controller is. */
export function useInModule(use: readonly UseEntry[], module: string | undefined): readonly UseEntry[] {
  if (!use.some(({ filter }) => filter)) return use;
  const place = (name: FilterName): FilterName =>
    name.controller === undefined ? name : { ...name, controller: controllerIn(module, name.controller) };
  return use.map(({ step, filter }) => ({
    step,
    filter: filter && { ...filter, module, names: filter.names.map(place) },
  }));
}
