import type { StandardSchemaV1 } from "@standard-schema/spec";
import { definitionOf, shapeOf, typeNameOf, zodVersionOf } from "../../schemas/zod-tree.js";
import { runsUserCode } from "../../schemas/zod4.js";
import { checkedString } from "./strings.js";
import { ANY, instanceOutline, list, type Outline, type OutlineOf, object, record } from "./types.js";

export function zodOutline(schema: StandardSchemaV1, of: OutlineOf): Outline {
  const def = definitionOf(schema);
  const type = typeNameOf(schema);
  switch (type) {
    case "string":
    case "template_literal":
      return runsChecksOnly(schema) ? checkedString(schema) : { kind: "string" };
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
      return list([], def.element ?? def.type, of);
    case "tuple":
      return list(def.items, def.rest, of);
    case "record":
      return record(def.valueType, of);
    case "object": {
      const isOpen = def.catchall && typeNameOf(def.catchall as StandardSchemaV1) !== "never";
      return object(
        () => Object.entries(shapeOf(def)).map(([name, field]) => [name, of(field)]),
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

/** A TypeScript enum of numbers also maps each number back to its name. */
function enumValues(entries: Record<string, unknown>): unknown[] {
  if (Array.isArray(entries)) return entries;
  return Object.entries(entries).flatMap(([key, value]) =>
    typeof value === "string" && entries[value] === Number(key) ? [] : [value],
  );
}
