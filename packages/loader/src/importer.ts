// Chooses the loader for the controllers: Node's, tsx's, Vitest's, jiti's or turnout's own. It must be the one that
// loaded the app, or a module that both import, such as db.ts, would run twice.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile, isInside, isInstalled, isTypeScript, statedFormat } from "./files.js";
import type { LoaderSettings } from "./typescript/settings.js";

export type Importer = (file: string) => Promise<object>;

/** The file that called `loadControllers`. */
export interface Caller {
  readonly file: string;
  /** Whether it is an ES module that the runtime's own loader runs. */
  readonly isModule: boolean;
}

interface VitestGlobals {
  readonly __vitest_mocker__?: { importActual?(file: string, importer: string): Promise<object> };
}

const LOADER_FLAG =
  /(?:^|\s)(?:--import|--require|-r|--(?:experimental-)?loader)[= ]\S*\b(?:tsx|ts-node|swc|oxc|jiti)\b/;
const IMPORT_OPTION = "loadControllers(folder, { import: (file) => import(file) })";

const require = createRequire(import.meta.url);
const importNatively: Importer = (file) => import(pathToFileURL(file).href);
const isBunOrDeno = "bun" in process.versions || "deno" in process.versions;
const stripsTypes = Boolean((process.features as { typescript?: unknown }).typescript);
let ownImporter: Importer | undefined;

/** `location` is the file name in a stack frame: a `file:` URL for an ES module, and a path for anything else. */
export function callerAt(location: string): Caller {
  const isModule = location.startsWith("file:");
  return { file: isModule ? fileURLToPath(location) : location, isModule };
}

/** Loads through turnout's own TypeScript loader, unless the runtime has one. */
export async function typeScriptImporter(settings: LoaderSettings): Promise<Importer> {
  if (isBunOrDeno) return importNatively;
  const { registerTypeScript } = await import("./typescript/register.js");
  ownImporter = registerTypeScript(settings);
  return ownImporter;
}

/** The importer that shares its modules with `caller`. Where there is none, a warning says so. */
export async function importerFor(caller: Caller, files: readonly string[]): Promise<Importer> {
  if (isBunOrDeno) return importNatively;
  // Vitest has no public way for a package in node_modules to import through it. Without this global, the warning
  // about a loader of the caller's own follows.
  const mocker = (globalThis as VitestGlobals).__vitest_mocker__;
  const importActual = mocker?.importActual?.bind(mocker);
  if (importActual) return underVitest(caller, (file) => importActual(file, caller.file));
  // jiti gives each module that it runs a `require` with an `import` method.
  const callersRequire = require.cache[caller.file]?.require as { import?: Importer } | undefined;
  if (callersRequire?.import) return callersRequire.import;
  if (isRunOutsideNodeLoader(caller)) {
    warnOfSecondCopy(
      `${caller.file} is run by a loader of its own, such as a test runner's.`,
      `Write ${IMPORT_OPTION}.`,
    );
  }

  const source = files.find(isTypeScript);
  if (source === undefined) return importNatively;
  if (await isCompiled(caller.file, source)) {
    warnOfSecondCopy(
      `${caller.file} is compiled, but it loads the source ${source}.`,
      'Give the folder of the compiled controllers, as in new URL("controllers", import.meta.url), or import them.',
    );
  }
  return ownImporter ?? (hasTypeScriptLoader() ? throughInstalledHooks(caller) : ownLoader(caller));
}

function ownLoader({ file }: Caller): Promise<Importer> {
  const followsNode = stripsTypes && mayImportTypeScript([file, process.argv[1] ?? file]);
  return typeScriptImporter({ prefersTypeScript: isTypeScript(file), followsNode });
}

/** Node does not tell which modules it has loaded, so this reads the app's own files for a mention of TypeScript. */
function mayImportTypeScript(entries: readonly string[]): boolean {
  const files = new Set(entries);
  for (const file of files) {
    if (isTypeScript(file)) return true;
    if (isInstalled(file) || !isFile(file)) continue;
    const source = readFileSync(file, "utf8");
    if (/\.m?ts["'`]|\b(?:from|import)[\s(]*["']#/.test(source)) return true;
    for (const [path] of source.matchAll(/(?<=["'])\.\.?\/[^"'\n]*\.[cm]?js(?=["'])/g))
      files.add(resolve(dirname(file), path));
  }
  return false;
}

function hasTypeScriptLoader(): boolean {
  return ".ts" in require.extensions || LOADER_FLAG.test([...process.execArgv, process.env.NODE_OPTIONS].join(" "));
}

/** Loads through the hooks of tsx, ts-node or the like, which may cover only one of `import` and `require`. */
function throughInstalledHooks(caller: Caller): Importer {
  return async (file) => {
    if (isTypeScript(file) && ".ts" in require.extensions && statedFormat(file) !== "module") return require(file);
    return importNatively(file).catch(async (error: NodeJS.ErrnoException) => {
      if (error.code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
      return (await ownLoader(caller))(file);
    });
  };
}

/** Vite compiles less than tsc: it leaves standard decorators as they are, and follows `paths` only when told to. */
function underVitest(caller: Caller, importThroughVite: Importer): Importer {
  return (file) =>
    importThroughVite(file).catch(async (error: NodeJS.ErrnoException) => {
      if (error?.name !== "SyntaxError" && error?.code !== "ERR_MODULE_NOT_FOUND") throw error;
      const exports = await (await ownLoader(caller))(file);
      warnOfSecondCopy(
        `Vitest cannot load ${file} (${error.message}), so turnout loaded it.`,
        "Set Vitest up to compile the file.",
      );
      return exports;
    });
}

/** Jest and vite-node evaluate files themselves, so their files are missing from `require.cache`. */
function isRunOutsideNodeLoader({ file, isModule }: Caller): boolean {
  return !isModule && isFile(file) && !require.cache[file];
}

/** Whether the calling file is a build of the project that `source` belongs to. */
async function isCompiled(file: string, source: string): Promise<boolean> {
  if (isTypeScript(file) || isInstalled(file) || !isFile(file)) return false;
  const { tsconfigFor } = await import("./typescript/tsconfig.js");
  const outDir = tsconfigFor(source)?.outDir;
  if (outDir && !isInside(outDir, source) && isInside(outDir, file)) return true;
  const folders = relative(source, file).split(sep);
  if (folders.some((name) => /^(?:dist|build|out)$/.test(name))) return true;
  return /^\/\/# sourceMappingURL=/m.test(readFileSync(file, "utf8"));
}

function warnOfSecondCopy(cause: string, fix: string): void {
  process.emitWarning(`${cause} The controllers get a second copy of each module that they share with it. ${fix}`, {
    code: "TURNOUT_SECOND_COPY",
  });
}
