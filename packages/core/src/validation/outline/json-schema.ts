// Reads the types of a library that has no driver, such as ArkType or Effect, from its Standard JSON Schema.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { pointerKeys } from "../../support/json-pointer.js";
import { type Fields, isObjectLike, isPlainObject, toList } from "../../support/values.js";
import { ANY, list, type Outline, object } from "./types.js";

/** The keyword that carries a type which JSON Schema has no word for. */
const KIND = "x-turnout-kind";

/** What ArkType passes to its `fallback` option, for each part of a schema that JSON Schema cannot express. */
export interface Inexpressible {
  readonly code: string;
  readonly base?: object;
  readonly domain?: string;
  readonly proto?: { readonly name: string };
}

export function kindOfInexpressible({ code, domain, proto }: Inexpressible): "date" | "bigint" | "file" | undefined {
  if (code === "date") return "date";
  if (domain === "bigint") return "bigint";
  return proto?.name === "File" || proto?.name === "Blob" ? "file" : undefined;
}

/** Effect describes `Schema.File` by the object that it would encode a file as. */
export function isEffectFile(schema: StandardSchemaV1, { properties = {} }: Fields): boolean {
  return (
    schema["~standard"].vendor === "effect" && `${Object.keys(properties as object)}` === "data,type,name,lastModified"
  );
}

/** Without these, one date in a schema makes zod or ArkType throw. Other libraries ignore them. */
const LIBRARY_OPTIONS = {
  unrepresentable: "any",
  fallback: (part: Inexpressible) => ({ ...part.base, [KIND]: kindOfInexpressible(part) }),
};

export function jsonSchemaOutline(schema: StandardSchemaV1): Outline {
  const { jsonSchema } = schema["~standard"] as Partial<StandardJSONSchemaV1.Props>;
  let root: Fields | undefined;
  try {
    root = jsonSchema?.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS });
  } catch {
    // The standard lets a library throw for a schema that it cannot express.
    return ANY;
  }
  const known = new Map<unknown, Outline>();

  function of(node: unknown): Outline {
    if (!isPlainObject(node)) return ANY;
    if (!known.has(node)) {
      // The first entry ends a cycle of references that passes through no list or object.
      known.set(node, ANY).set(node, read(node));
    }
    return known.get(node) as Outline;
  }

  function read(node: Fields): Outline {
    if (node[KIND]) return { kind: node[KIND] as "date" | "bigint" | "file" };
    if ("const" in node || Array.isArray(node.enum))
      return { kind: "literal", values: toList(node.enum ?? [node.const]) };
    const choices = node.anyOf ?? node.oneOf;
    const members = [
      node.type === undefined ? ANY : unionOf(toList(node.type).map((type) => readType(type, node))),
      typeof node.$ref === "string" ? of(resolve(node.$ref, root)) : ANY,
      Array.isArray(choices) ? unionOf(choices.map(of)) : ANY,
      ...toList(node.allOf ?? []).map(of),
    ].filter((member) => member !== ANY);
    return members.length > 1 ? { kind: "intersection", members } : (members[0] ?? ANY);
  }

  function readType(type: unknown, node: Fields): Outline {
    switch (type) {
      case "string":
      case "number":
      case "boolean":
        return { kind: type };
      case "integer":
        return { kind: "number" };
      case "null":
        return NULL;
      case "array":
        return list(node.prefixItems, node.items, of);
      case "object":
        return isEffectFile(schema, node) ? { kind: "file" } : readObject(node);
      default:
        return ANY;
    }
  }

  function readObject({ properties, required = [], additionalProperties, patternProperties }: Fields): Outline {
    const fields = Object.entries(properties ?? {});
    const rest = [additionalProperties, ...Object.values(patternProperties ?? {})].filter(isPlainObject);
    return object(
      () =>
        fields.map(([name, field]) => [
          name,
          toList(required).includes(name) ? of(field) : { kind: "optional", inner: of(field) },
        ]),
      () =>
        rest.length > 0 ? unionOf(rest.map(of)) : fields.length > 0 || additionalProperties === false ? undefined : ANY,
    );
  }

  return of(root);
}

const NULL: Outline = { kind: "literal", values: [null] };

function unionOf(all: readonly Outline[]): Outline {
  const members = all.filter((member) => member !== NULL);
  if (members.length === 0) return NULL;
  const inner: Outline = members.length > 1 ? { kind: "union", members } : (members[0] as Outline);
  return members.length < all.length ? { kind: "nullable", inner } : inner;
}

/** Follows a JSON Pointer such as `#/$defs/album`. */
function resolve(ref: string, root: unknown): unknown {
  if (!ref.startsWith("#")) return undefined;
  return pointerKeys(ref).reduce((node, key) => (isObjectLike(node) ? node[key] : undefined), root);
}
