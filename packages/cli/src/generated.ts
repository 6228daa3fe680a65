// Writes a generated file, with a header from which `turnout dev` can write it again.
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { attempt, type MaybePromise } from "#core";
import { isDeclaration } from "#turnout-loader";
import type { Flag, Invocation } from "./command.js";
import { print, report } from "./output.js";
import { type Project, routesFileIn } from "./project.js";

export const WATCH: Flag = { short: "w", help: "Write it again when a source file changes" };
export const CHECK: Flag = { help: "Write nothing, and exit 1 if the file is out of date" };

/** The route names after `--only` and `--except`. */
export interface Selection {
  readonly only: readonly string[];
  readonly except: readonly string[];
}

/** One kind of generated file. */
export interface Generator {
  /** The command that writes it. The text's first line names it, as `HEADER` expects. */
  readonly command: string;
  generate(
    project: Project,
    path: string,
    selection: Selection,
    onWarning: (message: string) => void,
  ): MaybePromise<string>;
  /** Removes differences that do not make the file out of date, such as line endings. */
  normalize(text: string): string;
  /** The route names in a file, for a command that once took a selection without recording it. */
  readonly namesIn?: (text: string) => string[];
}

/** How a file was written. */
export interface Options extends Partial<Selection> {
  /** The routes file, relative to this one. */
  readonly file: string;
  /** This file's name, which a compiler's copy of it does not have. */
  readonly out: string;
  /** The selection is not known, so the file keeps to the route names that it has. */
  readonly keepsNames?: boolean;
}

interface GeneratedFile {
  readonly generator: Generator;
  readonly path: string;
  /** Without the line of options. */
  readonly text: string;
  readonly options: Options | undefined;
}

/** Matches the "Written by" line and captures the command. Other comments, such as a licence, may stand above that line. */
const HEADER = /^\s*(?:(?:\/\/[^\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)\s*)*?\/\/ Written by `turnout (\w+)`\./;
const HEADER_BYTES = 2048;
/** The options are JSON in base64url, so that no text of theirs can end the comment, or a script element around it. */
const OPTIONS_PREFIX = "// Options, for `turnout dev`: ";
const OPTIONS_LINE = new RegExp(`^${OPTIONS_PREFIX}([\\w-]*)\\r?\\n`, "m");

/** Runs a command's generator, and writes the file unless it is up to date. Under `--check`, it throws instead. */
export async function writeOrCheck(
  generator: Generator,
  project: Project,
  path: string,
  invocation: Invocation,
  selection?: Selection,
): Promise<void> {
  const chosen = selection ?? { only: [], except: [] };
  const text = await generator.generate(project, path, chosen, (message) => report("warning", message));
  const file = { generator, path, text, options: optionsFor(project, path, chosen) };
  if (invocation.has("check") ? hasSameCode(file) : isCurrent(file)) return print(`${path} is up to date.`);
  if (invocation.has("check")) {
    const command = `turnout ${generator.command}${selection ? ", with the same options but --check" : ""}`;
    throw new Error(`${path} is ${existsSync(path) ? "out of date" : "missing"}. Run: ${command}`);
  }
  write(file);
  print(`Wrote ${path}`);
}

/** The options to record in the file's header. A declaration file of all routes, beside the routes file, records none. */
export function optionsFor({ file }: Project, path: string, { only, except }: Selection): Options | undefined {
  const folder = resolve(dirname(path));
  if (isDeclaration(path) && only.length + except.length === 0 && routesFileIn(folder) === file) return undefined;
  return { file: relative(folder, file).replaceAll(sep, "/"), out: basename(path), only, except };
}

export function isCurrent(file: GeneratedFile): boolean {
  return hasSameCode(file) && JSON.stringify(readHeader(file.path)?.options) === JSON.stringify(file.options);
}

function hasSameCode({ generator, path, text }: GeneratedFile): boolean {
  if (!existsSync(path)) return false;
  return generator.normalize(readFileSync(path, "utf8").replace(OPTIONS_LINE, "")) === generator.normalize(text);
}

export function write({ path, text, options }: GeneratedFile): void {
  const line = options ? `${OPTIONS_PREFIX}${Buffer.from(JSON.stringify(options)).toString("base64url")}\n` : "";
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text.replace("\n", `\n${line}`));
}

/** Gives `undefined` for a file that no command of turnout's wrote. */
export function readHeader(path: string): { command: string; options: Options | undefined } | undefined {
  const command = HEADER.exec(attempt(() => readStart(path)) ?? "")?.[1];
  if (command === undefined) return undefined;
  const encoded = OPTIONS_LINE.exec(attempt(() => readFileSync(path, "utf8")) ?? "")?.[1];
  return {
    command,
    options: encoded ? attempt(() => JSON.parse(Buffer.from(encoded, "base64url").toString())) : undefined,
  };
}

function readStart(path: string): string {
  const buffer = Buffer.alloc(HEADER_BYTES);
  const descriptor = openSync(path, "r");
  try {
    return buffer.toString("utf8", 0, readSync(descriptor, buffer));
  } finally {
    closeSync(descriptor);
  }
}
