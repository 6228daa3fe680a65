import type { StandardSchemaV1 } from "@standard-schema/spec";
import { checkedString } from "./strings.js";
import { ANY, instanceOutline, list, type Outline, type OutlineOf, object, record } from "./types.js";

/** The actions that take a function of the user's. */
const USER_ACTION = /check|transform|guard/;

interface PipeItem {
  readonly kind: string;
  readonly type: string;
  readonly pipe?: readonly PipeItem[];
}

export function valibotOutline(schema: StandardSchemaV1, of: OutlineOf): Outline {
  const node = schema as unknown as Record<string, unknown>;
  const type = node.type as string;
  switch (type) {
    case "string":
      return !node.async && runsChecksOnly(node as never) ? checkedString(schema) : { kind: "string" };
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
      return list([], node.item, of);
    case "tuple":
    case "loose_tuple":
    case "strict_tuple":
    case "tuple_with_rest":
      return list(node.items, node.rest, of);
    case "record":
      return record(node.value, of);
    case "object":
    case "strict_object":
    case "loose_object":
    case "object_with_rest":
      return object(
        () => Object.entries(node.entries as object).map(([name, field]) => [name, of(field)]),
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

function runsChecksOnly({ kind, type, pipe }: PipeItem): boolean {
  if (pipe) return pipe.every(runsChecksOnly);
  return kind === "schema" ? type === "string" : !USER_ACTION.test(type);
}
