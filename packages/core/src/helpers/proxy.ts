import type { RouteTable } from "../route/route.js";
import { helperNamesOf } from "../route/table.js";
import { memoize } from "../support/memoize.js";
import { helperFor, unknownName } from "./generate.js";
import type { LinkStyle } from "./link.js";
import type { Helpers } from "./types.js";

/** Keys that `await`, JSON and test runners probe any object for. */
const PROBES = /^(?:then|toJSON|asymmetricMatch|nodeType|\W.*|_.*)$/;

const PATHS: LinkStyle = { absolute: false, base: "" };

/**
 * `paths` or `urls`. A route set's own are plain objects. A visitor can choose a request's hostname, prefix or locale,
 * so nothing is kept for those: the request gets a proxy, which makes a helper when it is read.
 */
export function helpersOf(table: RouteTable, style: LinkStyle): Helpers {
  if (!style.absolute && style.base === "" && !style.defaults) return pathsOf(table);
  return style.request
    ? new Proxy(targetOf(table), new RequestHelpers(table, style))
    : Object.freeze(allHelpers(table, style));
}

const pathsOf = memoize((table: RouteTable) => Object.freeze(allHelpers(table, PATHS)));

/** It answers `in`, `Object.keys` and logging. It is not frozen, since a proxy may not replace a frozen value. */
const targetOf = memoize((table: RouteTable) => allHelpers(table, PATHS));

function allHelpers(table: RouteTable, style: LinkStyle): Helpers {
  const entries = Array.from(helperNamesOf(table), ([key, name]) => [key, helperFor(table, name, style)]);
  // Only a name that is no helper reaches the prototype.
  const others = new Proxy({}, { get: (_, key) => otherKey(table, key), has: () => false });
  return Object.setPrototypeOf(Object.fromEntries(entries), others);
}

class RequestHelpers implements ProxyHandler<Helpers> {
  readonly #table: RouteTable;
  readonly #style: LinkStyle;
  readonly #made = new Map<string | symbol, unknown>();

  constructor(table: RouteTable, style: LinkStyle) {
    this.#table = table;
    this.#style = style;
  }

  get(_: Helpers, key: string | symbol): unknown {
    let helper = this.#made.get(key);
    if (helper) return helper;
    const name = helperNamesOf(this.#table).get(key as string);
    if (name === undefined) return otherKey(this.#table, key);
    helper = helperFor(this.#table, name, this.#style);
    this.#made.set(key, helper);
    return helper;
  }

  getOwnPropertyDescriptor(target: Helpers, key: string | symbol): PropertyDescriptor | undefined {
    return Object.hasOwn(target, key)
      ? { value: this.get(target, key), enumerable: true, configurable: true }
      : undefined;
  }

  // Every request shares the target, so none may change it.
  readonly set = refuse;
  readonly defineProperty = refuse;
  readonly deleteProperty = refuse;
  readonly preventExtensions = refuse;
  readonly setPrototypeOf = refuse;
}

function refuse(): boolean {
  return false;
}

/** A misspelt helper explains itself when it is called. */
function otherKey(table: RouteTable, key: string | symbol): unknown {
  if (typeof key === "symbol") return undefined;
  if (key in Object.prototype || PROBES.test(key)) return Reflect.get({}, key);
  return () => {
    throw unknownName(table, key, (each) => helperNamesOf(each).keys());
  };
}
