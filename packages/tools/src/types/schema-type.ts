import { isPlainObject, isSchema, memoize } from "#core";
import { definitionOf, outlineOf, type Schema, typeNameOf, zodVersionOf } from "#core/tooling";
import { type DescribeType, fieldsOf, type JsonSchema, resolveRef, type Side, toJsonSchema } from "../json-schema.js";

/** One key of an object type. */
export interface Field {
  readonly type: string;
  readonly required: boolean;
}

/** A type that JSON Schema cannot tell travels under this key. */
const TYPE = "x-typescript-type";
/** Holds an index into `Source.ownTypes`, and not the type: a user's metadata may have any key, and must not become code. */
const OWN_TYPE = "x-own-type";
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
  /** Validation fills in a `default`. A library that converts its own schemas has allowed for that in `required`. */
  readonly fillsDefaults: boolean;
  /** The types that the nodes with `OWN_TYPE` stand for. */
  readonly ownTypes: readonly string[];
}

/** Names the type that a schema itself states, where the written file can import the schema. */
export interface OwnTypes {
  has(schema: object): boolean;
  /** `fallback` is the type as read from JSON Schema. */
  typeOf(schema: object, side: Side, fallback: string): string;
}

/** Writes schemas as TypeScript types. What JSON Schema cannot tell becomes `unknown`. */
export interface TypePrinter {
  /** The type of what a schema takes or gives. */
  typeOf(schema: Schema, side: Side): string;
  /** The fields that an object schema gives, or `undefined` where they cannot be told, as after a `transform`. */
  fieldsOf(schema: Schema): ReadonlyMap<string, Field> | undefined;
}

