import type { StandardSchemaV1 } from "@standard-schema/spec";
import { validatorOf } from "../schemas/validator.js";
import { definitionOf, shapeOf, typeNameOf, zodVersionOf } from "../schemas/zod-tree.js";
import { runsUserCode } from "../schemas/zod4.js";
import { memoize } from "../support/memoize.js";
import type { ScalarKind } from "./scalars.js";

/** The types that a schema expects, without its checks, in the same terms for every library. */
export type Outline =
  | { readonly kind: "any" | "file" }
  | { readonly kind: "string"; readonly accepts?: (text: string) => boolean }
  | { readonly kind: ScalarKind; readonly coerces?: boolean }
  | { readonly kind: "literal"; readonly values: readonly unknown[] }
  | { readonly kind: "optional" | "nullable"; readonly inner: Outline }
  | { readonly kind: "union" | "intersection"; readonly members: readonly Outline[] }
  | ListOutline
  | ObjectOutline;

/** Inner outlines are worked out when first needed, since a schema may hold itself. */
export interface ListOutline {
  readonly kind: "list";
  /** The fixed items of a tuple, and what any further item must be. */
  inner(): { readonly items: readonly Outline[]; readonly rest: Outline };
}

export interface ObjectOutline {
  readonly kind: "object";
  /** `rest` is for the keys that it does not name. Without one, they are dropped or refused. */
  inner(): { readonly fields: readonly Field[]; readonly names: ReadonlySet<string>; readonly rest?: Outline };
}

export interface Field {
  readonly name: string;
  readonly outline: Outline;
}

const ANY: Outline = { kind: "any" };

export const outlineOf: (schema: StandardSchemaV1) => Outline = memoize((schema) => {
  if (zodVersionOf(schema)) return zodOutline(schema);
  return schema["~standard"].vendor === "valibot" ? valibotOutline(schema) : ANY;
});

function of(schema: unknown): Outline {
  return schema ? outlineOf(schema as StandardSchemaV1) : ANY;
}

function once<Value>(create: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= create());
}

function list(items: unknown, rest: unknown): Outline {
  return { kind: "list", inner: once(() => ({ items: ((items ?? []) as unknown[]).map(of), rest: of(rest) })) };
}

function object(shape: () => object, rest: () => Outline | undefined): Outline {
  const inner = once(() => {
    const fields = Object.entries(shape()).map(([name, field]) => ({ name, outline: of(field) }));
    return { fields, names: new Set(fields.map(({ name }) => name)), rest: rest() };
  });
  return { kind: "object", inner };
}

function record(values: unknown): Outline {
  return object(Object, () => of(values));
}

function zodOutline(schema: StandardSchemaV1): Outline {
  const def = definitionOf(schema);
  const type = typeNameOf(schema);
  switch (type) {
    case "string":
    case "template_literal":
      return runsChecksOnly(schema) ? { kind: "string", accepts: (text) => passes(schema, text) } : { kind: "string" };
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      return { kind: type, coerces: def.coerce === true };
    case "file":
      return { kind: "file" };
    case "custom":
      return instanceOutline(bagOf(schema).Class);
    case "null":
      return { kind: "literal", values: [null] };
    case "undefined":
    case "void":
      return { kind: "optional", inner: { kind: "literal", values: [] } };
    case "literal":
      return { kind: "literal", values: (def.values as unknown[] | undefined) ?? [def.value] };
    case "enum":
    case "nativeenum":
      return { kind: "literal", values: enumValues((def.entries ?? def.values) as Record<string, unknown>) };
    case "array":
      return list([], def.element ?? def.type);
    case "tuple":
      return list(def.items, def.rest);
    case "record":
      return record(def.valueType);
    case "object": {
      const isOpen = def.catchall && typeNameOf(def.catchall as StandardSchemaV1) !== "never";
      return object(
        () => shapeOf(def),
        () => (isOpen ? of(def.catchall) : def.unknownKeys === "passthrough" ? ANY : undefined),
      );
    }
    case "union":
    case "discriminatedunion":
      return { kind: "union", members: (def.options as unknown[]).map(of) };
    case "intersection":
      return { kind: "intersection", members: [of(def.left), of(def.right)] };
    case "optional":
    case "default":
    case "prefault":
    case "catch":
      return { kind: "optional", inner: of(def.innerType) };
    case "nullable":
      return { kind: "nullable", inner: of(def.innerType) };
    case "nonoptional": {
      const inner = of(def.innerType);
      return inner.kind === "optional" && typeNameOf(def.innerType as StandardSchemaV1) === "optional"
        ? inner.inner
        : inner;
    }
    case "readonly":
    case "success":
      return of(def.innerType);
    case "branded":
      return of(def.type);
    case "lazy":
      return of((def.getter as () => unknown)());
    case "pipe":
    case "pipeline": {
      const { truthy, falsy } = bagOf(schema);
      return truthy && falsy ? { kind: "literal", values: [...truthy, ...falsy] } : of(def.in);
    }
    case "effects":
      return (def.effect as { type: string }).type === "preprocess" ? ANY : of(def.schema);
    default:
      return ANY;
  }
}

