import { inspect } from "node:util";

export type Fields = Readonly<Record<string, unknown>>;

/** Shared by every route that has none of a thing, so that large tables stay small. */
export const NO_FIELDS: Readonly<Record<string, never>> = Object.freeze({});
export const NO_ITEMS: readonly never[] = Object.freeze([]);

export function isObjectLike(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function hasMethod<Name extends PropertyKey>(
  value: unknown,
  name: Name,
): value is Record<Name, (...args: unknown[]) => unknown> {
  return isObjectLike(value) && typeof value[name] === "function";
}

export function isClass(value: unknown): value is new () => object {
  return typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;
}

/** Reads a key that a user chose, which may be `constructor` or the like. */
export function own<Value>(fields: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

export function toList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : [value as Item];
}

/** A value on one short line, for messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  const text = inspect(value, { depth: 0, breakLength: Number.POSITIVE_INFINITY, compact: true, maxArrayLength: 8 });
  return text.length > 160 && !(value instanceof RegExp) ? `${text.slice(0, 160)}…` : text;
}
