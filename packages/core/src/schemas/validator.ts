import type { StandardSchemaV1 } from "@standard-schema/spec";
import { memoize } from "../support/memoize.js";
import { andThen } from "../support/promises.js";
import type { Validate } from "./issues.js";
import { valibotValidator } from "./valibot.js";
import { type ValidatorOptions, zodVersionOf } from "./zod-tree.js";
import { zod3Validator } from "./zod3.js";
import { zod4Validator } from "./zod4.js";

const warnedVendors = new Set<string>();

/**
 * Every schema runs through this. zod and valibot have drivers, which run user code once, leave no rejection
 * unhandled, and bound the number of errors. Any other library is called through Standard Schema.
 */
export function createValidator(schema: StandardSchemaV1, options: ValidatorOptions = {}): Validate {
  const { vendor } = schema["~standard"];
  // valibot's toStandardJsonSchema() returns a wrapper that has nothing but `~standard`.
  const hasDriver =
    vendor === "zod" || (vendor === "valibot" && ("kind" in schema || !("jsonSchema" in schema["~standard"])));
  const driven = hasDriver ? tryDriver(schema, options) : undefined;
  if (driven) return driven;
  if (hasDriver && !warnedVendors.has(vendor)) {
    warnedVendors.add(vendor);
    console.warn(
      `turnout does not recognize the internals of a ${vendor} schema, and runs it through Standard Schema instead. ` +
        `Refinements may run twice, and a long invalid list is checked to its end. Upgrade turnout, or use a version of ${vendor} that it supports.`,
    );
  }
  // Callers test for a native promise, which `andThen` makes of any other thenable.
  return (value) => andThen(schema["~standard"].validate(value), (result) => result);
}

export const validatorOf: (schema: StandardSchemaV1) => Validate = memoize((schema) => createValidator(schema));

/** Gives `undefined` where the library's private fields are not as its driver expects. */
function tryDriver(schema: StandardSchemaV1, options: ValidatorOptions): Validate | undefined {
  try {
    const version = zodVersionOf(schema);
    if (!version) return valibotValidator(schema);
    return version === 4 ? zod4Validator(schema, options) : zod3Validator(schema, options.afterPreprocess);
  } catch {
    return undefined;
  }
}
