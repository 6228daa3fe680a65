import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject, pointerKeys } from "#core";
import { type Inexpressible, isEffectFile, kindOfInexpressible, typeNameOf, zodVersionOf } from "#core/tooling";
import { zod3JsonSchema } from "./zod3-json-schema.js";

export type JsonSchema = Record<string, unknown>;

export type Side = "input" | "output";

/** Gives keywords to add for a zod type, such as `"date"`, that JSON Schema cannot express. */
export type DescribeType = (zodType: string, schema: StandardSchemaV1) => JsonSchema | undefined;

export interface JsonField {
  readonly name: string;
  readonly schema: JsonSchema;
  readonly required: boolean;
}

interface ZodCore {
  readonly globalRegistry: { get(schema: unknown): unknown };
  toJSONSchema(schema: unknown, options: object): JsonSchema;
}

/** The JSON Schema of what a schema takes or gives. Throws where its library has none to offer. */
export function toJsonSchema(schema: StandardSchemaV1, side: Side, describe: DescribeType): JsonSchema {
  const libraryOptions = {
    // ArkType reads `fallback`, and zod the other two.
    fallback: (part: Inexpressible) => ({ ...part.base, ...describe(kindOfInexpressible(part) ?? part.code, schema) }),
    unrepresentable: "any",
    override(node: { zodSchema: StandardSchemaV1; jsonSchema: JsonSchema }) {
      Object.assign(node.jsonSchema, describe(typeNameOf(node.zodSchema), node.zodSchema));
    },
  };
  const { jsonSchema, vendor } = schema["~standard"] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;
  if (jsonSchema) {
    const json = jsonSchema[side]({ target: "draft-2020-12", libraryOptions });
    const withFiles = (node: JsonSchema): JsonSchema =>
      isEffectFile(schema, node) ? { ...describe("file", schema) } : mapSubschemas(node, withFiles);
    return vendor === "effect" ? withFiles(json) : json;
  }
  if (zodVersionOf(schema) === 3) return zod3JsonSchema(schema, side, describe);
  if (!("_zod" in schema)) throw new Error(`this ${vendor} schema does not implement Standard JSON Schema`);

  // zod/mini, and zod before 4.2, keep the conversion outside the schema. Older versions also keep descriptions
  // in a registry that each copy of zod has to itself, and the ES module and the CommonJS one are two copies.
  const copies = loadZod();
  const get = (each: { meta?(): unknown }): unknown =>
    each.meta?.() ?? copies.map((copy) => copy.globalRegistry.get(each)).find(Boolean);
  return copies[0].toJSONSchema(schema, { ...libraryOptions, io: side, metadata: { get } });
}

let zodCopies: [ZodCore, ...ZodCore[]] | undefined;

/** Loaded on demand and without an import, since zod is optional and this file must survive bundling. */
function loadZod(): [ZodCore, ...ZodCore[]] {
  if (zodCopies) return zodCopies;
  try {
    const load = process.getBuiltinModule("node:module").createRequire(import.meta.url ?? `${process.cwd()}/`);
    const file = load.resolve("zod/v4/core");
    zodCopies = [load(file)];
    // The ES module copy is beside the CommonJS one. Should it move, only descriptions in zod/mini schemas are lost.
    if (process.features.require_module && file.endsWith(".cjs")) zodCopies.push(load(file.replace(/cjs$/, "js")));
  } catch (cause) {
    if (!zodCopies) throw new Error("zod cannot be loaded from here. Use zod 4.2 or later, not zod/mini", { cause });
  }
  return zodCopies;
}

/** Follows a `$ref` into the same document. */
export function resolveRef(schema: JsonSchema, root: JsonSchema): JsonSchema {
  if (typeof schema.$ref !== "string") return schema;
  const steps = pointerKeys(schema.$ref);
  const found = steps.reduce<unknown>((node, step) => (isPlainObject(node) ? node[step] : undefined), root);
  return isPlainObject(found) ? found : {};
}

/** The fields of an object schema, or `undefined` for any other. */
export function fieldsOf(schema: JsonSchema): JsonField[] | undefined {
  if (!isPlainObject(schema.properties)) return undefined;
  const required = Array.isArray(schema.required) ? schema.required : [];
  return Object.entries(schema.properties).map(([name, field]) => ({
    name,
    schema: field as JsonSchema,
    required: required.includes(name),
  }));
}

const HOLDS_SCHEMAS =
  /^(?:items|prefixItems|(?:additional|unevaluated)(?:Items|Properties)|propertyNames|contains|not|if|then|else|\w+Of)$/;
const HOLDS_NAMED_SCHEMAS = /^(?:properties|patternProperties|dependentSchemas|dependencies|\$defs|definitions)$/;

/** A copy with each schema directly inside replaced. Examples and defaults are data, whatever their keys. */
export function mapSubschemas(schema: JsonSchema, replace: (inner: JsonSchema) => JsonSchema): JsonSchema {
  const map = (node: unknown): unknown =>
    Array.isArray(node) ? node.map(map) : isPlainObject(node) ? replace(node) : node;
  const entries = Object.entries(schema).map(([keyword, value]) => {
    if (HOLDS_NAMED_SCHEMAS.test(keyword) && isPlainObject(value))
      return [keyword, Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, map(inner)]))];
    return [keyword, HOLDS_SCHEMAS.test(keyword) ? map(value) : value];
  });
  return Object.fromEntries(entries);
}
