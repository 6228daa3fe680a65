import { readdir } from "node:fs/promises";
import { join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { underscore } from "inflected";
import type { Controllers } from "#core";
import { looseName, RouteDefinitionError } from "#core";

export type Importer = (file: string) => Promise<object>;

const SOURCE_FILE = /\.[cm]?[jt]s$/;
const NO_CONTROLLER = /(?:^|\/)(?:[_.]|node_modules\/)|\.(?:d|test|spec)\.[cm]?[jt]s$/;

/** A compiler may leave `photos.js` beside `photos.ts`. The one in the language of the file `caller` is loaded. */
export async function loadControllersWith(
  importer: Importer,
  directory: string | URL,
  caller: string,
): Promise<Controllers> {
  const isUrl = directory instanceof URL || directory.startsWith("file:");
  const root = isUrl ? fileURLToPath(directory) : resolve(directory);
  const paths = await readdir(root, { recursive: true }).catch((error: NodeJS.ErrnoException) => {
    const hint = 'Give the folder of the controllers, as in new URL("controllers", import.meta.url).';
    throw new RouteDefinitionError("bad_controllers", `Cannot read the folder ${root} (${error.code}). ${hint}`);
  });
  const files = paths
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => SOURCE_FILE.test(path) && !NO_CONTROLLER.test(path));

  const controllers: [string, object][] = [];
  const owners = new Map<string, string>();
  const isForeign = (file: string): number => Number(file.endsWith("ts") !== caller.endsWith("ts"));
  for (const file of files.sort().sort((a, b) => isForeign(a) - isForeign(b))) {
    const name = controllerName(file);
    const owner = owners.get(looseName(name));
    if (owner) {
      if (owner.replace(SOURCE_FILE, "") === file.replace(SOURCE_FILE, "")) continue;
      throw new RouteDefinitionError(
        "bad_controllers",
        `${owner} and ${file} in ${root} are both the controller "${name}". Rename one.`,
      );
    }
    owners.set(looseName(name), file);
    controllers.push([name, pickController(await importer(join(root, file)))]);
  }
  return Object.fromEntries(controllers);
}

function controllerName(file: string): string {
  const name = file.replace(SOURCE_FILE, "").replace(/(?<=[^/])(?:[._-]c|C)ontroller$/, "");
  return /(?:^|\/)[A-Z]/.test(name) ? underscore(name) : name;
}

/** A file may also hold its controller as a named export: `export class PhotosController`. */
function pickController(exports: object): object {
  const named = Object.entries(exports).filter(([key, value]) => /Controller$/.test(key) && value instanceof Object);
  return !("default" in exports) && named.length === 1 ? named[0]?.[1] : exports;
}

/** Uses the process's own loader where it can, so that modules shared with the app are loaded once. */
export async function importSource(file: string): Promise<object> {
  try {
    return await import(pathToFileURL(file).href);
  } catch (error) {
    const code = String((error as NodeJS.ErrnoException).code);
    if (!/ts$/.test(file) || !/UNKNOWN_FILE_EXTENSION|UNSUPPORTED_\w*TYPE|MODULE_NOT_FOUND/.test(code)) throw error;
    const { createJiti } = await import("jiti");
    return createJiti(file, { interopDefault: false }).import<object>(file);
  }
}
