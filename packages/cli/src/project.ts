import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { type Controllers, isObjectLike, looseName, type RouteSet, tableOf } from "#core";
import { findControllers, findUpwards, importControllers, isFile, typeScriptImporter } from "#turnout-loader";
import type { Invocation } from "./command.js";

const ROUTE_FOLDERS = [".", "src", "config"];
const EXTENSIONS = ["ts", "tsx", "mts", "cts", "js", "mjs", "cjs"];
const MISSING_EXPORT_HINT =
  ". Check the name. If that module is CommonJS, import its default export and read the name from it.";

/** The user's routes file, once it is loaded. */
export interface Project {
  readonly file: string;
  readonly routes: RouteSet;
  /** Gives a file's exports. A file that the routes have loaded does not run again. */
  importer(file: string): Promise<object>;
  /** Whether the controllers are the routes file's `controllers` export, and so are not read from a folder. */
  readonly exportsControllers: boolean;
  /** The folder after `--controllers`, or else the first of the usual ones that exists. */
  controllersFolder(): string | undefined;
  /** Resolves to `undefined` if the routes file exports no `controllers` and there is no controllers folder. */
  loadControllers(): Promise<Controllers | undefined>;
}

export function findRoutesFile(invocation: Invocation): string {
  const given = invocation.text("file");
  const found = given === undefined ? ROUTE_FOLDERS.map(routesFileIn).find(Boolean) : isFile(given) && given;
  if (found) return resolve(found);
  throw new Error(
    given === undefined
      ? "There is no routes.ts in ., src/ or config/. Name the file with --file."
      : `There is no file ${given}. Check the path after --file.`,
  );
}

export function routesFileIn(folder: string): string | undefined {
  return EXTENSIONS.map((extension) => join(folder, `routes.${extension}`)).find(isFile);
}

/** The working directory, unless the routes are outside it. */
export function projectRootOf(routesFile: string): string {
  return relative(".", routesFile).startsWith("..") ? dirname(routesFile) : process.cwd();
}

export function isInSamePackage(one: string, other: string): boolean {
  const [first, second] = [one, other].map((file) => findUpwards(file, "package.json").next().value);
  return first === second;
}

/** One key for a controller's name as it may be typed: `admin/photos`, `Admin::Photos` or `Admin::PhotosController`. */
export function controllerKey(typed: string): string {
  return looseName(typed.replaceAll("::", "/")).replace(/controller$/, "");
}

/** Sets up the TypeScript loader, without reading any of the project's code. */
export async function prepareLoader(invocation: Invocation): Promise<(file: string) => Promise<object>> {
  return typeScriptImporter({ prefersTypeScript: /tsx?$/.test(findRoutesFile(invocation)), followsNode: false });
}

export async function loadProject(invocation: Invocation): Promise<Project> {
  const file = findRoutesFile(invocation);
  const load = await prepareLoader(invocation);
  const importer = (path: string): Promise<object> =>
    withLogsOnStderr(() => load(path).catch((error) => explainFailure(path, error)));
  const exports = (await importer(file)) as Record<string, unknown>;
  // CommonJS exports arrive as the default export, or as the module itself.
  const layers = [exports, exports.default].filter(isObjectLike);
  const routes = layers.flatMap((layer) => [layer, layer.default, layer.routes]).find(tableOf);
  if (!routes) throw new Error(`${file} exports no routes. End it with: export default draw((r) => { … }).`);

  const given = invocation.text("controllers");
  const exported = given === undefined ? layers.map((layer) => layer.controllers).find(isObjectLike) : undefined;
  const controllersFolder = (): string | undefined =>
    given ?? [dirname(file), ".", "src", "app"].map((parent) => join(parent, "controllers")).find(existsSync);

  async function loadControllers(): Promise<Controllers | undefined> {
    if (exported) return exported as Controllers;
    const folder = controllersFolder();
    return folder === undefined ? undefined : importControllers(await findControllers(folder, file), importer);
  }
  return {
    file,
    routes: routes as RouteSet,
    importer,
    exportsControllers: exported !== undefined,
    controllersFolder,
    loadControllers,
  };
}

/** What a file prints while it loads must not land in the middle of the command's JSON. */
async function withLogsOnStderr<Result>(load: () => Promise<Result>): Promise<Result> {
  // Under --frozen-intrinsics, the console cannot be changed.
  if (Object.isFrozen(console)) return load();
  const { log, info } = console;
  console.log = console.info = console.error;
  try {
    return await load();
  } finally {
    Object.assign(console, { log, info });
  }
}

function explainFailure(file: string, error: unknown): never {
  if (!(error instanceof Error)) throw new Error(`Cannot load ${file}: it threw ${String(error)}`);
  if (error.name === "RouteDefinitionError") throw error;
  const message = error.message.replace(/\s*Require stack:[\s\S]*/, "").replace(/\s*\n\s*/g, " ");
  const line = new RegExp(`${file.replace(/\W/g, "\\$&")}(:\\d+)`).exec(error.stack ?? "")?.[1] ?? "";
  throw new Error(
    `Cannot load ${file}${line}: ${message.trim()}${/does not provide an export named/.test(message) ? MISSING_EXPORT_HINT : ""}`,
    { cause: error },
  );
}
