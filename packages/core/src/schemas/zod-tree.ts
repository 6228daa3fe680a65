import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSchema } from "../support/schema.js";
import { hasMethod } from "../support/values.js";

/** What zod keeps of a schema: `_zod.def` in zod 4, `_def` in zod 3. */
export type Definition = Readonly<Record<string, unknown>>;

/** Gives a function that converts what a `z.preprocess` hands to `schema`. */
export type AfterPreprocess = (schema: StandardSchemaV1) => (value: unknown) => unknown;

export interface ValidatorOptions {
  readonly afterPreprocess?: AfterPreprocess;
  /** Whether to use zod's compiler, which pays only for a schema that runs often. */
  readonly compiles?: boolean;
}

/** The keys under which a definition holds other schemas, in either version. */
const CHILD_KEYS =
  "element type items rest keyType valueType catchall options optionsMap left right innerType schema in out".split(" ");
/** Of those, the ones that run once for each item of the input. */
const ITEM_KEYS = ["element", "rest", "keyType", "valueType", "catchall"];
/** A field defined by a getter may return a new schema on each read, so a walk needs a limit. */
const MAX_VISITED = 10_000;

/** Gives `undefined` for another library, and for a zod whose private fields are not those that turnout reads. */
export function zodVersionOf(schema: StandardSchemaV1): 3 | 4 | undefined {
  const { _zod: internals } = schema as { _zod?: { traits?: unknown; version?: { major?: number } } };
  const { type, typeName } = definitionOf(schema);
  if (!internals) return hasMethod(schema, "_parse") && typeof typeName === "string" ? 3 : undefined;
  const hasFields = hasMethod(internals, "run") && hasMethod(internals, "constr") && internals.traits instanceof Set;
  return hasFields && internals.version?.major === 4 && typeof type === "string" ? 4 : undefined;
}

export function definitionOf(schema: StandardSchemaV1): Definition {
  const { _zod, _def } = schema as { _zod?: { def: Definition }; _def?: Definition };
  return _zod?.def ?? _def ?? {};
}

/** The type's name, such as `"string"`. zod 3's `ZodString` is converted to that spelling. */
export function typeNameOf(schema: StandardSchemaV1): string {
  const { type, typeName } = definitionOf(schema);
  return typeof typeName === "string" ? typeName.slice(3).toLowerCase() : String(type);
}

export function shapeOf({ shape }: Definition): Readonly<Record<string, StandardSchemaV1>> {
  return (typeof shape === "function" ? shape() : shape) ?? {};
}

/** Whether the schema under `key` of the definition runs once for each item of a list or a record. */
export function isItemKey(schema: StandardSchemaV1, key: string): boolean {
  const child = definitionOf(schema)[key];
  if (!isSchema(child) || typeNameOf(child) === "never") return false;
  return ITEM_KEYS.includes(key) || (key === "type" && typeNameOf(schema) === "array");
}

/** Whether the size of the input decides how many issues there can be. */
export function isCollection(schema: StandardSchemaV1): boolean {
  return CHILD_KEYS.some((key) => isItemKey(schema, key));
}

/** Whether `test` is true of the schema or one inside it. A `z.lazy` is not opened, and counts as true. */
export function mayContain(root: StandardSchemaV1, test: (schema: StandardSchemaV1) => boolean): boolean {
  const found = new Set([root]);
  for (const schema of found) {
    if (found.size > MAX_VISITED || typeNameOf(schema) === "lazy" || test(schema)) return true;
    const def = definitionOf(schema);
    for (const child of [...CHILD_KEYS.flatMap((key) => def[key]), ...Object.values(shapeOf(def))])
      if (isSchema(child)) found.add(child);
  }
  return false;
}

/** A copy of the definition with each inner schema replaced, and `changes` made. Fields are replaced when first read. */
export function mapDefinition(
  def: Definition,
  replace: (child: StandardSchemaV1, key: string) => StandardSchemaV1,
  changes: Definition = {},
): Definition {
  const mapped: Record<string, unknown> = {};
  for (const key of CHILD_KEYS) {
    const map = (child: unknown): unknown => (isSchema(child) ? replace(child, key) : child);
    const held = def[key];
    if (held instanceof Map) mapped[key] = new Map(Array.from(held, ([tag, child]) => [tag, map(child)]));
    else if (held) mapped[key] = Array.isArray(held) ? held.map(map) : map(held);
  }
  if (hasMethod(def, "getter")) mapped.getter = () => replace(def.getter() as StandardSchemaV1, "getter");
  if (def.shape) {
    const shape = shapeOf(def);
    const fields = {};
    for (const name of Reflect.ownKeys(shape)) {
      const get = (): StandardSchemaV1 => replace(shape[name as string] as StandardSchemaV1, "shape");
      Object.defineProperty(fields, name, { enumerable: true, get });
    }
    mapped.shape = typeof def.shape === "function" ? () => fields : fields;
  }
  // Descriptors are copied since `defaultValue` is a getter. `_cachedInner` is zod 4's cache of the original `getter`.
  const { _cachedInner, ...kept } = Object.getOwnPropertyDescriptors(def);
  return Object.defineProperties({}, { ...kept, ...Object.getOwnPropertyDescriptors({ ...mapped, ...changes }) });
}

/** An object that inherits from `base` and overrides `fields`, so that the user's schema is never changed. */
export function overlay<Base extends object>(base: Base, fields: object): Base {
  return Object.create(base, Object.getOwnPropertyDescriptors(fields));
}

/** Whether it is `z.any()` or `z.unknown()`. */
export function isUntyped(schema: StandardSchemaV1): boolean {
  return /^(?:any|unknown)$/.test(typeNameOf(schema));
}
