import { camelCase } from "../support/words.js";
import type { Routing } from "./route.js";

/** Registered, so that the command can read a set that another copy of turnout drew. */
export const ROUTING: unique symbol = Symbol.for("turnout.routing");

/** The table behind a `RouteSet`, or `undefined` for anything else. */
export function routingOf(value: unknown): Routing | undefined {
  return (value as { [ROUTING]?: Routing } | null | undefined)?.[ROUTING];
}

const helperNames = new WeakMap<Routing, Map<string, string>>();

/** From `editPhoto` to `edit_photo`. Where two names meet in camel case, the first keeps it. */
export function helperNamesOf(routing: Routing): ReadonlyMap<string, string> {
  let names = helperNames.get(routing);
  if (!names) {
    names = new Map();
    for (const name of routing.named.keys()) if (!names.has(camelCase(name))) names.set(camelCase(name), name);
    helperNames.set(routing, names);
  }
  return names;
}

/** A table and every one mounted in it, each once. */
export function withMounted(root: Routing): Set<Routing> {
  const found = new Set<Routing>([root]);
  for (const { routes } of found) {
    for (const { target } of routes) if (target.kind === "routes") found.add(target.routing);
  }
  return found;
}
