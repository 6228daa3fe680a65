import { readdir } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { underscore } from "inflected";
import { type Controllers, isObjectLike, looseName, RouteDefinitionError } from "#core";
import { isTypeScript } from "./files.js";
import type { Importer } from "./importer.js";

const SOURCE_FILE = /\.(?:[cm]?[jt]s|tsx)$/;
const NO_CONTROLLER = /(?:^|\/)(?:[_.]|node_modules\/)|\.(?:d|test|spec)\.(?:[cm]?[jt]s|tsx)$/;

/**
 * The files of a folder, by controller name. If a compiler has left `photos.js` beside `photos.ts`, this takes the
 * one that is in the same language as the file `caller`.
 */
export async function findControllers(directory: string | URL, caller: string): Promise<Map<string, string>> {
  const isUrl = directory instanceof URL || directory.startsWith("file:");
  const root = isUrl ? fileURLToPath(directory) : resolve(directory);
  const paths = await readdir(root, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const hint = 'Give the folder of the controllers, as in new URL("controllers", import.meta.url).';
    throw new RouteDefinitionError("bad_controllers", `Cannot read the folder ${root} (${error.code}). ${hint}`);
  });
  const files = paths.map((path) => path.replaceAll(sep, "/"));

  const found = new Map<string, string>();
  const owners = new Map<string, string>();
  const inOtherLanguage = (file: string): number => Number(isTypeScript(file) !== isTypeScript(caller));
  for (const file of files.sort().sort((a, b) => inOtherLanguage(a) - inOtherLanguage(b))) {
    const name = controllerNameOf(file);
    if (name === undefined) continue;
    const owner = owners.get(looseName(name));
    if (owner) {
      if (owner.replace(SOURCE_FILE, "") === file.replace(SOURCE_FILE, "")) continue;
      throw new RouteDefinitionError(
        "bad_controllers",
        `${owner} and ${file} in ${root} are both the controller "${name}". Rename one.`,
      );
    }
    owners.set(looseName(name), file);
    found.set(name, join(root, file));
  }
  return found;
}

export async function importControllers(files: ReadonlyMap<string, string>, importer: Importer): Promise<Controllers> {
  const controllers: [string, object][] = [];
  for (const [name, file] of files) {
    const exports: unknown = await importer(file);
    if (!isObjectLike(exports)) {
      throw new RouteDefinitionError(
        "bad_controllers",
        `Importing ${file} gave ${String(exports)}, not a module. The import option must return it: (file) => import(file).`,
      );
    }
    controllers.push([name, pickController(exports as object)]);
  }
  return Object.fromEntries(controllers);
}

/** The controller in a file of the folder, if it holds one: `admin/users_controller.ts` holds `admin/users`. */
export function controllerNameOf(file: string): string | undefined {
  if (!SOURCE_FILE.test(file) || NO_CONTROLLER.test(file)) return undefined;
  const name = file.replace(SOURCE_FILE, "").replace(/(?<=[^/])(?:[._-]c|C)ontroller$/, "");
  return /(?:^|\/)[A-Z]/.test(name) ? underscore(name) : name;
}

/** A file may also hold its controller as a named export: `export class PhotosController`. */
function pickController(exports: object): object {
  const inner = (exports as { default?: { __esModule?: unknown } }).default;
  // Importing a file that was compiled to CommonJS gives its exports as the default.
  if (inner?.__esModule === true && inner !== exports) return pickController(inner);
  const named = Object.entries(exports).filter(([key, value]) => /Controller$/.test(key) && isObjectLike(value));
  return !("default" in exports) && named.length === 1 ? named[0]?.[1] : exports;
}
