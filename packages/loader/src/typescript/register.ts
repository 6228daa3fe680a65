import * as nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { isTypeScript, statedFormat } from "../files.js";
import { compile } from "./compile.js";
import { initialize, loadSync, resolveSync } from "./esm-hooks.js";
import { hookRequire } from "./require-hooks.js";
import type { LoaderSettings } from "./settings.js";

/**
 * By major version of Node, the first release whose `registerHooks` can be used. Under the hooks of earlier ones, an
 * imported CommonJS module gets an incomplete `require`, so those use `register`, which runs the hooks in a thread.
 */
const SYNC_HOOKS_SINCE: Readonly<Record<number, string>> = { 22: "22.22.3", 24: "24.11.1", 25: "25.1.0", 26: "26.0.0" };

let registered: LoaderSettings | undefined;

/**
 * Teaches Node's own `import` and `require` to load TypeScript, so that a module has one instance in the process,
 * however it is loaded. The hooks are never removed, since an action may import a file later. Only the first call's
 * settings count.
 */
export function registerTypeScript(wanted: LoaderSettings): (file: string) => Promise<object> {
  if (!registered) {
    registered = wanted;
    // Stack traces, and with them each route's file and line, must name the source.
    process.setSourceMapsEnabled(true);
    hookRequire(wanted);
    hookImport(wanted);
  }
  const settings = registered;
  return async (file) =>
    isTypeScript(file) && statedFormat(file) !== "module" && compile(file, settings).format === "commonjs"
      ? nodeModule.createRequire(file)(file)
      : import(pathToFileURL(file).href);
}

function hookImport(settings: LoaderSettings): void {
  const { registerHooks } = nodeModule as { registerHooks?(hooks: object): void };
  const version = process.versions.node;
  const since = SYNC_HOOKS_SINCE[Math.min(Number.parseInt(version, 10), 26)];
  if (registerHooks && since && version.localeCompare(since, "en", { numeric: true }) >= 0) {
    initialize(settings);
    registerHooks({ resolve: resolveSync, load: loadSync });
  } else {
    nodeModule.register("./esm-hooks.js", import.meta.url, { data: settings });
  }
}
