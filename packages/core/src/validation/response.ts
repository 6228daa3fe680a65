import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Validate } from "../schemas/issues.js";
import { createValidator } from "../schemas/validator.js";
import { memoize } from "../support/memoize.js";
import { type JsonWriter, jsonWriterFor } from "./json-writer.js";
import { outlineOf } from "./outline.js";

/** A response schema, ready to run. */
export interface ResponseValidator {
  readonly validate: Validate;
  readonly writer: JsonWriter | undefined;
}

export const responseValidator = memoize(
  (schema: StandardSchemaV1): ResponseValidator => ({
    validate: createValidator(schema, { compiles: true }),
    writer: writerOf(schema),
  }),
);

function writerOf(schema: StandardSchemaV1): JsonWriter | undefined {
  try {
    return jsonWriterFor(outlineOf(schema));
  } catch {
    // A lazy schema may throw, or hold itself with no end, and still pass this answer.
    return undefined;
  }
}