/** Without `own`, the types that it writes need no import. */
export function createTypePrinter(own?: OwnTypes): TypePrinter {
  const plain = own && createTypePrinter();
  const ownTypeOf = (schema: Schema, side: Side): string | undefined =>
    plain && own.has(schema) ? own.typeOf(schema, side, plain.typeOf(schema, side)) : undefined;

  const printerFor = (side: Side): ((schema: Schema) => string) =>
    memoize((schema: Schema) => {
      const ownType = ownTypeOf(schema, side);
      if (ownType) return ownType;
      const source = sourceOf(schema, side, ownTypeOf);
      const type = typeOf(source.root, source, []);
      return side === "output" && mayGiveUndefined(schema) ? unionOf([type, "undefined"]) : type;
    });
  const bySide = { input: printerFor("input"), output: printerFor("output") };

  const outputFields = memoize((schema: Schema): { fields: ReadonlyMap<string, Field> | undefined } => {
    const ownType = ownTypeOf(schema, "output");
    if (!ownType) {
      const source = sourceOf(schema, "output", ownTypeOf);
      return { fields: objectFields(resolveRef(source.root, source.root), source, []) };
    }
    const pick = ([name, { required }]: [string, Field]): [string, Field] => [
      name,
      { type: `Required<${ownType}>[${JSON.stringify(name)}]`, required },
    ];
    const fields = plain?.fieldsOf(schema);
    return { fields: fields && new Map(Array.from(fields, pick)) };
  });
  return { typeOf: (schema, side) => bySide[side](schema), fieldsOf: (schema) => outputFields(schema).fields };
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

function mayGiveUndefined(schema: Schema): boolean {
  if (!isSchema(schema)) return false;
  const isOptional = (schema as { _zod?: { optout?: string } })._zod?.optout === "optional";
  return isOptional || (zodVersionOf(schema) === 3 && typeNameOf(schema) === "optional");
}

function sourceOf(schema: Schema, side: Side, ownTypeOf: (schema: Schema, side: Side) => string | undefined): Source {
  const ownTypes: string[] = [];
  if (!isSchema(schema)) return { root: schema, side, fillsDefaults: true, ownTypes };
  const describe: DescribeType = (zodType, inner) => {
    const ownType = ownTypeOf(inner, side);
    if (ownType) return { [OWN_TYPE]: ownTypes.push(ownType) - 1 };
    if (zodType === "transform" && side === "output") {
      // zod 3 keeps the function in `effect`.
      const definition = definitionOf(inner);
      return CONVERSIONS.get(((definition.effect ?? definition) as { transform?: unknown }).transform);
    }
    const { values } = definitionOf(inner) as { values?: unknown };
    if (zodType === "literal" && Array.isArray(values) && values.every((value) => typeof value === "bigint"))
      return { [TYPE]: "bigint" };
    const takesAnything = side === "input" && (definitionOf(inner).coerce || zodType === "catch");
    const type = takesAnything ? "unknown" : BEYOND_JSON.get(zodType === "custom" ? outlineOf(inner).kind : zodType);
    return type ? { [TYPE]: type } : undefined;
  };
  try {
    return { root: toJsonSchema(schema, side, describe), side, fillsDefaults: false, ownTypes };
  } catch {
    return { root: {}, side, fillsDefaults: false, ownTypes };
  }
}

function objectFields(schema: JsonSchema, source: Source, trail: readonly unknown[]): Map<string, Field> | undefined {
  const fields = fieldsOf(schema)?.map(({ name, schema: field, required: isListed }) => {
    const required = source.fillsDefaults && field.default !== undefined ? source.side === "output" : isListed;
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
  const ownType = typeof node[OWN_TYPE] === "number" ? source.ownTypes[node[OWN_TYPE]] : undefined;
  if (ownType && !node[TYPE]) return ownType;
  if (node.nullable === true) return unionOf([inner({ ...node, nullable: false }), "null"]);
  // Any other reference is to a schema that only the Fastify app has.
  if (node.$ref) return String(node.$ref).startsWith("#") ? inner(resolveRef(node, source.root)) : "unknown";
  if (node[TYPE]) return [...BEYOND_JSON.values()].find((type) => type === node[TYPE]) ?? "unknown";
  if ("const" in node) return JSON.stringify(node.const);
  if (Array.isArray(node.enum)) return unionOf(node.enum.map((value) => JSON.stringify(value)));
  if (Array.isArray(choices)) return unionOf(choices.map(inner));
  if (Array.isArray(node.allOf) && !node.properties && (node.type ?? "object") === "object")
    return node.allOf.map((part) => `(${inner(part)})`).join(" & ");
  if (Array.isArray(node.type)) return unionOf(node.type.map((type) => inner({ ...node, type })));
  if (node.type === "array") {
    const isInput = source.side === "input";
    // Draft 7, which Fastify uses, lists a tuple's items under `items`.
    const tuple = node.items || node.prefixItems;
    const needed = typeof node.minItems === "number" ? node.minItems : Number.POSITIVE_INFINITY;
    const itemType = (item: unknown, index: number): string => (index < needed ? inner(item) : `(${inner(item)})?`);
    return Array.isArray(tuple)
      ? `${isInput ? "readonly " : ""}[${tuple.map(itemType).join(", ")}]`
      : `${isInput ? "Readonly" : ""}Array<${inner(node.prefixItems ? undefined : node.items)}>`;
  }
  if (node.type ? node.type !== "object" : !node.properties) return PRIMITIVES.get(String(node.type)) ?? "unknown";
  const fields = objectFields(node, source, [...trail, node]);
  if (fields) {
    const named = objectType(fields);
    // An object literal fits the second member whatever its further keys, and an interface fits only the first.
    const takesOthers = source.side === "input" && node.additionalProperties;
    return takesOthers ? `(${named} | (${named} & Record<string, unknown>))` : named;
  }
  const values = [...Object.values(node.patternProperties ?? {}), node.additionalProperties].filter(Boolean);
  return `Record<string, ${values.length > 0 ? unionOf(values.map(inner)) : "unknown"}>`;
}
