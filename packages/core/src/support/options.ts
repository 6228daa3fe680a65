import { RouteDefinitionError } from "./errors.js";
import { didYouMean } from "./suggest.js";
import { isPlainObject, own, show } from "./values.js";

/** The test of an option's value, and the words that end "Give …" in the error for a wrong one. */
export type OptionRule = readonly [fits: (value: unknown) => boolean, expected: string];

export const INVALID_INPUT: OptionRule = [(value) => value === "answer" || value === "throw", '"answer" or "throw"'];
export const FLAG: OptionRule = [(value) => typeof value === "boolean", "true or false"];
export const TEXT: OptionRule = [(value) => typeof value === "string", "a string"];
export const OBJECT: OptionRule = [isPlainObject, "a plain object"];
export const ANYTHING: OptionRule = [() => true, ""];

export function checkOption(key: string, value: unknown, [fits, expected]: OptionRule): void {
  if (!fits(value)) throw badOption(`The option "${key}" is ${show(value)}. Give ${expected}.`);
}

/** Checks each option that is set. `hintFor` ends the message about a key that has no rule. */
export function checkOptions(
  caller: string,
  options: object,
  rules: Readonly<Record<string, OptionRule>>,
  hintFor: (key: string, known: readonly string[]) => string = listKnown,
): void {
  checkOption("options", options, OBJECT);
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = own(rules, key);
    if (!rule) throw badOption(`${caller} has no option "${key}".${hintFor(key, Object.keys(rules))}`);
    checkOption(key, value, rule);
  }
}

function listKnown(key: string, known: readonly string[]): string {
  return didYouMean(key, known) || ` It takes ${known.join(", ")}.`;
}

export function badOption(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_option", message);
}

export function isPositiveInteger(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) > 0;
}
