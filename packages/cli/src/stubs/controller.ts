// Checks stubs against the controller that really loads, since a file's text cannot tell all that its code does.
import { rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt, type Fields, isObjectLike, type Route } from "#core";
import { ControllerMap } from "#core/tooling";
import type { Project } from "../project.js";

/**
 * The keys that lead from a file's exports to `controller`: none for the module itself, or `["AlbumsController"]`.
 * `undefined` if the controller in use does not come from this file.
 */
export function exportPathOf(exports: object, controller: object): string[] | undefined {
  if (controller === exports) return [];
  const keys = ["default", ...Object.keys(exports)];
  // Importing a CommonJS file gives its exports as the default.
  const paths = [...keys.map((key) => [key]), ...keys.map((key) => ["default", key])];
  const found = paths.find((path) => valueAt(exports, path) === controller);
  if (found) return found;
  // Compiled to CommonJS, `import * as albums` gives a copy of the module.
  const members = Object.entries(controller).filter(([key]) => key !== "default");
  return members.length > 0 && members.every(([key, value]) => valueAt(exports, [key]) === value) ? [] : undefined;
}

/** Whether the controller has anything of this name, such as data or a getter, that a stub would hide or repeat. */
export function hasMember(controller: object, name: string): boolean {
  const inner = (controller as Fields).default;
  if (isObjectLike(inner) && inner !== controller && hasMember(inner, name)) return true;
  // Only an instance has a class's fields. A plain function is never a controller, and must not be called.
  if (typeof controller !== "function" || !/^class\b/.test(String(controller))) return name in controller;
  return name in (attempt(() => Reflect.construct(controller, [])) ?? controller.prototype ?? {});
}

/** Whether `file`, if it had this `text`, would load and give each of `routes` its action. */
export async function wouldServe(
  { importer }: Project,
  file: string,
  text: string,
  exportPath: readonly string[],
  routes: readonly Route[],
): Promise<boolean> {
  // Node loads a path only once. Beside the file its imports resolve alike, and with "_" it is no controller.
  const copy = join(dirname(file), `_${process.pid}_${basename(file)}`);
  try {
    writeFileSync(copy, text);
    const controller = valueAt(await importer(copy), exportPath) as object;
    return routes.every((route) =>
      new ControllerMap({ [route.record.controller as string]: controller }).handlerFor(route, route.action),
    );
  } catch {
    return false;
  } finally {
    rmSync(copy, { force: true });
  }
}

function valueAt(exports: object, path: readonly string[]): unknown {
  return path.reduce<unknown>((value, key) => (isObjectLike(value) ? value[key] : undefined), exports);
}
