// Gives constant bindings to the compiled code that every request runs through. Core gets them as it is bundled.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withConstantBindings } from "./constant-bindings.mjs";

for (const name of ["host", "fastify", "express", "koa", "node", "fetch"]) {
  const dist = fileURLToPath(new URL(`../packages/${name}/dist`, import.meta.url));
  for (const path of readdirSync(dist, { recursive: true })) {
    // The loader runs only at start-up.
    if (!path.endsWith(".js") || path.startsWith("controllers")) continue;
    const compiled = readFileSync(join(dist, path), "utf8");
    const code = withConstantBindings(compiled);
    if (code !== compiled) writeFileSync(join(dist, path), code);
  }
}
