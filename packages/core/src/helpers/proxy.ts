import type { RouteTable } from "../route/route.js";
import { helperNamesOf } from "../route/table.js";
import { isObjectLike } from "../support/values.js";
import { linkByName, settingOf, unknownName } from "./generate.js";
import { finishLink, type LinkStyle } from "./link.js";
import { planOf } from "./prepare.js";
import { createHelper, type Helper } from "./template.js";
import type { Helpers } from "./types.js";
import { isOptions } from "./values.js";

/** Keys that `await`, JSON and test runners probe any object for. */
const PROBES = /^(?:then|toJSON|asymmetricMatch|nodeType|\W.*|_.*)$/;

/** A visitor can choose the host or the prefix, so what a table keeps for its styles is bounded. */
const MAX_STYLES = 64;
const MAX_KEPT_HELPERS = 20_000;

const keptByTable = new WeakMap<RouteTable, Map<string, Helpers>>();

/**
 * `paths` or `urls`. An app has few styles, such as one for each locale, so each gets a plain object of helpers
 * that later requests share. Past the bound, a style gets a proxy, which makes only the helpers that are read.
 */
export function helpersOf(table: RouteTable, style: LinkStyle): Helpers {
  let kept = keptByTable.get(table);
  if (!kept) {
    kept = new Map();
    keptByTable.set(table, kept);
  }
  const key = keyOf(style);
  if (key === undefined) return lazyHelpers(table, style);
  let helpers = kept.get(key);
  if (helpers) return helpers;
  const isFull = kept.size >= MAX_STYLES || kept.size * table.named.size > MAX_KEPT_HELPERS;
  if (isFull && key !== "") return lazyHelpers(table, style);
  helpers = allHelpers(table, snapshotOf(style));
  kept.set(key, helpers);
  return helpers;
}

/** The same for styles that give the same links. `undefined` where a default is an object, which may change. */
function keyOf({ absolute, base, request, defaults }: LinkStyle): string | undefined {
  if (!absolute && !defaults && !base.startsWith("?")) return base;
  // Lengths keep one piece from passing for two.
  let key = `?${base.length}:${base}`;
  if (absolute) key += request ? `@${request.protocol} ${request.port} ${request.host.length}:${request.host}` : "@";
  for (const name in defaults) {
    const value = defaults[name];
    if (isObjectLike(value)) return undefined;
    const text = String(value);
    key += `&${name.length}:${name}${typeof value}${text.length}:${text}`;
  }
  return key;
}

/** A kept style must not hold on to its first request. */
function snapshotOf({ absolute, base, request, defaults }: LinkStyle): LinkStyle {
  const origin =
    absolute && request ? { protocol: request.protocol, host: request.host, port: request.port } : undefined;
  return { absolute, base, request: origin, defaults: defaults && { ...defaults } };
}

function helperFor(table: RouteTable, name: string, style: LinkStyle): Helper {
  const route = table.named.get(name);
  if (typeof route !== "object") return (...args) => linkByName(table, name, args, style);
  return createHelper(() => [planOf(table.settings, route, style.defaults), settingOf(table, route, style)]);
}

function allHelpers(table: RouteTable, style: LinkStyle): Helpers {
  const helpers = Object.fromEntries(
    Array.from(helperNamesOf(table), ([key, name]) => [key, helperFor(table, name, style)]),
  );
  // Only a name that is no helper reaches the prototype.
  const others = new Proxy({}, { get: (_, key) => otherKey(table, key), has: () => false });
  return Object.freeze(Object.setPrototypeOf(helpers, others));
}

/** A misspelt helper explains itself when it is called. */
function otherKey(table: RouteTable, key: string | symbol): unknown {
  if (typeof key === "symbol") return undefined;
  if (key in Object.prototype || PROBES.test(key)) return Reflect.get({}, key);
  return () => {
    throw unknownName(table, key, (each) => helperNamesOf(each).keys());
  };
}

/** With a prefix for each tenant, a template would serve one request. So the prefix goes before a shared helper's path. */
function underBase(table: RouteTable, key: string, style: LinkStyle): Helper | undefined {
  const name = helperNamesOf(table).get(key) as string;
  const route = table.named.get(name);
  if (style.absolute || style.base === "" || typeof route !== "object") return undefined;
  if (planOf(table.settings, route, style.defaults).options?.some(([option]) => option === "scriptName"))
    return undefined;
  const shared = (helpersOf(table, { ...style, base: "" }) as Record<string, Helper>)[key] as Helper;
  const prefix = finishLink("/", new Map(), settingOf(table, route, style)).slice(0, -1);
  return (...args) => (args.some(isOptions) ? linkByName(table, name, args, style) : prefix + shared(...args));
}

function lazyHelpers(table: RouteTable, style: LinkStyle): Helpers {
  const names = helperNamesOf(table);
  const made = new Map<string | symbol, Helper>();
  const has = (key: string | symbol): boolean => names.has(key as string);

  function get(key: string | symbol): unknown {
    let helper = made.get(key);
    if (helper) return helper;
    if (!has(key)) return otherKey(table, key);
    helper = underBase(table, key as string, style) ?? helperFor(table, names.get(key as string) as string, style);
    made.set(key, helper);
    return helper;
  }

  return new Proxy<Helpers>({} as Helpers, {
    get: (_, key) => get(key),
    has: (_, key) => has(key),
    ownKeys: () => [...names.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      has(key) ? { value: get(key), enumerable: true, configurable: true } : undefined,
    set: () => false,
    defineProperty: () => false,
    deleteProperty: () => false,
  });
}
