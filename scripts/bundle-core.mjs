// Joins core's modules into a few files: Node takes about half a millisecond to load each file of a graph.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const core = fileURLToPath(new URL("../packages/core", import.meta.url));

const bundle = await rolldown({
  cwd: core,
  input: ["./src/index.ts", "./src/internal.ts", "./src/tooling.ts"],
  external: /^[@a-z][^:]*$|^node:/,
  platform: "neutral",
  treeshake: { moduleSideEffects: false },
});
const { output } = await bundle.generate({
  dir: "dist",
  chunkFileNames: "shared-[name].js",
  minifyInternalExports: false,
  sourcemap: true,
  // The package ships its TypeScript files, which the maps point to.
  sourcemapExcludeSources: true,
});
await bundle.close();

for (const chunk of output) {
  const file = join(core, "dist", chunk.fileName);
  const code = chunk.type === "chunk" ? chunk.code : chunk.source;
  // Another process may be loading the file, so one that is current stays untouched.
  if (!existsSync(file) || readFileSync(file, "utf8") !== code) writeFileSync(file, code);
}

// A chunk is named after one of its modules, so an earlier build may have left others, which would be packed.
for (const name of readdirSync(join(core, "dist")))
  if (name.startsWith("shared-") && !output.some(({ fileName }) => fileName === name)) rmSync(join(core, "dist", name));

await import("./bundle-browser-runtimes.mjs");
