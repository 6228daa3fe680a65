import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type Controllers, isObjectLike, type RouteSet, tableOf } from "#core";
import { findControllers, importControllers, typeScriptImporter } from "#turnout-loader";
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
  /** Resolves to `undefined` if the routes file exports no `controllers` and there is no controllers folder. */
  loadControllers(): Promise<Controllers | undefined>;
}

export function findRoutesFile(invocation: Invocation): string {
  const given = invocation.text("file");
  const places =
    given === undefined
      ? ROUTE_FOLDERS.flatMap((folder) => EXTENSIONS.map((extension) => join(folder, `routes.${extension}`)))
      : [given];
  const found = places.find((place) => statSync(place, { throwIfNoEntry: false })?.isFile());
  if (found) return resolve(found);
  throw new Error(
    given === undefined
      ? "There is no routes.ts in ., src/ or config/. Name the file with --file."
      : `There is no file ${given}. Check the path after --file.`,
  );
}

export async function loadProject(invocation: Invocation): Promise<Project> {
  const file = findRoutesFile(invocation);
  const load = await typeScriptImporter({ prefersTypeScript: /tsx?$/.test(file), followsNode: false });
  const importer = (path: string): Promise<object> =>
    withLogsOnStderr(() => load(path).catch((error) => explainFailure(path, error)));
  const exports = (await importer(file)) as Record<string, unknown>;
  // CommonJS exports arrive as the default export, or as the module itself.
  const layers = [exports, exports.default].filter(isObjectLike);
  const routes = layers.flatMap((layer) => [layer, layer.default, layer.routes]).find(tableOf);
  if (!routes) throw new Error(`${file} exports no routes. End it with: export default draw((r) => { … }).`);

  async function loadControllers(): Promise<Controllers | undefined> {
    const given = invocation.text("controllers");
    const exported = layers.map((layer) => layer.controllers).find(isObjectLike);
    if (given === undefined && exported) return exported as Controllers;
    const folder =
      given ?? [dirname(file), ".", "src", "app"].map((parent) => join(parent, "controllers")).find(existsSync);
    return folder === undefined ? undefined : importControllers(await findControllers(folder, file), importer);
  }
  return { file, routes: routes as RouteSet, importer, loadControllers };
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
  );
}
