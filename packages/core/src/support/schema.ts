import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isObjectLike } from "./values.js";

export function isSchema(value: unknown): value is StandardSchemaV1 {
  return isObjectLike(value) && "~standard" in value;
}

/** A JSON Schema, written by hand or by TypeBox. */
export type JsonSchema = Readonly<Record<string, unknown>>;

export type Schema = StandardSchemaV1 | JsonSchema;

/** A JSON Schema has one of these. A map of parts or of statuses has none, so `default` is not among them. */
const JSON_SCHEMA_KEYWORDS = ["type", "properties", "$ref", "anyOf", "oneOf", "allOf", "not", "enum", "const"] as const;

export type JsonSchemaKeyword = (typeof JSON_SCHEMA_KEYWORDS)[number];

/** TypeBox's `Any` has no keyword, but TypeBox marks all its schemas: with a symbol until 0.34, then with `~kind`. */
const TYPEBOX_MARKS = [Symbol.for("TypeBox.Kind"), "~kind"];

export function isTypeBox(value: object): boolean {
  return TYPEBOX_MARKS.some((key) => key in value);
}

export function isJsonSchema(value: unknown): value is JsonSchema {
  if (!isObjectLike(value) || isSchema(value)) return false;
  return JSON_SCHEMA_KEYWORDS.some((key) => key in value) || isTypeBox(value);
}

export type RequestPart = "params" | "query" | "headers" | "body";

/** The schemas of a route's request. */
export type RequestSchemas = { readonly [Part in RequestPart]?: Schema };

/** What becomes of a request that fails its schemas: turnout answers 400, or throws to the host's error handling. */
export type InvalidInput = "answer" | "throw";
