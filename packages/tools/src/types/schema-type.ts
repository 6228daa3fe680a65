import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "#core";
import type { JsonSchema } from "../json-schema.js";
import { fieldsOf, resolveRef, toJsonSchema } from "../json-schema.js";

/** One key of an object type. */
export interface Field {
  readonly type: string;
  readonly required: boolean;
}

/** Types that JSON lacks travel under this key, by their names in zod. */
const ZOD_TYPE = "x-zod-type";
const BEYOND_JSON = new Map([
  ["date", "Date"],
  ["bigint", "bigint"],
]);
const PRIMITIVES = new Map(
  Object.entries({ string: "string", number: "number", integer: "number", boolean: "boolean", null: "null" }),
);

/** The TypeScript type of what a schema gives. What JSON Schema cannot tell becomes `unknown`. */
export function typeOfSchema(schema: StandardSchemaV1): string {
  const root = outputOf(schema);
  const type = typeOf(root, root, []);
  const isOptional = (schema as { _zod?: { optout?: string } })._zod?.optout === "optional";
  return isOptional ? unionOf([type, "undefined"]) : type;
}

export function fieldsOfSchema(schema: StandardSchemaV1): Map<string, Field> | undefined {
  const root = outputOf(schema);
  return objectFields(resolveRef(root, root), root, []);
}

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

function outputOf(schema: StandardSchemaV1): JsonSchema {
  try {
    return toJsonSchema(schema, "output", (type) => (BEYOND_JSON.has(type) ? { [ZOD_TYPE]: type } : undefined));
  } catch {
    return {};
  }
}

function objectFields(schema: JsonSchema, root: JsonSchema, trail: readonly unknown[]): Map<string, Field> | undefined {
  const fields = fieldsOf(schema)?.map(
    ({ name, schema: field, required }) => [name, { type: typeOf(field, root, trail), required }] as const,
  );
  return fields && new Map(fields);
}

/** `trail` holds the schemas that lead here. One that holds itself is cut off there. */
function typeOf(node: unknown, root: JsonSchema, trail: readonly unknown[]): string {
  if (!isPlainObject(node) || trail.includes(node)) return "unknown";
  const inner = (child: unknown): string => typeOf(child, root, [...trail, node]);
  const choices = node.anyOf ?? node.oneOf;
  if (node.$ref) return inner(resolveRef(node, root));
  if (node[ZOD_TYPE]) return BEYOND_JSON.get(String(node[ZOD_TYPE])) ?? "unknown";
  if ("const" in node) return JSON.stringify(node.const);
  if (Array.isArray(node.enum)) return unionOf(node.enum.map((value) => JSON.stringify(value)));
  if (Array.isArray(choices)) return unionOf(choices.map(inner));
  if (Array.isArray(node.allOf) && !node.type) return node.allOf.map((part) => `(${inner(part)})`).join(" & ");
  if (Array.isArray(node.type)) return unionOf(node.type.map((type) => inner({ ...node, type })));
  if (node.type === "array") {
    return Array.isArray(node.prefixItems) && !node.items
      ? `[${node.prefixItems.map(inner).join(", ")}]`
      : `Array<${inner(node.prefixItems ? undefined : node.items)}>`;
  }
  if (node.type !== "object") return PRIMITIVES.get(String(node.type)) ?? "unknown";
  const fields = objectFields(node, root, [...trail, node]);
  return fields ? objectType(fields) : `Record<string, ${inner(node.additionalProperties)}>`;
}
