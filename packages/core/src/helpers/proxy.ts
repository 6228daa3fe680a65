import type { RouteTable } from "../route/route.js";
import { helperNamesOf } from "../route/table.js";
import { linkByName, unknownName } from "./generate.js";
import type { LinkStyle } from "./link.js";
import type { Helpers } from "./types.js";

/** Keys that `await`, JSON and test runners probe any object for. */
const PROBES = /^(?:then|toJSON|asymmetricMatch|nodeType|\W.*|_.*)$/;

/** `paths` or `urls`. A proxy costs nothing per route, and lets a misspelt name explain itself. */
export function helpersOf(table: RouteTable, style: LinkStyle): Helpers {
  const has = (key: string | symbol): boolean => typeof key === "string" && helperNamesOf(table).has(key);

  function get(target: object, key: string | symbol): unknown {
    if (typeof key === "symbol") return undefined;
    const name = helperNamesOf(table).get(key);
    if (name !== undefined) return (...args: unknown[]) => linkByName(table, name, args, style);
    if (key in target || PROBES.test(key)) return Reflect.get(target, key);
    return () => {
      throw unknownName(table, key, (each) => helperNamesOf(each).keys());
    };
  }

  return new Proxy<Helpers>({} as Helpers, {
    get,
    has: (_, key) => has(key),
    ownKeys: () => [...helperNamesOf(table).keys()],
    getOwnPropertyDescriptor: (target, key) =>
      has(key) ? { value: get(target, key), enumerable: true, configurable: true } : undefined,
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}
