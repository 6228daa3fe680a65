import { createRequire } from "node:module";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "#core";

export type JsonSchema = Record<string, unknown>;

type Side = "input" | "output";

/** The JSON Schema of what a schema takes or gives. Throws where its library has none to offer. */
export function toJsonSchema(
  schema: StandardSchemaV1,
  side: Side,
  libraryOptions: Record<string, unknown> = {},
): JsonSchema {
  const { jsonSchema, vendor } = schema["~standard"] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;
  if (jsonSchema) return jsonSchema[side]({ target: "draft-2020-12", libraryOptions });
  if (!("_zod" in schema)) throw new Error(`this ${vendor} schema does not implement Standard JSON Schema`);
  // zod/mini, and zod before 4.2, keep the conversion outside the schema.
  const zod = createRequire(import.meta.url)("zod/v4/core") as {
    toJSONSchema(schema: unknown, options: object): JsonSchema;
  };
  return zod.toJSONSchema(schema, { ...libraryOptions, io: side });
}

/** Options that let zod go on past what JSON has no word for. `describe` may fill in for such a type. */
export function lenientOptions(describe: (zodType: string) => JsonSchema | undefined): Record<string, unknown> {
  return {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: JsonSchema }) {
      Object.assign(jsonSchema, describe(zodSchema._zod.def.type));
    },
  };
}

/** Follows a `$ref` into the same document. */
export function resolveRef(schema: JsonSchema, root: JsonSchema): JsonSchema {
  if (typeof schema.$ref !== "string") return schema;
  const steps = schema.$ref
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  const found = steps.reduce<unknown>((node, step) => (isPlainObject(node) ? node[step] : undefined), root);
  return isPlainObject(found) ? found : {};
}

/** The fields of an object schema, or `undefined` for any other. */
export function fieldsOf(schema: JsonSchema): { name: string; schema: JsonSchema; required: boolean }[] | undefined {
  if (!isPlainObject(schema.properties)) return undefined;
  const required = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(schema.properties).map(([name, field]) => ({
    name,
    schema: field as JsonSchema,
    required: required.includes(name),
  }));
}
