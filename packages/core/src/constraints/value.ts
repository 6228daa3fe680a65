import type { StandardSchemaV1 } from "@standard-schema/spec";
import { validatorOf } from "../schemas/validator.js";
import { withCallSite } from "../support/call-site.js";
import { RouteDefinitionError } from "../support/errors.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { isSchema } from "../support/schema.js";
import { isObjectLike, show } from "../support/values.js";

const RANGE: unique symbol = Symbol.for("turnout.range");

/** Whole numbers from `min` to `max`, both included. */
export interface Range {
  readonly [RANGE]: true;
  /** The lowest number that fits. */
  readonly min: number;
  /** The highest number that fits. */
  readonly max: number;
}

/** What one segment, or one property of the request, must be. */
export type ValueConstraint =
  | RegExp
  | string
  | number
  | readonly (string | number)[]
  | ReadonlySet<string | number>
  | Range
  | StandardSchemaV1
  | ((value: string) => unknown);

export type ValueTest = (value: string) => MaybePromise<unknown>;

/** A constraint that takes the whole numbers from `min` to `max`: `{ year: range(1950, 2030) }`. */
export const range: (min: number, max: number) => Range = withCallSite((min: number, max: number): Range => {
  if (typeof min !== "number" || typeof max !== "number" || !(min <= max)) {
    throw new RouteDefinitionError(
      "bad_constraint",
      `range(${show(min)}, ${show(max)}) is empty. Give two numbers, the lower first.`,
    );
  }
  return Object.freeze({ [RANGE]: true as const, min, max });
});

export function isRange(value: unknown): value is Range {
  return isObjectLike(value) && RANGE in value;
}

/** The items of a list or Set, as text. */
export function listedValues(constraint: unknown): string[] | undefined {
  return Array.isArray(constraint) || constraint instanceof Set ? Array.from(constraint, String) : undefined;
}

/**
 * The test for a schema, function, range or list. A RegExp or a single value is left to the caller: on a segment it
 * takes part in matching, and on the request it does not. `canonical` normalizes the items of a list.
 */
export function valueTest(name: string, constraint: unknown, canonical = (item: string): string => item): ValueTest {
  if (isSchema(constraint)) {
    return (value) => andThen(validatorOf(constraint)(value), (result) => !result.issues);
  }
  if (typeof constraint === "function") return (value) => constraint(value);
  if (isRange(constraint)) {
    return (value) => /^-?\d+$/.test(value) && Number(value) >= constraint.min && Number(value) <= constraint.max;
  }
  const items = listedValues(constraint);
  if (items && ![...(constraint as Iterable<unknown>)].some(isObjectLike)) {
    const allowed = new Set(items.map(canonical));
    return (value) => allowed.has(value);
  }
  throw new RouteDefinitionError(
    "bad_constraint",
    `The constraint on "${name}" is ${show(constraint)}. Give a RegExp, a string, a list or Set of strings, range(), a function or a schema.`,
  );
}

export function describeConstraint(constraint: unknown): string {
  if (isRange(constraint)) return `range(${constraint.min}, ${constraint.max})`;
  if (isSchema(constraint)) return `a ${constraint["~standard"].vendor} schema`;
  if (typeof constraint === "function") return constraint.name ? `${constraint.name}()` : "a function";
  return show(listedValues(constraint) ?? constraint);
}
