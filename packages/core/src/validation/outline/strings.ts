import type { StandardSchemaV1 } from "@standard-schema/spec";
import { validatorOf } from "../../schemas/validator.js";
import { type Outline, once } from "./types.js";

/** For a string schema that calls no user code, so that trying it on a value has no side effect. */
export function checkedString(schema: StandardSchemaV1): Outline {
  const passes = (text: string): boolean => !(validatorOf(schema)(text) as StandardSchemaV1.Result<unknown>).issues;
  const takesEmpty = once(() => passes(""));
  return { kind: "string", accepts: (text) => (text === "" ? takesEmpty() : passes(text)) };
}
