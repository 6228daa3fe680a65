import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSchema, memoize } from "#core";
import { outlineOf, type Schema } from "#core/tooling";
import { type JsonSchema, mapSubschemas, resolveRef, type Side, toJsonSchema } from "../json-schema.js";
import { asStandardSchema, bundle, SHARED_MARK, type SharedSchemas, safeName } from "./bundle.js";

export type Warn = (problem: string) => void;

interface Conversion {
  /** As text, so that each use gets a copy of its own. */
  readonly json: string;
  readonly problems: ReadonlySet<string>;
}

const PREFIX = "#/components/schemas/";
const DATE = { type: "string", format: "date-time" };
/** A bigint is sent as a string of digits. A request may also give a small one as a number. */
const BIGINT = {
  input: { type: ["integer", "string"], pattern: "^-?\\d+$" },
  output: { type: "string", pattern: "^-?\\d+$" },
};
const FILE = { type: "string", format: "binary" };

/** Converts schemas, and gathers the named and recursive ones, which a document must hold in one place. */
export class Components {
  readonly schemas: Record<string, JsonSchema> = Object.create(null);
  /** Component names by wanted name and content: the same schema shares one, and another of that name gets a new one. */
  readonly #names = new Map<string, string>();
  readonly #freshNames: FreshNames;
  readonly #conversions = { input: new Map<object, Conversion>(), output: new Map<object, Conversion>() };

  readonly #shared: SharedSchemas;
  readonly #standardOf = memoize((schema: JsonSchema) =>
    asStandardSchema((side) => bundle(schema, this.#shared, side)),
  );

  /** `shared` are the components that exist already, which a JSON Schema may refer to. */
  constructor(shared: SharedSchemas) {
    this.#shared = shared;
    this.#freshNames = new FreshNames(Object.keys(shared).map(safeName));
  }

  /** For reading a schema's types. */
  asStandard(schema: Schema): StandardSchemaV1 {
    return isSchema(schema) ? schema : this.#standardOf(schema);
  }

  convert(schema: Schema, side: Side, warn: Warn): JsonSchema {
    const conversion = this.#conversions[side].get(schema) ?? this.#convertAnew(schema, side);
    this.#conversions[side].set(schema, conversion);
    for (const problem of conversion.problems) warn(problem);
    return JSON.parse(conversion.json);
  }

  /** Adds a component of turnout's own, and gives a reference to it. */
  define(stem: string, schema: JsonSchema): JsonSchema {
    const name = this.#nameFor(stem, "");
    this.schemas[name] ??= structuredClone(schema);
    return { $ref: PREFIX + name };
  }

  /** What a reference leads to, with the keywords that stand beside it. */
  resolve(schema: JsonSchema, seen: readonly unknown[] = []): JsonSchema {
    const { $ref, ...beside } = schema;
    if ($ref === undefined || seen.includes($ref)) return beside;
    return {
      ...this.resolve(resolveRef(schema, { components: { schemas: this.schemas } }), [...seen, $ref]),
      ...beside,
    };
  }

  /** A schema without references. Where one holds itself, the inner one keeps only its type. */
  inline(schema: JsonSchema, trail: readonly unknown[] = []): JsonSchema {
    const { id: _, ...resolved } = this.resolve(schema);
    if (trail.includes(schema.$ref)) return resolved.type ? { type: resolved.type } : {};
    return mapSubschemas(resolved, (inner) => this.inline(inner, schema.$ref ? [...trail, schema.$ref] : trail));
  }

  #convertAnew(schema: Schema, side: Side): Conversion {
    const problems = new Set<string>();
    const describe = (type: string, inner: StandardSchemaV1): JsonSchema | undefined => {
      const kind = type === "custom" ? outlineOf(inner).kind : type;
      if (kind === "date" || kind === "file") return kind === "date" ? DATE : FILE;
      if (/^(?:transform|custom|map|set|symbol|function|nan)$/.test(type))
        problems.add(`has a ${type} that JSON Schema cannot express, shown as any value`);
      return type === "bigint" ? BIGINT[side] : undefined;
    };
    const reportUnknown = (ref: string): unknown =>
      problems.add(
        `refers to "${ref}", shown as any value. Add that schema to components.schemas of the base document`,
      );
    try {
      return {
        json: JSON.stringify(
          this.#hoist(
            isSchema(schema) ? toJsonSchema(schema, side, describe) : bundle(schema, this.#shared, side, reportUnknown),
          ),
        ),
        problems,
      };
    } catch (error) {
      return { json: "{}", problems: new Set([`is shown as any value: ${(error as Error).message}`]) };
    }
  }

  /** Moves `$defs`, and a named or recursive root, into `schemas`, and points each `$ref` there. */
  #hoist({ $schema: _, $defs = {}, ...root }: JsonSchema): JsonSchema {
    const definitions = new Map(
      Object.entries($defs as Record<string, JsonSchema>).map(([key, schema]) => [
        `#/$defs/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`,
        schema,
      ]),
    );
    // Older zod leaves a named schema at the root, with its name as `id`.
    const rootName = typeof root.id === "string" ? root.id : undefined;
    if (rootName || JSON.stringify([root, $defs]).includes('"$ref":"#"')) definitions.set("#", root);
    const names = new Map<unknown, string>();
    for (const ref of definitions.keys()) {
      const given = ref === "#" ? (rootName ?? "") : ref.replace(/^#\/\$defs\/(?:__schema\d+)?/, "");
      if (given.startsWith(SHARED_MARK)) names.set(ref, given.slice(SHARED_MARK.length));
      else names.set(ref, this.#nameFor(safeName(given) || "Schema", originOf(ref, definitions)));
    }

    const relink = ({ id: _, ...node }: JsonSchema): JsonSchema => ({
      ...mapSubschemas(node, relink),
      ...(names.has(node.$ref) && { $ref: PREFIX + names.get(node.$ref) }),
    });
    for (const [ref, schema] of definitions) this.schemas[names.get(ref) as string] = relink(schema);
    return relink(definitions.has("#") ? { $ref: "#" } : root);
  }

  #nameFor(stem: string, origin: string): string {
    const key = `${stem} ${origin}`;
    const name = this.#names.get(key) ?? this.#freshNames.take(stem);
    this.#names.set(key, name);
    return name;
  }
}

/** The text of a definition and of all that it refers to. */
function originOf(ref: string, definitions: ReadonlyMap<string, JsonSchema>): string {
  const reached = new Set([ref]);
  let origin = "";
  for (const each of reached) {
    const text = JSON.stringify(definitions.get(each)) ?? "";
    origin += text;
    for (const [, inner] of text.matchAll(/"\$ref":("(?:[^"\\]|\\.)*")/g)) reached.add(JSON.parse(inner as string));
  }
  return origin;
}

/** Hands out each name once: `album`, then `album2`, `album3`. */
export class FreshNames {
  readonly #taken: Set<string>;
  /** The last number given to each stem, so that many requests for one stem take linear time. */
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string>) {
    this.#taken = new Set(taken);
  }

  /** `second` is tried after the stem and before any number. */
  take(stem: string, second = stem): string {
    let name = this.#taken.has(stem) ? second : stem;
    let count = this.#counts.get(stem) ?? 1;
    while (this.#taken.has(name)) name = `${stem}${++count}`;
    this.#counts.set(stem, count);
    this.#taken.add(name);
    return name;
  }
}
