import { readFileSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";

export function isTypeScript(file: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(file);
}

export function isDeclaration(file: string): boolean {
  return /\.d\.[cm]?ts$/.test(file);
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // A part of the path is a file, as in photos.ts/index.ts.
    return false;
  }
}

export function isInside(folder: string, path: string): boolean {
  const fromFolder = relative(folder, path);
  return fromFolder.split(sep)[0] !== ".." && !isAbsolute(fromFolder);
}

export function isInstalled(path: string): boolean {
  return path.split(/[\\/]/).includes("node_modules");
}

/** Every file called `name` in the folders above `file`, nearest first. The search ends at node_modules. */
export function* findUpwards(file: string, name: string): Generator<string> {
  for (let folder = dirname(file); basename(folder) !== "node_modules"; folder = dirname(folder)) {
    if (isFile(join(folder, name))) yield join(folder, name);
    if (folder === dirname(folder)) return;
  }
}

/** The module system that a file's extension or its package.json states, if either does. */
export function statedFormat(file: string): "module" | "commonjs" | undefined {
  if (/\.m[jt]s$/.test(file)) return "module";
  if (/\.c[jt]s$/.test(file)) return "commonjs";
  const [manifest] = findUpwards(file, "package.json");
  const type: unknown = manifest && (readJson(manifest) as { type?: unknown } | null)?.type;
  return type === "module" || type === "commonjs" ? type : undefined;
}

export function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${(error as Error).message}`);
  }
}
