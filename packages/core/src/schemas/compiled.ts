import type { StandardSchemaV1 } from "@standard-schema/spec";
import { definitionOf, mayContain, overlay, typeNameOf } from "./zod-tree.js";

type Zod = typeof import("zod/v4/core");

let loading: Promise<Zod> | undefined;

/** What a compiled parser gives for input that it does not accept. */
export const REFUSED: unique symbol = Symbol("refused");

const SCALARS = "string number boolean bigint date null literal enum any unknown never".split(" ");
const CONTAINERS = "object array record tuple optional nullable default readonly".split(" ");

export type Parser = (value: unknown) => unknown;

/**
 * zod 4.6's compiled code refuses some input that the schema accepts, as with intersections. That is harmless where
 * the schema itself then runs. But a `catch` or a union would swallow the refusal and return another value. So only
 * simple types are compiled, and a union only where all its members return their input unchanged.
 */
export function isSafeToCompile(root: StandardSchemaV1): boolean {
  return !mayContain(root, (schema) => {
    const type = typeNameOf(schema);
    if (type !== "union") return ![...SCALARS, ...CONTAINERS].includes(type) || callsFunction(schema);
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
  return SCALARS.includes(typeNameOf(schema)) && !definitionOf(schema).coerce;
}

/**
 * zod's compiled form of a schema: generated code that parses valid input and builds no error messages. Gives
 * `undefined` where zod has no compiler, cannot be imported, or is not the version that made the schema.
 */
export async function compileZod(schema: StandardSchemaV1): Promise<Parser | undefined> {
  try {
    // zod is an optional peer. The name is computed so that a bundler does not demand it.
    const name = ["zod", "v4", "core"].join("/");
    loading ??= import(/* webpackIgnore: true */ /* @vite-ignore */ name);
    const zod = await loading;
    const { version } = (schema as unknown as { _zod: { version?: object } })._zod;
    if (zod.globalConfig.jitless || JSON.stringify(version) !== JSON.stringify(zod.version)) return undefined;
    // This runs the getters of all fields. zod would mistake one that has not run for a cycle.
    mayContain(schema, () => false);
    // On input that it refuses, the compiled `parse` calls the original's `parse`, which is replaced here.
    const { parse } = zod.compile(overlay(schema, { parse: () => REFUSED }) as never, { strict: true }) as {
      parse: Parser;
    };
    return parse(Symbol("invalid")) === REFUSED ? parse : undefined;
  } catch {
    return undefined;
  }
}
