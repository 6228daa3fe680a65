import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSchema } from "../support/schema.js";
import { hasMethod } from "../support/values.js";

/** What zod keeps of a schema: `_zod.def` in zod 4, `_def` in zod 3. */
export type Definition = Readonly<Record<string, unknown>>;

/** Gives a function that converts what a `z.preprocess` hands to `schema`. */
export type AfterPreprocess = (schema: StandardSchemaV1) => (value: unknown) => unknown;

export interface ValidatorOptions {
  readonly afterPreprocess?: AfterPreprocess;
  /** Whether it runs often enough to be worth compiling. */
  readonly compiles?: boolean;
}

/** The keys under which a definition holds other schemas, in either version. */
const CHILD_KEYS =
  "element type items rest keyType valueType catchall options optionsMap left right innerType schema in out".split(" ");
/** Of those, the ones that run once for each item of the input. */
const ITEM_KEYS = ["element", "rest", "keyType", "valueType", "catchall"];
/** Getters can make a schema endless. */
const MAX_VISITED = 10_000;

export function zodVersionOf(schema: StandardSchemaV1): 3 | 4 | undefined {
  if (hasMethod((schema as { _zod?: unknown })._zod, "run")) return 4;
  return hasMethod(schema, "_parse") && "_def" in schema && schema["~standard"].vendor === "zod" ? 3 : undefined;
}

export function definitionOf(schema: StandardSchemaV1): Definition {
  const { _zod, _def } = schema as { _zod?: { def: Definition }; _def?: Definition };
  return _zod?.def ?? _def ?? {};
}

/** zod 4's name for the type, such as `"string"`; zod 3's `ZodString` is spelt the same way. */
export function typeNameOf(schema: StandardSchemaV1): string {
  const { type, typeName } = definitionOf(schema);
  return typeof typeName === "string" ? typeName.slice(3).toLowerCase() : String(type);
}

export function shapeOf({ shape }: Definition): Readonly<Record<string, StandardSchemaV1>> {
  return (typeof shape === "function" ? shape() : shape) ?? {};
}

export function isItemKey(schema: StandardSchemaV1, key: string): boolean {
  const child = definitionOf(schema)[key];
  if (!isSchema(child) || typeNameOf(child) === "never") return false;
  return ITEM_KEYS.includes(key) || (key === "type" && typeNameOf(schema) === "array");
}

/** Whether the size of the input decides how many issues there can be. */
export function isCollection(schema: StandardSchemaV1): boolean {
  return CHILD_KEYS.some((key) => isItemKey(schema, key));
}

/** Whether `test` may hold for the schema or one inside it. It is taken to hold inside a `z.lazy`. */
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
  // By descriptors, since a default value is a getter. zod 4 caches the result of `getter` in the definition.
  const { _cachedInner, ...kept } = Object.getOwnPropertyDescriptors(def);
  return Object.defineProperties({}, { ...kept, ...Object.getOwnPropertyDescriptors({ ...mapped, ...changes }) });
}

/** An object that reads as `base`, but for `fields`. */
export function overlay<Base extends object>(base: Base, fields: object): Base {
  return Object.create(base, Object.getOwnPropertyDescriptors(fields));
}
