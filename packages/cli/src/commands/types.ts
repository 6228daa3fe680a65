import { dirname, join, relative } from "node:path";
import { generateTypes } from "#tools";
import { isDeclaration } from "#turnout-loader";
import { type Command, FILE, UsageError } from "../command.js";
import { CHECK, type Generator, WATCH, writeOrCheck } from "../generated.js";
import { specifierOf, typeScriptFilesOf } from "../modules.js";
import { loadProject, type Project } from "../project.js";
import { rerunOnChange } from "../rerun.js";

export const typesGenerator: Generator = { command: "types", generate: declarationsOf, normalize: essence };

export const types: Command = {
  summary: "Write the declaration file that types helpers and actions",
  flags: {
    watch: WATCH,
    check: CHECK,
    out: { short: "o", value: "path", help: "Where to write. By default turnout-env.d.ts beside the routes" },
    file: FILE,
  },
  async run(invocation) {
    const out = invocation.text("out");
    if (out !== undefined && !isDeclaration(out))
      throw new UsageError(`${out} is no declaration file. Give --out a name that ends in .d.ts.`);
    if (invocation.has("watch")) return rerunOnChange(invocation);

    const project = await loadProject(invocation);
    const path = relative(".", out ?? join(dirname(project.file), "turnout-env.d.ts"));
    await writeOrCheck(typesGenerator, project, path, invocation);
    return 0;
  },
};

/** The text of the declaration file that is to stand at `path`. */
async function declarationsOf({ file, routes, importer }: Project, path: string): Promise<string> {
  const files = await typeScriptFilesOf(file).catch((error: Error) => {
    console.error(`Schemas are typed from their JSON Schema, since the imports cannot be followed. ${error.message}`);
    return [];
  });
  const modules = [];
  for (const each of files) modules.push({ specifier: specifierOf(each, path), exports: await importer(each) });
  return generateTypes(routes, modules);
}

/** Leaves out what a formatter or a checkout with other line ends may have changed. */
function essence(text: string): string {
  return text.replace(/[\s;,|"']/g, "");
}
