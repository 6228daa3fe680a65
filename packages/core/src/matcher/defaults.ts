import type { Params } from "../pattern/params.js";
import { type Fields, isPlainObject } from "../support/values.js";

/** Whether a handler could change one of the defaults in place, as with `tags: []`. */
export function hasMutableDefaults(defaults: Fields): boolean {
  for (const key in defaults) if (isMutable(defaults[key])) return true;
  return false;
}

/** A request's own copy of a route's defaults. */
export function copyDefaults(defaults: Fields): Params {
  const params = Object.assign<Record<string, unknown>, Fields>({}, defaults);
  let copies: Map<unknown, unknown> | undefined;
  for (const key in params) {
    if (typeof params[key] !== "object") continue;
    copies ??= new Map();
    params[key] = copy(params[key], copies);
  }
  return params as Params;
}

/** Plain data that can change. Other class instances cannot be copied safely, and frozen data needs no copy. */
function isMutable(value: unknown, seen?: Set<unknown>): value is object {
  if (typeof value !== "object" || value === null || seen?.has(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Map.prototype || prototype === Set.prototype || prototype === Date.prototype) return true;
  if (prototype !== Array.prototype && !isPlainObject(value)) return false;
  if (!Object.isFrozen(value)) return true;
  const outer = (seen ?? new Set()).add(value);
  return Object.values(Object.getOwnPropertyDescriptors(value)).some((field) => isMutable(field.value, outer));
}

/** `copies` keeps shared and circular references as they are in the original. */
function copy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (!isMutable(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const result = emptyLike(value);
  copies.set(value, result);
  if (result instanceof Map) {
    for (const [key, item] of value as typeof result) result.set(copy(key, copies), copy(item, copies));
  } else if (result instanceof Set) {
    for (const item of value as typeof result) result.add(copy(item, copies));
  }
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if ("value" in field) field.value = copy(field.value, copies);
    Object.defineProperty(result, key, field);
  }
  return result;
}

function emptyLike(value: object): object {
  if (Array.isArray(value)) return [];
  if (value instanceof Map) return new Map();
  if (value instanceof Set) return new Set();
  return value instanceof Date ? new Date(value) : Object.create(Object.getPrototypeOf(value));
}
