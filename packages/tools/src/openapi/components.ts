import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isPlainObject } from "#core";
import type { JsonSchema } from "../json-schema.js";
import { lenientOptions, resolveRef, toJsonSchema } from "../json-schema.js";

export type Warn = (problem: string) => void;

const PREFIX = "#/components/schemas/";
const AS_JSON = new Map<string, JsonSchema>([
  ["date", { type: "string", format: "date-time" }],
  ["bigint", { type: "integer" }],
]);

/** Converts schemas, and gathers the named and recursive ones, which a document must hold in one place. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = Object.create(null);
  /** By name, the whole schema that a component came from, to tell a repeat from a namesake. */
  readonly #origins = new Map<string, string>();

  convert(schema: StandardSchemaV1, side: "input" | "output", warn: Warn): JsonSchema {
    const describe = (type: string): JsonSchema | undefined => {
      if (/^(?:transform|custom|map|set|symbol|function|nan)$/.test(type))
        warn(`has a ${type} that JSON Schema cannot express, shown as any value`);
      return AS_JSON.get(type);
    };
    try {
      return this.#hoist(toJsonSchema(schema, side, lenientOptions(describe)));
    } catch (error) {
      warn(`is shown as any value: ${(error as Error).message}`);
      return {};
    }
  }

  resolve(schema: JsonSchema): JsonSchema {
    return resolveRef(schema, { components: { schemas: this.schemas } });
  }

  #hoist({ $schema: _, $defs = {}, ...root }: JsonSchema): JsonSchema {
    const definitions = new Map(
      Object.entries($defs as Record<string, JsonSchema>).map(([key, schema]) => [
        `#/$defs/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`,
        schema,
      ]),
    );
    if (JSON.stringify([root, $defs]).includes('"$ref":"#"')) definitions.set("#", root);
    const names = new Map([...definitions.keys()].map((ref) => [ref, this.#nameFor(ref, definitions)]));

    const relink = (node: unknown): unknown => {
      if (Array.isArray(node)) return node.map(relink);
      if (!isPlainObject(node)) return node;
      const entries = Object.entries(node).map(([key, value]) => [
        key,
        key === "$ref" && names.has(value as string) ? PREFIX + names.get(value as string) : relink(value),
      ]);
      return Object.fromEntries(entries);
    };
    for (const [ref, schema] of definitions) this.schemas[names.get(ref) as string] = relink(schema) as JsonSchema;
    return relink(definitions.has("#") ? { $ref: "#" } : root) as JsonSchema;
  }

  #nameFor(ref: string, definitions: ReadonlyMap<string, JsonSchema>): string {
    const text = JSON.stringify(definitions.get(ref));
    const origin = text.includes('"$ref"') ? text + JSON.stringify([...definitions]) : text;
    const stem = ref.replace(/^#(?:\/\$defs\/(?:__schema\d+)?)?/, "").replace(/[^\w.-]/g, "_") || "Schema";
    let name = stem;
    for (let count = 2; (this.#origins.get(name) ?? origin) !== origin; count++) name = `${stem}${count}`;
    this.#origins.set(name, origin);
    return name;
  }
}
