import type { StandardSchemaV1 } from "@standard-schema/spec";

type Zod = typeof import("./zod-compiler.js").zod;

let loading: Promise<Zod | undefined> | undefined;

/**
 * zod's own compiled form of a schema: generated code that takes valid input, and leaves the rest to the schema.
 * Gives `undefined` where there is none, or where zod is another version or out of reach, as in a bundle.
 */
export async function compiledZod<Schema extends StandardSchemaV1>(schema: Schema): Promise<Schema | undefined> {
  loading ??= loadZod();
  const zod = await loading;
  const { version } = (schema as { _zod?: { version?: object } })._zod ?? {};
  if (!zod?.compile || zod.globalConfig.jitless || JSON.stringify(version) !== JSON.stringify(zod.version))
    return undefined;
  try {
    return zod.compile(schema as never, { strict: true });
  } catch {
    return undefined;
  }
}

function loadZod(): Promise<Zod | undefined> {
  // Bundlers cannot follow a computed path, so they ask for no zod, and the import fails.
  const path = ["..", "..", "core", "dist", "zod-compiler.js"].join("/");
  return import(/* webpackIgnore: true */ /* @vite-ignore */ path).then(
    (module: { zod: Zod }) => module.zod,
    () => undefined,
  );
}
