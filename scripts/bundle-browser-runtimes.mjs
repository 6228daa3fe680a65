// Joins each runtime into one file, which `turnout helpers` or `turnout client` copies into the module that it writes.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const RUNTIMES = { "link-runtime.js": "./src/helpers/browser.ts", "client-runtime.js": "./src/client/runtime.ts" };

const core = fileURLToPath(new URL("../packages/core", import.meta.url));

for (const [name, input] of Object.entries(RUNTIMES)) {
  const bundle = await rolldown({
    cwd: core,
    input,
    platform: "neutral",
    treeshake: { moduleSideEffects: false, manualPureFunctions: ["Object.freeze"] },
  });
  const { output } = await bundle.generate({ comments: false });
  await bundle.close();

  const code = output[0].code.replace(/^\/\/.*\n|^export \{.*\};\n?/gm, "");
  const file = join(core, "dist", name);
  if (!existsSync(file) || readFileSync(file, "utf8") !== code) writeFileSync(file, code);
}
