// Chooses the module system that a file runs in.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { parse } from "es-module-lexer";
import { isInstalled, isTypeScript, statedFormat } from "../files.js";
import { resolveImport } from "./resolve.js";
import type { LoaderSettings } from "./settings.js";
import { type Format, transform } from "./transform.js";
import { tsconfigFor } from "./tsconfig.js";

export interface Compiled {
  readonly format: Format;
  readonly code: string;
}

/** What one file's own code shows, without following its imports. */
interface Facts {
  /** Whether `require` cannot load it. */
  readonly needsImport: boolean;
  /** The project's files that it imports statically. */
  readonly imports: readonly string[];
}

const factsByFile = new Map<string, Facts>();
const requirable = new Set<string>();

/** Compiles a TypeScript file. A CommonJS file becomes an ES module if `require` cannot load it or one of its imports. */
export function compile(file: string, settings: LoaderSettings): Compiled {
  const isModule =
    declaredFormat(file, settings) === "module" || (!file.endsWith(".cts") && !canRequire(file, settings));
  const format = isModule ? "module" : "commonjs";
  return { format, code: transform(file, format) };
}

/** Compiles a JavaScript file to an ES module if it mixes `import` with `require` or `__dirname`, which Node refuses. */
export function compileJavaScript(file: string): string | undefined {
  if (!/\.m?js$/.test(file) || isInstalled(file)) return undefined;
  return mixesSystems(file) ? transform(file, "module") : undefined;
}

function mixesSystems(file: string): boolean {
  const source = readFileSync(file, "utf8");
  const stated = statedFormat(file);
  if (stated === "commonjs") return hasModuleSyntax(source);
  const usesCommonJs =
    /(?<![.\w$])(?:require\(|__dirname|__filename)/.test(source) && !/import\.meta\.url/.test(source);
  return usesCommonJs && (stated === "module" || hasModuleSyntax(source));
}

function hasModuleSyntax(source: string): boolean {
  try {
    return parse(source)[3];
  } catch {
    // Node reports the syntax error, with its line.
    return false;
  }
}

function canRequire(file: string, settings: LoaderSettings): boolean {
  const files = new Set([file]);
  for (const each of files) {
    if (requirable.has(each)) continue;
    const { needsImport, imports } = factsOf(each, settings);
    if (needsImport) return false;
    for (const imported of imports) files.add(imported);
  }
  for (const each of files) requirable.add(each);
  return true;
}

function factsOf(file: string, settings: LoaderSettings): Facts {
  const facts = factsByFile.get(file) ?? readFacts(file, settings);
  factsByFile.set(file, facts);
  return facts;
}

function readFacts(file: string, settings: LoaderSettings): Facts {
  const isModule = declaredFormat(file, settings) === "module";
  if (!isModule && !isTypeScript(file)) return { needsImport: false, imports: [] };
  const code = transform(file, undefined);
  if (!compilesToCommonJs(file)) return { needsImport: true, imports: [] };

  let needsImport = isModule ? !isTypeScript(file) && mixesSystems(file) : code.includes("import.meta.resolve(");
  const imports: string[] = [];
  for (const specifier of staticImportsIn(code)) {
    const found = resolveImport(specifier, file, settings);
    if (found === undefined) {
      needsImport ||= !isModule && isImportOnly(specifier, file);
      continue;
    }
    if (/\.(?:[cm]?[jt]s|tsx)$/.test(found)) imports.push(found);
    // On Node 20, the imports of a required ES module do not go through the hooks.
    needsImport ||= isModule && (isTypeScript(found) || found !== resolve(dirname(file), specifier));
  }
  return { needsImport, imports };
}

/** For a file whose syntax is valid, this fails only on what CommonJS lacks, such as top-level await. */
function compilesToCommonJs(file: string): boolean {
  try {
    transform(file, "commonjs");
    return true;
  } catch {
    return false;
  }
}

function staticImportsIn(code: string): string[] {
  return parse(code)[0].flatMap((entry) =>
    entry.type === "static" || entry.type === "reexport-star" ? entry.specifier : [],
  );
}

/** The module system that the extension, package.json or tsconfig.json asks for, or else the file's syntax. */
function declaredFormat(file: string, { followsNode }: LoaderSettings): Format {
  const stated = statedFormat(file);
  if (stated === "module") return stated;
  if (!isTypeScript(file)) return hasModuleSyntax(readFileSync(file, "utf8")) ? "module" : "commonjs";
  const emitsModules = /^(?:es|preserve)/i.test(tsconfigFor(file)?.options.module ?? "");
  const goesBySyntax = stated === undefined && (followsNode || emitsModules);
  return goesBySyntax && hasModuleSyntax(transform(file, undefined)) ? "module" : "commonjs";
}

/** Whether a package's `exports` have nothing for `require`. */
function isImportOnly(specifier: string, parent: string): boolean {
  try {
    createRequire(parent).resolve(specifier);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ERR_PACKAGE_PATH_NOT_EXPORTED";
  }
}
