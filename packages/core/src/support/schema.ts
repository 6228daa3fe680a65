import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isObjectLike } from "./values.js";

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return isObjectLike(value) && "~standard" in value;
}
