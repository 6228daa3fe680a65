import type { StandardSchemaV1 } from "@standard-schema/spec";
import { definitionOf, mayContain, overlay, typeNameOf } from "./zod-tree.js";

type Zod = typeof import("./zod-compiler.js").zod;

let loading: Promise<Zod | undefined> | undefined;

/** What a compiled parser gives for input that it does not take. */
export const REFUSED: unique symbol = Symbol("refused");

const LEAVES = "string number boolean bigint date null literal enum any unknown never".split(" ");
const HOLDERS = "object array record tuple optional nullable default readonly".split(" ");

export type Parser = (value: unknown) => unknown;

/**
 * zod's compiled code differs from its schemas in corners, such as intersections. Where it refuses too much, the
 * schema runs after it and nothing is lost. A `catch` or a union would hide that refusal and give another value.
 * So only the plain kinds are compiled, and a union only where it cannot matter which member takes the value.
 */
export function isSafeToCompile(root: StandardSchemaV1): boolean {
  return !mayContain(root, (schema) => {
    const type = typeNameOf(schema);
    if (type !== "union") return ![...LEAVES, ...HOLDERS].includes(type) || callsFunction(schema);
    const { discriminator, unionFallback, inclusive, options } = definitionOf(schema);
    if (callsFunction(schema) || unionFallback) return true;
    return discriminator === undefined && (inclusive === false || !(options as StandardSchemaV1[]).every(keepsValue));
  });
}

/** A custom format or an `overwrite`, which invalid input would run twice. */
function callsFunction(schema: StandardSchemaV1): boolean {
  const { checks = [] } = definitionOf(schema) as { checks?: StandardSchemaV1[] };
  return [schema, ...checks].map(definitionOf).some((def) => "fn" in def || "tx" in def);
}

function keepsValue(schema: StandardSchemaV1): boolean {
  return LEAVES.includes(typeNameOf(schema)) && !definitionOf(schema).coerce;
}

/**
 * zod's own compiled form of a schema: generated code that parses valid input, and words no errors. Gives
 * `undefined` where there is none, or where zod is another version or out of reach, as in a bundle.
 */
export async function compileZod(schema: StandardSchemaV1): Promise<Parser | undefined> {
  loading ??= loadZod();
  const zod = await loading;
  const { _zod: internals } = schema as unknown as { _zod: { version?: object } };
  if (!zod?.compile || zod.globalConfig.jitless || JSON.stringify(internals.version) !== JSON.stringify(zod.version))
    return undefined;
  try {
    // zod takes a field whose getter has not run yet for a cycle.
    mayContain(schema, () => false);
    // For input that it does not take, the compiled `parse` calls that of the schema which it was made from.
    const { parse } = zod.compile(overlay(schema, { parse: () => REFUSED }) as never, { strict: true }) as {
      parse: Parser;
    };
    return parse(Symbol("invalid")) === REFUSED ? parse : undefined;
  } catch {
    return undefined;
  }
}

async function loadZod(): Promise<Zod | undefined> {
  // Bundlers cannot follow a computed path, so they ask for no zod, and the import fails.
  const path = ["..", "..", "core", "dist", "zod-compiler.js"].join("/");
  try {
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ path)).zod;
  } catch {
    return undefined;
  }
}
