export type Fields = Readonly<Record<string, unknown>>;

/** One empty object and one empty list for all routes with no defaults, no middleware and so on, which saves memory. */
export const NO_FIELDS: Readonly<Record<string, never>> = Object.freeze({});
export const NO_ITEMS: readonly never[] = Object.freeze([]);

/** A prototype for parsed input. On an object that has it, `constructor` and `__proto__` are ordinary keys. */
export const NO_MEMBERS: object = Object.freeze(Object.create(null));

export function isObjectLike(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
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

/** Reads an own property only, since a key from a user may be `constructor` or another inherited name. */
export function own<Value>(fields: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined;
}

export function toList<Item>(value: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(value) ? value : [value as Item];
}

const MAX_SHOWN_ITEMS = 8;

/** A value on one short line, for messages. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
  const text = describe(value, true);
  return text.length > 160 && !(value instanceof RegExp) ? `${text.slice(0, 160)}…` : text;
}

/** `opens` shows an object's fields, which only the outermost one gets. No getter runs. */
function describe(value: unknown, opens: boolean): string {
  if (typeof value === "string") return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[${isClass(value) ? "class" : "Function:"} ${value.name || "(anonymous)"}]`;
  if (!isObjectLike(value) || value instanceof RegExp || value instanceof Error) return String(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  const kind: string = Object.getPrototypeOf(value)?.constructor?.name || "Object";
  if (!opens) return `[${kind}]`;

  const isList = Array.isArray(value) || value instanceof Set;
  const fields = isList ? [...value] : Object.keys(value);
  const items = fields.slice(0, MAX_SHOWN_ITEMS).map((item) => (isList ? describe(item, false) : field(value, item)));
  if (fields.length > items.length) items.push(`… ${fields.length - items.length} more`);
  const inside = items.length > 0 ? ` ${items.join(", ")} ` : "";
  return Array.isArray(value) ? `[${inside}]` : `${kind === "Object" ? "" : `${kind} `}{${inside}}`;
}

function field(holder: object, key: string): string {
  const property = Object.getOwnPropertyDescriptor(holder, key);
  const name = /^[\w$]+$/.test(key) ? key : describe(key, false);
  return `${name}: ${property?.get ? "[Getter]" : describe(property?.value, false)}`;
}
