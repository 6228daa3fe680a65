import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { generateLinks, LINKS_HEADER } from "#tools";
import { type Command, FILE, type Invocation, UsageError } from "../command.js";
import { CHECK, type Generator, WATCH, writeOrCheck } from "../generated.js";
import { findRoutesFile, loadProject } from "../project.js";
import { rerunOnChange } from "../watch.js";

export const helpersGenerator: Generator = {
  command: "helpers",
  generate: ({ routes }, path, selection, onWarning) =>
    generateLinks(routes, { language: path.endsWith("ts") ? "ts" : "js", ...selection, onWarning }),
  normalize: (text) => text.replaceAll("\r\n", "\n"),
  namesIn: (text) => text.match(/(?<=^export (?:const |\{ \$))\w+(?=Path\b)/gm) ?? [],
};

export const helpers: Command = {
  summary: "Write a module of path and URL helpers for browsers",
  flags: {
    out: { short: "o", value: "path", help: "Where to write, as .ts or .js. By default links.ts beside the routes" },
    only: { value: "names", multiple: true, help: "Keep only these routes, such as photo,admin_*" },
    except: { value: "names", multiple: true, help: "Leave out these routes" },
    watch: WATCH,
    check: CHECK,
    file: FILE,
  },
  async run(invocation) {
    const [only, except] = [namesAfter("only", invocation), namesAfter("except", invocation)];
    const path = outputPath(invocation);
    if (invocation.has("watch")) return rerunOnChange(findRoutesFile(invocation), resolve(path));

    await writeOrCheck(helpersGenerator, await loadProject(invocation), path, invocation, { only, except });
    return 0;
  },
};

function namesAfter(flag: string, invocation: Invocation): string[] {
  const names = invocation.texts(flag).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  if (invocation.has(flag) && names.length === 0) throw new UsageError(`--${flag} needs a route name.`);
  return names;
}

function outputPath(invocation: Invocation): string {
  const out = invocation.text("out");
  if (out !== undefined && !/(?<!\.d)\.m?[jt]s$/.test(out)) {
    throw new UsageError(`${out} is no module. Give --out a name that ends in .ts, .mts, .js or .mjs.`);
  }
  const file = findRoutesFile(invocation);
  const path = relative(".", out ?? join(dirname(file), "links.ts"));
  if (resolve(path) === file) throw new UsageError(`${path} is the routes file. Give --out another name.`);
  if (out === undefined && existsSync(path) && !readFileSync(path, "utf8").includes(LINKS_HEADER)) {
    throw new Error(`${path} exists, and turnout did not write it. Name a file with --out.`);
  }
  return path;
}
