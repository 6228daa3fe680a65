import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { generateTypes } from "#tools";
import { type Command, FILE, UsageError } from "../command.js";
import { print } from "../output.js";
import { findRoutesFile, loadProject } from "../project.js";
import { rerunOnChange } from "../watch.js";

export const types: Command = {
  summary: "Write the declaration file that types helpers and actions",
  flags: {
    watch: { short: "w", help: "Write it again when a source file changes" },
    check: { help: "Write nothing, and exit 1 if the file is out of date" },
    out: { short: "o", value: "path", help: "Where to write. By default turnout-env.d.ts beside the routes" },
    file: FILE,
  },
  async run(invocation) {
    const out = invocation.text("out");
    if (out !== undefined && !/\.d\.[cm]?ts$/.test(out))
      throw new UsageError(`${out} is no declaration file. Give --out a name that ends in .d.ts.`);
    if (invocation.has("watch")) return rerunOnChange(findRoutesFile(invocation));

    const { file, routes } = await loadProject(invocation);
    const path = relative(".", out ?? join(dirname(file), "turnout-env.d.ts"));
    const text = generateTypes(routes);
    if (existsSync(path) && essence(readFileSync(path, "utf8")) === essence(text)) {
      print(`${path} is up to date.`);
    } else if (invocation.has("check")) {
      throw new Error(`${path} is ${existsSync(path) ? "out of date" : "missing"}. Run: turnout types`);
    } else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      print(`Wrote ${path}`);
    }
    return 0;
  },
};

/** Leaves out what a formatter or a checkout with other line ends may have changed. */
function essence(text: string): string {
  return text.replace(/[\s;,|"']/g, "");
}
