import { isBuiltin } from "node:module";
import { dirname, extname, isAbsolute, join, relative, resolve } from "node:path";
import { isDeclaration, isFile, isInside, isInstalled, isTypeScript } from "../files.js";
import type { LoaderSettings } from "./settings.js";
import { tsconfigFor } from "./tsconfig.js";

const SOURCE_EXTENSIONS: Readonly<Record<string, string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

/** Yields each specifier that Node should resolve, so that one set of rules serves sync and async hooks. */
export type Resolution<Result> = Generator<string, Result, Result>;

/** Converts between file paths and what Node's resolver takes and gives: URLs for `import`, paths for `require`. */
interface PathConversion<Result> {
  specifierOf(file: string): string;
  fileOf(result: Result): string | undefined;
}

/** TypeScript's imports resolve as in tsc. JavaScript's resolve as in Node, and as in tsc only where that fails. */
export function* resolution<Result>(
  specifier: string,
  parent: string,
  settings: LoaderSettings,
  { specifierOf, fileOf }: PathConversion<Result>,
): Resolution<Result> {
  const fromTypeScript = isTypeScript(parent);
  if (!fromTypeScript && isInstalled(parent)) return yield specifier;
  const own = fromTypeScript && resolveImport(specifier, parent, settings);
  if (own) return yield specifierOf(own);
  try {
    const result = yield specifier;
    const output = fromTypeScript && settings.prefersTypeScript && specifier.startsWith("#") && fileOf(result);
    const source = output && sourceOf(output, parent);
    return source ? yield specifierOf(source) : result;
  } catch (error) {
    const found =
      resolveImport(specifier, parent, settings) ??
      sourceOfMissing(error, parent, settings) ??
      (fromTypeScript && resolveImport(`${specifier.replace(/\.js$/, "")}.d.ts`, parent, settings));
    if (found) return yield specifierOf(found);
    // Node's message names /app/db.js, though the missing file may be db.ts. Name the import as it is written.
    if (fromTypeScript && specifier.startsWith(".") && error instanceof Error) {
      error.message = error.message.replace(`'${resolve(dirname(parent), specifier)}'`, () => `'${specifier}'`);
    }
    throw error;
  }
}

export function runSync<Result>(steps: Resolution<Result>, next: (specifier: string) => Result): Result {
  let step = steps.next();
  while (!step.done) {
    let result: Result;
    try {
      result = next(step.value);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(result);
  }
  return step.value;
}

export async function runAsync<Result>(
  steps: Resolution<Result>,
  next: (specifier: string) => Promise<Result>,
): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await next(step.value).then(
      (result) => steps.next(result),
      (error) => steps.throw(error),
    );
  }
  return step.value;
}

/** The file that tsc takes an import to mean, where it is one of the project's. Packages are left to Node. */
export function resolveImport(specifier: string, parent: string, settings: LoaderSettings): string | undefined {
  if (isBuiltin(specifier)) return undefined;
  if (/^\.\.?(?:\/|$)/.test(specifier)) {
    const path = resolve(dirname(parent), specifier);
    return findFile(/(?:^|\/)\.{0,2}$/.test(specifier) ? join(path, "index") : path, settings);
  }
  if (isAbsolute(specifier)) return findFile(specifier, settings);
  const config = tsconfigFor(parent);
  // From compiled code, an alias would lead to a second copy of the module, in the sources.
  if (!config || (config.outDir && !isTypeScript(parent) && isInside(config.outDir, parent))) return undefined;
  return config
    .aliasesOf(specifier)
    .filter((path) => !isInstalled(path) && isDeclaration(path) === isDeclaration(specifier))
    .map((path) => findFile(path, settings))
    .find(Boolean);
}

/**
 * The source of the file or folder that Node failed to find, as when `imports` in package.json leads to dist/db.js and
 * only src/db.ts exists. `require` reports that path only in its message. If the wording changes, Node's error stands.
 */
function sourceOfMissing(error: unknown, parent: string, settings: LoaderSettings): string | undefined {
  const [, missing] =
    /^(?:Cannot find module|Directory import) '(.+?)'(?: imported from| is not|$)/m.exec((error as Error).message) ??
    [];
  return missing && isAbsolute(missing) ? (findFile(missing, settings) ?? sourceOf(missing, parent)) : undefined;
}

/** The source of a file in `outDir`, as tsc finds it for package.json's `imports`. */
function sourceOf(output: string, parent: string): string | undefined {
  const config = tsconfigFor(parent);
  if (!config?.outDir || !isInside(config.outDir, output)) return undefined;
  const { path, outDir, options } = config;
  return (options.rootDir === undefined ? [".", "src"] : [options.rootDir])
    .flatMap((root) => sourceNames(resolve(dirname(path), root, relative(outDir, output))))
    .find(isFile);
}

function findFile(path: string, { prefersTypeScript }: LoaderSettings): string | undefined {
  const spellings = (name: string): string[] =>
    prefersTypeScript ? [...sourceNames(name), name] : [name, ...sourceNames(name)];
  const inFolder = isFile(join(path, "package.json")) ? [] : spellings(join(path, "index.js"));
  return [...spellings(path), ...spellings(`${path}.js`), `${path}.json`, ...inFolder].find(isFile);
}

/** `db.js` is compiled from `db.ts` or `db.tsx`. */
function sourceNames(path: string): string[] {
  const extension = extname(path);
  return (SOURCE_EXTENSIONS[extension] ?? []).map((source) => path.slice(0, -extension.length) + source);
}
