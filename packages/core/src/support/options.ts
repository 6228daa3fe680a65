import { RouteDefinitionError } from "./errors.js";
import { isPlainObject, show } from "./values.js";

export type OptionRule = readonly [fits: (value: unknown) => boolean, expected: string];

export const FLAG: OptionRule = [(value) => typeof value === "boolean", "true or false"];
export const OBJECT: OptionRule = [isPlainObject, "a plain object"];
export const ANYTHING: OptionRule = [() => true, ""];

export function checkOption(key: string, value: unknown, [fits, expected]: OptionRule): void {
  if (!fits(value)) throw badOption(`The option "${key}" is ${show(value)}. Give ${expected}.`);
}

export function badOption(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_option", message);
}
