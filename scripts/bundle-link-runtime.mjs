// Joins the code that writes a link into one file, which `turnout helpers` copies into the module that it writes.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { rolldown } from "rolldown";

const core = fileURLToPath(new URL("../packages/core", import.meta.url));

const bundle = await rolldown({
  cwd: core,
  input: "./src/helpers/browser.ts",
  platform: "neutral",
  treeshake: { moduleSideEffects: false, manualPureFunctions: ["Object.freeze"] },
});
const { output } = await bundle.generate({ comments: false });
await bundle.close();

const code = output[0].code.replace(/^\/\/.*\n/gm, "");
const file = join(core, "dist/link-runtime.js");
if (!existsSync(file) || readFileSync(file, "utf8") !== code) writeFileSync(file, code);
