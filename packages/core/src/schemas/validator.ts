import type { StandardSchemaV1 } from "@standard-schema/spec";
import { memoize } from "../support/memoize.js";
import { andThen } from "../support/promises.js";
import type { Validate } from "./issues.js";
import { isValibot, valibotValidator } from "./valibot.js";
import { type ValidatorOptions, zodVersionOf } from "./zod-tree.js";
import { zod3Validator } from "./zod3.js";
import { zod4Validator } from "./zod4.js";

/** Every schema runs through this, so that user code in it runs once and no rejection goes unhandled. */
export function createValidator(schema: StandardSchemaV1, options: ValidatorOptions = {}): Validate {
  const version = zodVersionOf(schema);
  if (version) return version === 4 ? zod4Validator(schema, options) : zod3Validator(schema, options.afterPreprocess);
  if (isValibot(schema)) return valibotValidator(schema);
  // Callers test for a native promise, so any other thenable is made one.
  return (value) => andThen(schema["~standard"].validate(value), (result) => result);
}

export const validatorOf: (schema: StandardSchemaV1) => Validate = memoize((schema) => createValidator(schema));
