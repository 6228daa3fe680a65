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
  /** One schema for every 2xx answer, or one per status: `{ 201: album, "4XX": problem }`. */
  readonly response?: StandardSchemaV1 | SchemasByStatus;
}

/** The most exact key holds. `null` declares a status that has no body, as in `{ 204: null }`. */
export type SchemasByStatus = {
  readonly [Status in number | `${2 | 3 | 4 | 5}${"XX" | "xx"}` | "default"]?: StandardSchemaV1 | null;
};

/** The schemas of a route's request. */
export type RequestSchemas = Omit<RouteSchema, "response">;
