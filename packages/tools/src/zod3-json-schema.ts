import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Definition, definitionOf, isOptionalSchema, outlineOf, shapeOf, typeNameOf } from "#core/tooling";

type Json = Record<string, unknown>;

interface Check {
  readonly kind: string;
  readonly value?: number | string;
  readonly inclusive?: boolean;
  readonly regex?: RegExp;
}

const FORMATS = new Map(
  Object.entries({ email: "email", url: "uri", uuid: "uuid", datetime: "date-time", date: "date" }),
);

/** zod 3 has no JSON Schema of its own. This gives what zod 4 would, for the types and the common checks. */
export function zod3JsonSchema(
  root: StandardSchemaV1,
  side: "input" | "output",
  describe: (zodType: string, schema: StandardSchemaV1) => Json | undefined,
): Json {
  const open = new Set<unknown>();
  const names = new Map<unknown, string>();
  const $defs: Json = {};

  function convert(node: unknown): Json {
    const schema = node as StandardSchemaV1;
    const def = definitionOf(schema);
    // A lazy schema's getter may build new schemas each time, so the getter is what shows a cycle.
    const identity = def.getter ?? schema;
    if (open.has(identity) && !names.has(identity)) names.set(identity, `__schema${names.size}`);
    if (!names.has(identity)) {
      open.add(identity);
      const json = { ...keywordsOf(schema, def), ...(def.description ? { description: def.description } : {}) };
      open.delete(identity);
      if (!names.has(identity)) return json;
      $defs[names.get(identity) as string] = json;
    }
    return { $ref: `#/$defs/${names.get(identity)}` };
  }

  function keywordsOf(schema: StandardSchemaV1, def: Definition): Json | undefined {
    const type = typeNameOf(schema);
    const checks = (def.checks ?? []) as Check[];
    switch (type) {
      case "string":
        return Object.assign({ type }, ...checks.map(stringKeywords));
      case "number":
        return Object.assign({ type }, ...checks.map(numberKeywords));
      case "boolean":
      case "null":
        return { type };
      case "literal":
      case "enum":
      case "nativeenum": {
        const { values } = outlineOf(schema) as { values: readonly unknown[] };
        const kinds = new Set(values.map((value) => (value === null ? "null" : typeof value)));
        if (kinds.has("bigint") || kinds.has("undefined")) return undefined;
        return { ...(kinds.size === 1 && { type: [...kinds][0] }), enum: values };
      }
      case "array": {
        const [min, max, exact] = [def.minLength, def.maxLength, def.exactLength] as (Check | null)[];
        return { type, items: convert(def.type), minItems: (exact ?? min)?.value, maxItems: (exact ?? max)?.value };
      }
      case "tuple": {
        const prefixItems = (def.items as unknown[]).map(convert);
        const rest = def.rest ? { items: convert(def.rest) } : { maxItems: prefixItems.length };
        return { type: "array", prefixItems, minItems: prefixItems.length, ...rest };
      }
      case "object":
        return objectKeywords(def);
      case "record":
        return { type: "object", additionalProperties: convert(def.valueType) };
      case "union":
      case "discriminatedunion":
        return { anyOf: (def.options as unknown[]).map(convert) };
      case "intersection":
        return { allOf: [convert(def.left), convert(def.right)] };
      case "nullable":
        return { anyOf: [convert(def.innerType), { type: "null" }] };
      case "default":
        return { ...convert(def.innerType), default: (def.defaultValue as () => unknown)() };
      case "optional":
      case "catch":
      case "readonly":
        return convert(def.innerType);
      case "branded":
        return convert(def.type);
      case "lazy":
        return convert((def.getter as () => unknown)());
      case "pipeline":
        return convert(side === "input" ? def.in : def.out);
      case "effects":
        return side === "output" && (def.effect as Json).type === "transform"
          ? describe("transform", schema)
          : convert(def.schema);
      default:
        return describe(type, schema);
    }
  }

  function objectKeywords(def: Definition): Json {
    const fields = Object.entries(shapeOf(def));
    const isRequired = (field: StandardSchemaV1): boolean =>
      !isOptionalSchema(field) || (side === "output" && ["default", "catch"].includes(typeNameOf(field)));
    const required = fields.filter(([, field]) => isRequired(field)).map(([name]) => name);
    const hasCatchall = typeNameOf(def.catchall as StandardSchemaV1) !== "never";
    return {
      type: "object",
      properties: Object.fromEntries(fields.map(([name, field]) => [name, convert(field)])),
      ...(required.length > 0 && { required }),
      additionalProperties: hasCatchall ? convert(def.catchall) : def.unknownKeys === "strict" ? false : undefined,
    };
  }

  const json = convert(root);
  // As JSON, to drop what is undefined and to write a default date as text.
  const text = JSON.stringify(names.size > 0 ? { ...json, $defs } : json, (_, value) =>
    typeof value === "bigint" ? Number(value) : value,
  );
  return JSON.parse(text);
}

function stringKeywords({ kind, value, regex }: Check): Json {
  return {
    ...((kind === "min" || kind === "length") && { minLength: value }),
    ...((kind === "max" || kind === "length") && { maxLength: value }),
    ...(regex && !regex.ignoreCase && { pattern: regex.source }),
    ...(FORMATS.has(kind) && { format: FORMATS.get(kind) }),
  };
}

function numberKeywords({ kind, value, inclusive }: Check): Json {
  if (kind === "min") return { [inclusive ? "minimum" : "exclusiveMinimum"]: value };
  if (kind === "max") return { [inclusive ? "maximum" : "exclusiveMaximum"]: value };
  return kind === "int" ? { type: "integer" } : kind === "multipleOf" ? { multipleOf: value } : {};
}
