// tsc drops `export { Album } from "./types.js"` when Album is a type. Compiled one file at a time the line stays, and
// Node would refuse to link it. So each re-exported name is imported through a small module that is written once its
// source is known: it passes a value on, and gives `undefined` for a type.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parse } from "es-module-lexer";
import { isInstalled, isTypeScript } from "../files.js";
import { resolveImport } from "./resolve.js";
import type { LoaderSettings } from "./settings.js";
import { transform } from "./transform.js";

const SCHEME = "turnout-reexport:";

export interface Reexport {
  readonly name: string;
  /** A specifier, and after resolution a URL. */
  readonly from: string;
}

export function writeReexport({ name, from }: Reexport): string {
  return `${SCHEME}${encodeURIComponent(name)}/${encodeURIComponent(from)}`;
}

export function readReexport(specifier: string): Reexport | undefined {
  if (!specifier.startsWith(SCHEME)) return undefined;
  const [name = "", from = ""] = specifier.slice(SCHEME.length).split("/").map(decodeURIComponent);
  return { name, from };
}

/**
 * In `import { A } from "x"; export { A };`, imports A from "turnout-reexport:A/x" instead. Every line keeps its
 * number, so the source map stays right.
 */
export function rerouteReexports(code: string): string {
  const [imports, exports] = parse(code);
  const reexports = exports.filter((entry) => entry.type === "reexport");
  let result = code;
  for (const [index, entry] of [...imports.entries()].reverse()) {
    const names = new Set(reexports.filter((each) => each.importIndex === index).map((each) => each.importName));
    if (entry.type !== "static" || entry.attributes || names.size === 0) continue;
    let added = "";
    const statement = code.slice(entry.importStart, entry.importEnd).replace(/(?<=\{)[^}]*/, (list) =>
      list.replace(/([^\s,]+)(?: as ([^\s,]+))?,?/g, (binding, name: string, local: string = name) => {
        if (!names.has(name)) return binding;
        added += `; import { value as ${local} } from ${JSON.stringify(writeReexport({ name, from: entry.specifier }))}`;
        return "";
      }),
    );
    result = result.slice(0, entry.importStart) + statement + added + result.slice(entry.importEnd);
  }
  return result;
}

/** The module behind one re-exported name. A name that is known to exist keeps its live binding. */
export function reexportModule({ name, from }: Reexport, settings: LoaderSettings): string {
  const [key, url] = [name, from].map((text) => JSON.stringify(text));
  const file = from.startsWith("file:") ? fileURLToPath(from) : undefined;
  return file && !isInstalled(file) && exportedNames(file, settings).has(name)
    ? `export { ${key} as value } from ${url};`
    : `import * as source from ${url}; export const value = source[${key}];`;
}

const namesByFile = new Map<string, ReadonlySet<string>>();

/** The values that a file exports, also through `export *` from the project's other files. */
export function exportedNames(file: string, settings: LoaderSettings): ReadonlySet<string> {
  const known = namesByFile.get(file);
  if (known) return known;
  const names = new Set<string>();
  const files = new Set([file]);
  for (const each of files) {
    for (const entry of exportsOf(each)) {
      if (entry.type === "reexport-all") {
        const found = resolveImport(entry.from, each, settings);
        if (found !== undefined) files.add(found);
      } else if (each === file || entry.name !== "default") names.add(entry.name);
    }
  }
  namesByFile.set(file, names);
  return names;
}

function exportsOf(file: string): ReturnType<typeof parse>[1] {
  if (isTypeScript(file)) return parse(transform(file, "module"))[1];
  return /\.m?js$/.test(file) ? parse(readFileSync(file, "utf8"))[1] : [];
}