/** Facts that zod 4 keeps outside the definition: the class of `z.instanceof`, and the words of `z.stringbool`. */
function bagOf(schema: StandardSchemaV1): { Class?: { name: string }; truthy?: string[]; falsy?: string[] } {
  return (schema as { _zod?: { bag: object } })._zod?.bag ?? {};
}

/** Whether running the schema calls no user code. zod 3 puts refinements in a wrapper, so its strings have none. */
function runsChecksOnly(schema: StandardSchemaV1): boolean {
  return zodVersionOf(schema) === 3 || !runsUserCode(schema);
}

function passes(schema: StandardSchemaV1, value: unknown): boolean {
  return !(validatorOf(schema)(value) as StandardSchemaV1.Result<unknown>).issues;
}

function instanceOutline(Class: { name: string } | undefined): Outline {
  if (Class === Date) return { kind: "date" };
  return Class?.name === "File" || Class?.name === "Blob" ? { kind: "file" } : ANY;
}

/** A TypeScript enum of numbers also maps each number back to its name. */
function enumValues(entries: Record<string, unknown>): unknown[] {
  if (Array.isArray(entries)) return entries;
  return Object.entries(entries).flatMap(([key, value]) =>
    typeof value === "string" && entries[value] === Number(key) ? [] : [value],
  );
}

function valibotOutline(schema: StandardSchemaV1): Outline {
  const node = schema as unknown as Record<string, unknown>;
  const type = node.type as string;
  switch (type) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "file":
      return { kind: type };
    case "blob":
      return { kind: "file" };
    case "instance":
      return instanceOutline(node.class as { name: string });
    case "null":
      return { kind: "literal", values: [null] };
    case "literal":
      return { kind: "literal", values: [node.literal] };
    case "picklist":
    case "enum":
      return { kind: "literal", values: node.options as unknown[] };
    case "array":
      return list([], node.item);
    case "tuple":
    case "loose_tuple":
    case "strict_tuple":
    case "tuple_with_rest":
      return list(node.items, node.rest);
    case "record":
      return record(node.value);
    case "object":
    case "strict_object":
    case "loose_object":
    case "object_with_rest":
      return object(
        () => node.entries as object,
        () => (node.rest || type === "loose_object" ? of(node.rest) : undefined),
      );
    case "union":
    case "variant":
    case "intersect":
      return { kind: type === "intersect" ? "intersection" : "union", members: (node.options as unknown[]).map(of) };
    case "optional":
    case "exact_optional":
    case "undefinedable":
      return { kind: "optional", inner: of(node.wrapped) };
    case "nullable":
      return { kind: "nullable", inner: of(node.wrapped) };
    case "nullish":
      return { kind: "optional", inner: { kind: "nullable", inner: of(node.wrapped) } };
    case "non_optional":
    case "non_nullable":
    case "non_nullish":
      return of(node.wrapped);
    case "lazy":
      // A getter that reads the input cannot be asked beforehand.
      return node.async || (node.getter as () => unknown).length > 0 ? ANY : of((node.getter as () => unknown)());
    default:
      return ANY;
  }
}
