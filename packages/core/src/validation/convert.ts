import { isPlainObject, NO_MEMBERS } from "../support/values.js";
import { alternativesOf, canWrap, couldTake, distanceOf, takesEmptyText } from "./fit.js";
import type { ObjectOutline, Outline } from "./outline.js";
import { isImpossibleDay, parseLiteral, parseScalar } from "./scalars.js";

/** How the input was written. In `text`, every value is a string. In `json`, only dates and bigints need converting. */
export type Encoding = "text" | "json";

/**
 * Turns input into the types that a schema expects, before the schema runs. What cannot be converted stays
 * as it is, for the schema to refuse. The input is never changed: what differs is copied.
 */
export function convert(outline: Outline, value: unknown, encoding: Encoding): unknown {
  if (value === undefined || value === null) return value;
  const isText = encoding === "text";
  switch (outline.kind) {
    case "any":
      return value;
    case "optional":
    case "nullable":
      if (isText && isBlank(outline.inner, value))
        return outline.kind === "optional" || outline.inner.kind === "optional" ? undefined : null;
      return convert(outline.inner, value, encoding);
    case "object":
      if (isPlainObject(value)) return convertObject(outline, value, encoding);
      // valibot takes a list for a record, and `qty[0]=2` is parsed as one.
      return Array.isArray(value) ? convertList({ items: [], rest: outline.inner().rest }, value, encoding) : value;
    case "list":
      if (Array.isArray(value)) return convertList(outline.inner(), value, encoding);
      return isText && canWrap(outline, value) ? convertList(outline.inner(), [value], encoding) : value;
    case "union":
      return convertUnion(outline.members, value, encoding);
    case "intersection":
      return outline.members.reduce<unknown>((converted, member) => convert(member, converted, encoding), value);
    default:
      return isText ? convertText(outline, lastOf(value)) : convertJson(outline, value);
  }
}

/** Where one value is wanted, the last counts: a form sends `news=0&news=1` for a hidden field and a ticked box. */
function lastOf(value: unknown): unknown {
  return Array.isArray(value) && value.length > 0 ? value[value.length - 1] : value;
}

/** Whether the value is an input left empty, for a schema that does not take `""`. */
function isBlank(outline: Outline, value: unknown): boolean {
  return lastOf(value) === "" && !takesEmptyText(outline) && (value === "" || !couldTake(outline, value, "text"));
}

function convertText(outline: Outline, value: unknown): unknown {
  // zod 3 would throw as it tried to coerce an object without a prototype.
  if (typeof value !== "string") return isCoercedNumber(outline) && isPlainObject(value) ? Number.NaN : value;
  switch (outline.kind) {
    case "literal": {
      const literal = parseLiteral(outline.values, value);
      return literal === undefined ? value : literal;
    }
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      if (!outline.coerces) return parseScalar(outline.kind, value) ?? value;
      // z.coerce has rules of its own, but must not turn 31 February into March.
      return outline.kind === "date" && isImpossibleDay(value) ? new Date(Number.NaN) : value;
    default:
      return value;
  }
}

function isCoercedNumber(outline: Outline): boolean {
  return (outline.kind === "number" || outline.kind === "date") && outline.coerces === true;
}

function convertJson(outline: Outline, value: unknown): unknown {
  if (outline.kind === "date") return convertText(outline, value);
  return outline.kind === "bigint" && Number.isSafeInteger(value) ? BigInt(value as number) : value;
}

function convertList(
  { items, rest }: { readonly items: readonly Outline[]; readonly rest: Outline | undefined },
  list: readonly unknown[],
  encoding: Encoding,
): unknown {
  if (!rest) return list;
  let copy: unknown[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const converted = convert(index < items.length ? (items[index] as Outline) : rest, list[index], encoding);
    if (converted === list[index]) continue;
    copy ??= list.slice();
    copy[index] = converted;
  }
  return copy ?? list;
}

function convertObject(outline: ObjectOutline, object: Record<string, unknown>, encoding: Encoding): unknown {
  const { fields, names, rest } = outline.inner();
  let result = object;
  for (const field of fields) result = convertField(object, result, field.name, field.outline, encoding);
  if (rest && rest.kind !== "any") {
    for (const name of Object.keys(object))
      if (!names.has(name)) result = convertField(object, result, name, rest, encoding);
  }
  return result;
}

/** `result` is `object` itself until a field changes, and from then on its copy. */
function convertField(
  object: Record<string, unknown>,
  result: Record<string, unknown>,
  name: string,
  outline: Outline,
  encoding: Encoding,
): Record<string, unknown> {
  const value = object[name];
  const converted = convert(outline, value, encoding);
  if (converted === value || !Object.hasOwn(object, name)) return result;
  const copy = result === object ? copyOf(object) : result;
  if (converted === undefined) delete copy[name];
  else copy[name] = converted;
  return copy;
}

/** Several times faster than a spread, for the prototype-less objects that the query parser makes. */
function copyOf(object: Record<string, unknown>): Record<string, unknown> {
  const copy = Object.create(NO_MEMBERS);
  for (const name of Object.keys(object)) copy[name] = object[name];
  return copy;
}

/** Converts for each member, and keeps the result that fits best. In a tie, unconverted text wins, then the first member. */
function convertUnion(members: readonly Outline[], value: unknown, encoding: Encoding): unknown {
  const candidates = members.filter((member) => couldTake(member, value, encoding));
  const [first] = candidates;
  if (!first) {
    const isRepeated = encoding === "text" && Array.isArray(value) && value.length > 0;
    return isRepeated ? convertUnion(members, lastOf(value), encoding) : value;
  }
  if (candidates.length === 1) return convert(first, value, encoding);

  let best = value;
  let least = Number.POSITIVE_INFINITY;
  for (const member of candidates) {
    const converted = convert(member, value, encoding);
    const distance = distanceOf(member, converted) + (isIndirectBoolean(member, value, converted) ? 0.5 : 0);
    if (distance === 0 && converted === value) return value;
    if (distance < least || (distance === least && keepsText(value, converted, best))) {
      best = converted;
      least = distance;
    }
  }
  return best;
}

/** Whether text such as "1" or "on" was read as a boolean literal. That counts against it: for `true | number`, "1" is 1. */
function isIndirectBoolean(member: Outline, value: unknown, converted: unknown): boolean {
  if (typeof converted !== "boolean" || String(converted) === lastOf(value)) return false;
  return alternativesOf(member).every(({ kind }) => kind !== "boolean");
}

/** Whether `converted` leaves the text as it is. Between two lists, `["1"]` does and `[1]` does not. */
function keepsText(value: unknown, converted: unknown, rival: unknown): boolean {
  return converted === value || (Array.isArray(rival) && Array.isArray(converted) && converted[0] === value);
}
