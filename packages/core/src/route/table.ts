import { camelCase } from "../support/words.js";
import type { Route, RouteTable } from "./route.js";

/** From `Symbol.for`, so that the `turnout` command can read a set that another installed copy of turnout drew. */
export const TABLE: unique symbol = Symbol.for("turnout.routing");

/** The table behind a `RouteSet`, or `undefined` for anything else. */
export function tableOf(value: unknown): RouteTable | undefined {
  return (value as { [TABLE]?: RouteTable } | null | undefined)?.[TABLE];
}

const helperNames = new WeakMap<RouteTable, Map<string, string>>();

/** From `editPhoto` to `edit_photo`. Where two names are the same in camel case, the first gets the helper. */
export function helperNamesOf(table: RouteTable): ReadonlyMap<string, string> {
  let names = helperNames.get(table);
  if (!names) {
    names = new Map();
    for (const name of table.named.keys()) if (!names.has(camelCase(name))) names.set(camelCase(name), name);
    helperNames.set(table, names);
  }
  return names;
}

/** A table and every one mounted in it, each once. */
export function withMounted(root: RouteTable): Set<RouteTable> {
  const found = new Set<RouteTable>([root]);
  for (const { routes } of found) {
    for (const { target } of routes) if (target.kind === "routes") found.add(target.table);
  }
  return found;
}

/** The routes of a table and of every one mounted in it. */
export function allRoutesOf(root: RouteTable): Route[] {
  return [...withMounted(root)].flatMap(({ routes }) => routes);
}
