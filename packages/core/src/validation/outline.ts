import type { StandardSchemaV1 } from "@standard-schema/spec";
import { zodVersionOf } from "../schemas/zod-tree.js";
import { memoize } from "../support/memoize.js";
import { jsonSchemaOutline } from "./outline/json-schema.js";
import { ANY, type Outline } from "./outline/types.js";
import { valibotOutline } from "./outline/valibot.js";
import { zodOutline } from "./outline/zod.js";

export type { Field, ListOutline, ObjectOutline, Outline } from "./outline/types.js";

/** The types that a schema expects: read from zod and valibot directly, and from any other library's JSON Schema. */
export const outlineOf: (schema: StandardSchemaV1) => Outline = memoize((schema) => {
  if (zodVersionOf(schema)) return zodOutline(schema, innerOutline);
  const isValibot = schema["~standard"].vendor === "valibot" && "type" in schema;
  return isValibot ? valibotOutline(schema, innerOutline) : jsonSchemaOutline(schema);
});

function innerOutline(schema: unknown): Outline {
  return schema ? outlineOf(schema as StandardSchemaV1) : ANY;
}
