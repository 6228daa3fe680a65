import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isObjectLike } from "./values.js";

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return isObjectLike(value) && "~standard" in value;
}

/** Standard Schemas, such as zod's, for the parts of a request and for the JSON that answers it. */
export interface RouteSchema {
  readonly params?: StandardSchemaV1;
  readonly query?: StandardSchemaV1;
  /** Its keys are header names, in any letter case. */
  readonly headers?: StandardSchemaV1;
  readonly body?: StandardSchemaV1;
  /** One schema for every 2xx answer, or one per status. */
  readonly response?: StandardSchemaV1 | Readonly<Record<number, StandardSchemaV1>>;
}
