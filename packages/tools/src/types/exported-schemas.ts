// Finds the schemas that a project's modules export, so that the declaration file can use their own types.
import { isObjectLike, isPlainObject, isSchema } from "#core";
import { isTypeBox } from "#core/tooling";

/** A TypeScript module of the project, as it was loaded. */
export interface ProjectModule {
  /** How the declaration file imports it, such as `"./schemas.js"`. */
  readonly specifier: string;
  readonly exports: object;
}

/** Where a schema is: its module, and the keys that lead from the module's exports to it. */
export interface Place {
  readonly specifier: string;
  readonly keys: readonly string[];
}

/**
 * The shortest way to each schema. A controller is not searched: its type depends on the declaration file, so an
 * import of it would be circular. `isActionName` tells its methods.
 */
export function findExportedSchemas(
  modules: readonly ProjectModule[],
  isActionName: (key: string) => boolean,
): Map<object, Place> {
  const found = new Map<object, Place>();
  // The loop also visits the holders that it adds, which makes the search breadth-first.
  const holders = new Map<object, Place>(modules.map(({ specifier, exports }) => [exports, { specifier, keys: [] }]));
  for (const [holder, { specifier, keys }] of holders) {
    const isModule = keys.length === 0;
    const members = membersOf(holder, isModule);
    if (
      !isModule &&
      members.some(([key, value]) => typeof value === "function" && !isSchema(value) && isActionName(key))
    )
      continue;
    for (const [key, value] of members) {
      const places = isSchema(value) || isTypeBox(value) ? found : isPlainObject(value) ? holders : undefined;
      if (places && !places.has(value)) places.set(value, { specifier, keys: [...keys, key] });
    }
  }
  return found;
}

/** Compiled modules export through getters. Any other getter is the user's code, and must not run here. */
function membersOf(holder: object, isModule: boolean): [string, object][] {
  return Object.keys(holder).flatMap((key) => {
    const value: unknown = isModule ? Reflect.get(holder, key) : Object.getOwnPropertyDescriptor(holder, key)?.value;
    return isObjectLike(value) && key !== "module.exports" ? [[key, value]] : [];
  });
}
