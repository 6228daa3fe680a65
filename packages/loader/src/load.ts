// What "turnout" and the command import as "#turnout-loader". No adapter imports it, so it stays out of bundles.
import { pathToFileURL } from "node:url";
import { type Controllers, isObjectLike, type LoadOptions, RouteDefinitionError, show } from "#core";
import { findControllers, importControllers } from "./folder.js";
import { callerAt, importerFor } from "./importer.js";

export { findUpwards, isDeclaration, isFile } from "./files.js";
export { controllerNameOf, findControllers, importControllers } from "./folder.js";
export { typeScriptImporter } from "./importer.js";

/** `loadControllers`, as called from the stack frame at `location`. */
export async function loadControllersFrom(
  location: string,
  directory: string | URL,
  options: LoadOptions = {},
): Promise<Controllers> {
  if (typeof directory !== "string" && !(directory instanceof URL)) {
    throw badArgument(`The folder is ${show(directory)}. Give a path, or new URL("controllers", import.meta.url).`);
  }
  // In folders.map(loadControllers), the second argument is an index.
  const given: unknown = typeof options === "function" ? null : isObjectLike(options) ? options.import : undefined;
  if (given !== undefined && typeof given !== "function") {
    throw badArgument("The loader must be a function, under the key import: { import: (file) => import(file) }.");
  }
  const caller = callerAt(location);
  const files = await findControllers(directory, caller.file);
  if (given === undefined) return importControllers(files, await importerFor(caller, [...files.values()]));
  return importControllers(files, (file) => given(toSpecifier(file)));
}

/** `import()` reads its argument as a URL, so a path with a drive letter, `#`, `?` or `%` has to be converted. */
function toSpecifier(file: string): string {
  return /^[^/]|[#?%]/.test(file) ? pathToFileURL(file).href : file;
}

function badArgument(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_controllers", message);
}
