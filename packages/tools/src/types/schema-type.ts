import type { StandardSchemaV1 } from "@standard-schema/spec";
import { definitionOf, isPlainObject, memoize, outlineOf, typeNameOf, zodVersionOf } from "#core";
import { type DescribeType, fieldsOf, type JsonSchema, resolveRef, type Side, toJsonSchema } from "../json-schema.js";

/** One key of an object type. */
export interface Field {
  readonly type: string;
  readonly required: boolean;
}

/** A type that JSON Schema cannot tell travels under this key. */
const TYPE = "x-typescript-type";
const BEYOND_JSON = new Map(Object.entries({ date: "Date", bigint: "bigint", file: "File" }));
const PRIMITIVES = new Map(
  Object.entries({ string: "string", number: "number", integer: "number", boolean: "boolean", null: "null" }),
);
/** What a `transform` gives can only be told where it is one of these. */
const CONVERSIONS = new Map<unknown, JsonSchema>([
  [Number, { type: "number" }],
  [Number.parseInt, { type: "number" }],
  [Number.parseFloat, { type: "number" }],
  [String, { type: "string" }],
  [Boolean, { type: "boolean" }],
  [BigInt, { [TYPE]: "bigint" }],
]);

/** A JSON Schema, and whether it is of what the schema takes or gives. */
interface Source {
  readonly root: JsonSchema;
  readonly side: Side;
}

/** The TypeScript type of what a schema gives. What JSON Schema cannot tell becomes `unknown`. */
export const outputTypeOf: (schema: StandardSchemaV1) => string = memoize((schema) => {
  const source = sourceOf(schema, "output");
  const type = typeOf(source.root, source, []);
  const isOptional = (schema as { _zod?: { optout?: string } })._zod?.optout === "optional";
  return isOptional || (zodVersionOf(schema) === 3 && typeNameOf(schema) === "optional")
    ? unionOf([type, "undefined"])
    : type;
});

/** The type of what a schema takes. */
export const inputTypeOf: (schema: StandardSchemaV1) => string = memoize((schema) => {
  const source = sourceOf(schema, "input");
  return typeOf(source.root, source, []);
});

/** The fields that an object schema gives, or `undefined` where they cannot be told, as after a `transform`. */
export const outputFieldsOf = memoize((schema: StandardSchemaV1): { fields: Map<string, Field> | undefined } => {
  const source = sourceOf(schema, "output");
  return { fields: objectFields(resolveRef(source.root, source.root), source, []) };
});

export function objectType(fields: ReadonlyMap<string, Field>): string {
  const members = Array.from(
    fields,
    ([name, { type, required }]) => `${propertyKey(name)}${required ? "" : "?"}: ${type}`,
  );
  return members.length > 0 ? `{ ${members.join("; ")} }` : "Record<never, never>";
}

export function unionOf(types: readonly string[]): string {
  return types.includes("unknown") ? "unknown" : [...new Set(types)].join(" | ") || "never";
}

/** Names are users' text, so anything but a plain word is quoted. */
export function propertyKey(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name);
}

function sourceOf(schema: StandardSchemaV1, side: Side): Source {
  const describe: DescribeType = (zodType, inner) => {
    if (zodType === "transform" && side === "output") {
      // zod 3 keeps the function in `effect`.
      const definition = definitionOf(inner);
      return CONVERSIONS.get(((definition.effect ?? definition) as { transform?: unknown }).transform);
    }
    const takesAnything = side === "input" && (definitionOf(inner).coerce || zodType === "catch");
    const type = takesAnything ? "unknown" : BEYOND_JSON.get(zodType === "custom" ? outlineOf(inner).kind : zodType);
    return type ? { [TYPE]: type } : undefined;
  };
  try {
    return { root: toJsonSchema(schema, side, describe), side };
  } catch {
    return { root: {}, side };
  }
}

function objectFields(schema: JsonSchema, source: Source, trail: readonly unknown[]): Map<string, Field> | undefined {
  const fields = fieldsOf(schema)?.map(({ name, schema: field, required }) => {
    const type = typeOf(field, source, trail);
    // Under exactOptionalPropertyTypes, an optional key does not take undefined by itself.
    return [
      name,
      { type: required || source.side === "output" ? type : unionOf([type, "undefined"]), required },
    ] as const;
  });
  return fields && new Map(fields);
}

/** `trail` holds the schemas that lead here. One that holds itself is cut off there. */
function typeOf(node: unknown, source: Source, trail: readonly unknown[]): string {
  if (!isPlainObject(node) || trail.includes(node)) return "unknown";
  const inner = (child: unknown): string => typeOf(child, source, [...trail, node]);
  const choices = node.anyOf ?? node.oneOf;
  if (node.$ref) return inner(resolveRef(node, source.root));
  if (node[TYPE]) return [...BEYOND_JSON.values()].find((type) => type === node[TYPE]) ?? "unknown";
  if ("const" in node) return JSON.stringify(node.const);
  if (Array.isArray(node.enum)) return unionOf(node.enum.map((value) => JSON.stringify(value)));
  if (Array.isArray(choices)) return unionOf(choices.map(inner));
  if (Array.isArray(node.allOf) && !node.type) return node.allOf.map((part) => `(${inner(part)})`).join(" & ");
  if (Array.isArray(node.type)) return unionOf(node.type.map((type) => inner({ ...node, type })));
  if (node.type === "array") {
    const isInput = source.side === "input";
    return Array.isArray(node.prefixItems) && !node.items
      ? `${isInput ? "readonly " : ""}[${node.prefixItems.map(inner).join(", ")}]`
      : `${isInput ? "Readonly" : ""}Array<${inner(node.prefixItems ? undefined : node.items)}>`;
  }
  if (node.type !== "object") return PRIMITIVES.get(String(node.type)) ?? "unknown";
  const fields = objectFields(node, source, [...trail, node]);
  if (fields) return objectType(fields);
  return `Record<string, ${inner(node.additionalProperties)}>`;
}
