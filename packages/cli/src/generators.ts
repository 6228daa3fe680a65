// Finds the files that turnout's commands have written, and brings them up to date.
import { readFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import { clientGenerator } from "./commands/client.js";
import { helpersGenerator } from "./commands/helpers.js";
import { typesGenerator } from "./commands/types.js";
import { type Generator, isCurrent, type Options, optionsFor, readHeader, write } from "./generated.js";
import { report } from "./output.js";
import { isInSamePackage, type Project, routesFileIn } from "./project.js";

/** A command whose file `turnout dev` keeps current has a row here. */
const GENERATORS: readonly Generator[] = [typesGenerator, helpersGenerator, clientGenerator];

const MODULE = /\.[cm]?[jt]s$/;
const UNSEARCHED_FOLDER = /^(?:\.git|node_modules|coverage)$/;

/** The generated files under `folder`, as absolute paths. It yields at each folder, so `turnout dev` goes on serving. */
export async function findGenerated(folder: string): Promise<string[]> {
  const found: string[] = [];
  // A folder may have just been removed, or may not be read.
  for (const entry of await readdir(folder, { withFileTypes: true }).catch(() => [])) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) {
      if (isGenerated(path)) found.push(path);
    } else if (!UNSEARCHED_FOLDER.test(entry.name)) found.push(...(await findGenerated(path)));
  }
  return found;
}

export function isGenerated(path: string): boolean {
  return MODULE.test(path) && readHeader(path) !== undefined;
}

/** Rewrites those of `paths` that are out of date, and gives them. A file that cannot be written is only reported. */
export async function refreshGenerated(project: Project, paths: readonly string[]): Promise<string[]> {
  const written: string[] = [];
  for (const path of paths) {
    try {
      if (await refresh(project, path)) written.push(path);
    } catch (error) {
      report("warning", `${path} is left as it is: ${(error as Error).message}`);
    }
  }
  return written;
}

async function refresh(project: Project, path: string): Promise<boolean> {
  const header = readHeader(path);
  const generator = GENERATORS.find(({ command }) => command === header?.command);
  if (!header || !generator || !belongsTo(project, generator, path, header.options)) return false;

  const warnings: string[] = [];
  const { only = [], except = [], keepsNames = header.options === undefined } = header.options ?? {};
  let text = await generator.generate(project, path, { only, except }, (message) => warnings.push(message));
  let options = optionsFor(project, path, { only, except });
  if (keepsNames && generator.namesIn) {
    const limited = await limitToOwnNames(generator, generator.namesIn, project, path, text);
    if (limited !== undefined) text = limited;
    if (options && (limited !== undefined || header.options)) options = { ...options, keepsNames };
  }
  const file = { generator, path, text, options };
  if (isCurrent(file)) return false;
  write(file);
  for (const message of warnings) report("warning", message);
  report("note", `Wrote ${path}`);
  return true;
}

/** Whether the file was written from these routes, and is not another app's or a compiler's copy. */
function belongsTo({ file }: Project, generator: Generator, path: string, options: Options | undefined): boolean {
  if (options) return options.out === basename(path) && resolve(dirname(path), options.file) === file;
  if (/(?:^|[\\/])(?:dist|build|out|\.[^.\\/][^\\/]*)[\\/].*js$/.test(relative(dirname(file), path))) return false;
  // A module for browsers may stand in the front end's package, beside its own routes.ts. Its names tell whose it is.
  if (generator.namesIn) return true;
  return (routesFileIn(dirname(path)) ?? file) === file && isInSamePackage(path, file);
}

/**
 * Early versions did not record `--only` and `--except`. Where such a file lacks routes, they may be left out on
 * purpose, so it keeps to those that it has. Gives `undefined` where it may have all of `fullText`.
 */
async function limitToOwnNames(
  generator: Generator,
  namesIn: (text: string) => string[],
  project: Project,
  path: string,
  fullText: string,
): Promise<string | undefined> {
  const own = new Set(namesIn(readFileSync(path, "utf8")));
  const all = namesIn(fullText);
  const only = all.filter((name) => own.has(name));
  const except = all.filter((name) => !own.has(name));
  if (own.size === 0 || except.length === 0) return undefined;
  const advice = `Run turnout ${generator.command} for it once, with its options.`;
  const text = only.length > 0 && (await generator.generate(project, path, { only, except }, () => {}));
  if (!text || namesIn(text).length !== only.length) throw new Error(`it does not say how it was written. ${advice}`);
  report("warning", `${path} gets no new routes, since it does not say which were left out on purpose. ${advice}`);
  return text;
}
