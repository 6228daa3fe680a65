// The flags and the run of a command that writes a module for browsers.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type Command, FILE, type Invocation, UsageError } from "./command.js";
import { CHECK, type Generator, WATCH, writeOrCheck } from "./generated.js";
import { findRoutesFile, loadProject } from "./project.js";
import { rerunOnChange } from "./rerun.js";

interface ModuleKind {
  readonly summary: string;
  readonly generator: Generator;
  /** The file's name without `--out`. */
  readonly defaultName: string;
  /** The first line of its files. */
  readonly header: string;
  /** The further files that the generator writes for a module. */
  readonly companionsOf?: (path: string) => string[];
}

export function moduleCommand({ summary, generator, defaultName, header, companionsOf }: ModuleKind): Command {
  return {
    summary,
    flags: {
      out: {
        short: "o",
        value: "path",
        help: `Where to write, as .ts or .js. By default ${defaultName} beside the routes`,
      },
      only: { value: "names", multiple: true, help: "Keep only these routes, such as photo,admin_*" },
      except: { value: "names", multiple: true, help: "Leave out these routes" },
      watch: WATCH,
      check: CHECK,
      file: FILE,
    },
    async run(invocation) {
      const selection = { only: namesAfter("only", invocation), except: namesAfter("except", invocation) };
      const path = outputPath(invocation, defaultName);
      const paths = [path, ...(companionsOf?.(path) ?? [])];
      // Only a file that --out names may be the user's own.
      for (const each of paths.slice(invocation.has("out") ? 1 : 0)) {
        if (existsSync(each) && !readFileSync(each, "utf8").includes(header))
          throw new Error(`${each} exists, and turnout did not write it. Name a file with --out.`);
      }
      if (invocation.has("watch")) return rerunOnChange(invocation, resolve(path));

      const project = await loadProject(invocation);
      for (const each of paths) await writeOrCheck(generator, project, each, invocation, selection);
      return 0;
    },
  };
}

function namesAfter(flag: string, invocation: Invocation): string[] {
  const names = invocation.texts(flag).flatMap((list) => list.match(/[^\s,]+/g) ?? []);
  if (invocation.has(flag) && names.length === 0) throw new UsageError(`--${flag} needs a route name.`);
  return names;
}

function outputPath(invocation: Invocation, defaultName: string): string {
  const out = invocation.text("out");
  if (out !== undefined && !/(?<!\.d)\.m?[jt]s$/.test(out)) {
    throw new UsageError(`${out} is no module. Give --out a name that ends in .ts, .mts, .js or .mjs.`);
  }
  const file = findRoutesFile(invocation);
  const path = relative(".", out ?? join(dirname(file), defaultName));
  if (resolve(path) === file) throw new UsageError(`${path} is the routes file. Give --out another name.`);
  return path;
}
