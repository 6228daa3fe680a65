// Makes a self-contained JSON Schema 2020-12 of one that was written for Fastify, which reads draft 7 and resolves
// a `$ref` among the schemas of `addSchema`.
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject, toList } from "#core";
import { own } from "#core/tooling";
import { type JsonSchema, mapSubschemas, resolveRef, type Side } from "../json-schema.js";

/** The schemas that a `$ref` may name besides those inside its own. One is found by its key or by its `$id`. */
export type SharedSchemas = Readonly<Record<string, object>>;

/** Starts the key in `$defs` of a shared schema. Its key among the shared schemas follows. */
export const SHARED_MARK = "shared:";

/** `onUnknown` is told of each `$ref` that leads nowhere. That one is left out, and so allows any value. */
export function bundle(
  root: JsonSchema,
  shared: SharedSchemas,
  side: Side,
  onUnknown?: (ref: string) => void,
): JsonSchema {
  const sharedKeys = new Map(Object.entries(shared).map(([key, schema]) => [schema, key]));
  const byId = new Map<unknown, JsonSchema>();
  function collectIds(node: JsonSchema): JsonSchema {
    if (node.$id !== undefined) byId.set(String(node.$id).replace(/#$/, ""), node);
    return mapSubschemas(node, collectIds);
  }
  for (const schema of [...sharedKeys.keys(), root]) collectIds(schema as JsonSchema);

  const $defs: Record<string, JsonSchema> = {};
  const keys = new Map<JsonSchema, string>();

  /** Puts `node` in `$defs`, once. `scope` is the schema that a `#/…` inside it starts from. */
  function define(node: JsonSchema, scope: JsonSchema, name: string): JsonSchema {
    let key = keys.get(node);
    if (key === undefined) {
      const stem = sharedKeys.has(node) ? SHARED_MARK + safeName(sharedKeys.get(node) as string) : safeName(name);
      key = stem;
      for (let count = 2; Object.hasOwn($defs, key); count++) key = `${stem}${count}`;
      keys.set(node, key);
      // The name is taken first, since the schema may refer to itself.
      $defs[key] = {};
      $defs[key] = translate(node, scope);
    }
    return { $ref: `#/$defs/${key}` };
  }

  function follow(ref: string, scope: JsonSchema): JsonSchema {
    const [id = "", fragment = ""] = ref.replace(/^#\/components\/schemas\/([^/]+)/, "$1#").split("#");
    const document = id === "" ? scope : (byId.get(id) ?? (own(shared, id) as JsonSchema | undefined));
    const isAnchor = fragment !== "" && !fragment.startsWith("/");
    const target = isAnchor ? byId.get(`#${fragment}`) : document && resolveRef({ $ref: `#${fragment}` }, document);
    if (document && target && (fragment === "" || Object.keys(target).length > 0))
      return define(target, document, (fragment || id).split("/").at(-1) || "Schema");
    onUnknown?.(ref);
    return {};
  }

  function translate(node: JsonSchema, outer: JsonSchema): JsonSchema {
    const { $id, $ref, $schema: _, $async: __, $defs: ___, definitions: ____, ...keywords } = node;
    const scope = typeof $id === "string" && !$id.startsWith("#") ? node : outer;
    // A shared schema has one form, for requests and answers alike.
    const fillsDefaults = side === "input" && !sharedKeys.has(scope);
    return {
      ...mapSubschemas(modernize(keywords, fillsDefaults), (inner) => copy(inner, scope)),
      ...(typeof $ref === "string" && follow($ref, scope)),
    };
  }

  function copy(node: JsonSchema, scope: JsonSchema): JsonSchema {
    return typeof node.$id === "string" ? define(node, scope, node.$id) : translate(node, scope);
  }

  return { ...copy(root, root), $defs };
}

/** A name as OpenAPI allows it for a component. */
export function safeName(name: string): string {
  return name.replace(/^#/, "").replace(/[^\w.-]/g, "_");
}

/** Rewrites the keywords of draft 7 and of Ajv that 2020-12 lacks. A request may leave out a field with a default. */
function modernize({ nullable, additionalItems, ...schema }: JsonSchema, fillsDefaults: boolean): JsonSchema {
  const { type, items, required, properties } = schema;
  if (nullable === true && type !== undefined) schema.type = [...new Set([...toList(type), "null"])];
  if (Array.isArray(items)) Object.assign(schema, { prefixItems: items, items: additionalItems ?? true });
  if (fillsDefaults && Array.isArray(required) && isPlainObject(properties))
    schema.required = required.filter((name) => !("default" in Object(own(properties, name))));
  return schema;
}

/** Lets code that reads the types of a Standard Schema read a JSON Schema's. `describe` gives that, bundled. */
export function asStandardSchema(
  describe: (side: Side) => JsonSchema,
  validate: StandardSchemaV1.Props["validate"] = (value) => ({ value }),
): StandardSchemaV1 & StandardJSONSchemaV1 {
  const jsonSchema = { input: () => describe("input"), output: () => describe("output") };
  return { "~standard": { version: 1, vendor: "turnout", validate, jsonSchema } };
}
