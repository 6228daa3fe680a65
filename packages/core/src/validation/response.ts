import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Validate } from "../schemas/issues.js";
import { createValidator } from "../schemas/validator.js";
import { memoize } from "../support/memoize.js";
import { isSchema, type RouteSchema } from "../support/schema.js";
import { type JsonWriter, jsonWriterFor } from "./json-writer.js";
import { outlineOf } from "./outline.js";

/** A response schema, ready to run. */
export interface ResponseSchema {
  readonly validate: Validate;
  readonly writer: JsonWriter | undefined;
}

export type ResponseSchemas = (status: number) => ResponseSchema | undefined;

const prepare = memoize(
  (schema: StandardSchemaV1): ResponseSchema => ({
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

/** A lone response schema holds for every 2xx answer. */
export function responseSchemasOf(response: NonNullable<RouteSchema["response"]>): ResponseSchemas {
  if (isSchema(response)) {
    const prepared = prepare(response);
    return (status) => (status < 300 ? prepared : undefined);
  }
  const byStatus = new Map(Object.entries(response).map(([status, each]) => [Number(status), prepare(each)]));
  return (status) => byStatus.get(status);
}
