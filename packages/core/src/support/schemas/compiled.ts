import type { StandardSchemaV1 } from "@standard-schema/spec";
import { mayContain, overlay } from "./zod-tree.js";

type Zod = typeof import("./zod-compiler.js").zod;

let loading: Promise<Zod | undefined> | undefined;

/** What a compiled parser gives for input that it does not take. */
export const REFUSED: unique symbol = Symbol("refused");

export type Parser = (value: unknown) => unknown;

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
