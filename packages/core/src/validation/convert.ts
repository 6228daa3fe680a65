import { isPlainObject, NO_MEMBERS, own } from "../support/values.js";
import { isIndexed, SentValue, sentFieldsOf } from "../url/sent.js";
import { alternativesOf, canBeEmpty, canWrap, couldTake, distanceOf, hasTypesOf, takesEmptyText } from "./fit.js";
import { itemsOf } from "./indexes.js";
import { ANY, type ObjectOutline, type Outline } from "./outline/types.js";
import { isImpossibleDay, parseLiteral, parseScalar } from "./scalars.js";

/** How the input was written. In `text`, every value is a string. In `json`, only dates and bigints need converting. */
export type Encoding = "text" | "json";

/**
 * Turns input into the types that a schema expects, before the schema runs. What cannot be converted stays
 * as it is, for the schema to refuse. The input is never changed: what differs is copied.
 */
export function convert(outline: Outline, value: unknown, encoding: Encoding): unknown {
  if (value === undefined || value === null) return value;
  if (value instanceof SentValue) return convertSent(outline, value);
  const isText = encoding === "text";
  switch (outline.kind) {
    case "any":
      return value;
    case "optional":
    case "nullable":
      return isText && isBlank(outline.inner, value) ? nothingFor(outline) : convert(outline.inner, value, encoding);
    case "object":
      if (isPlainObject(value) || isIndexed(value)) return convertObject(outline, value, encoding);
      // valibot takes a list for a record, and a host's parser makes one of `qty[0]=2`.
      return Array.isArray(value) ? convertItems([], outline.inner().rest ?? ANY, value, encoding) : value;
    case "list": {
      const { items, rest } = outline.inner();
      if (!isText) return Array.isArray(value) ? convertItems(items, rest, value, encoding) : value;
      const sent = itemsOf(value, items.length) ?? (canWrap(outline, value) ? [value] : undefined);
      if (!sent) return value;
      const converted = convertItems(items, rest, sent, encoding);
      return Array.isArray(value) && hasSameItems(converted, value) ? value : converted;
    }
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
  if (value instanceof SentValue) return !value.part;
  return lastOf(value) === "" && !takesEmptyText(outline) && (value === "" || !couldTake(outline, value, "text"));
}

function allowsNothing(outline: Outline): outline is Outline & { inner: Outline } {
  return outline.kind === "optional" || outline.kind === "nullable";
}

/** What a blank input becomes for an optional or a nullable schema. */
function nothingFor({ kind, inner }: Outline & { inner: Outline }): undefined | null {
  return kind === "optional" || inner.kind === "optional" ? undefined : null;
}

/** Reads a field for which the parser kept more than a plain value, in the way that the schema can take. */
function convertSent(outline: Outline, { plain, part, container }: SentValue): unknown {
  if (!part) {
    if (allowsNothing(outline)) return nothingFor(outline);
    const isContainer = outline.kind === "list" || outline.kind === "object";
    if (container && isContainer) return convert(outline, container, "text");
    return outline.kind === "list" && outline.inner().items.length === 0 ? [] : plain;
  }
  const wanted = alternativesOf(outline);
  const wantedInLists = wanted.flatMap((each) => (each.kind === "list" ? alternativesOf(each.inner().rest) : each));
  const has = (outlines: Outline[], wantedKind: string): boolean => outlines.some(({ kind }) => kind === wantedKind);
  const takesPlain =
    typeof plain === "string"
      ? has(wanted, "string") || has(wanted, "any")
      : has(wantedInLists, "file") || has(wantedInLists, "any");
  if (takesPlain) return convert(outline, plain, "text");
  if (part.file && has(wantedInLists, "file")) return convert(outline, part.file(), "text");
  if (!part.json) return convert(outline, plain, "text");
  const value = part.json();
  const needsList = !Array.isArray(value) && value !== null && wanted.every(({ kind }) => kind === "list");
  return convert(outline, needsList ? [value] : value, "json");
}

function convertText(outline: Outline, value: unknown): unknown {
  // zod 3 would throw as it tried to coerce an object without a prototype.
  if (typeof value !== "string") return isCoercedNumberOrDate(outline) && isPlainObject(value) ? Number.NaN : value;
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

function isCoercedNumberOrDate(outline: Outline): boolean {
  return (outline.kind === "number" || outline.kind === "date") && outline.coerces === true;
}

function convertJson(outline: Outline, value: unknown): unknown {
  if (outline.kind === "date") return convertText(outline, value);
  if (outline.kind !== "bigint") return value;
  if (typeof value === "string") return parseScalar("bigint", value) ?? value;
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  // JSON.parse has rounded a larger number. z.coerce would accept it, so it gets a number that it must refuse.
  return typeof value === "number" && outline.coerces ? 0.5 : value;
}

/** `fixed` are the outlines of a tuple's positions, and `rest` that of any other item. */
function convertItems(
  fixed: readonly Outline[],
  rest: Outline,
  items: readonly unknown[],
  encoding: Encoding,
): readonly unknown[] {
  const converted: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = convert(fixed[index] ?? rest, items[index], encoding);
    if (encoding === "json" || index < fixed.length || !isLeftOut(rest, items[index], item)) converted.push(item);
  }
  return hasSameItems(converted, items) ? items : converted;
}

function hasSameItems(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => item === second[index]);
}

/** A list or a record drops a blank that its schema has no value for, such as the hidden input beside a multi-select. */
function isLeftOut(outline: Outline, sent: unknown, converted: unknown): boolean {
  if (allowsNothing(outline) || Array.isArray(sent) || !isBlank(outline, sent)) return false;
  return converted === undefined || converted === "" || !hasTypesOf(outline, converted);
}

function convertObject(outline: ObjectOutline, given: object, encoding: Encoding): unknown {
  const { fields, names, rest } = outline.inner();
  const isText = encoding === "text";
  const noted = isText ? sentFieldsOf(given) : undefined;
  const object = Array.isArray(given) ? copyOf(given) : (given as Record<string, unknown>);
  let result = object;
  const set = (name: string, converted: unknown): void => {
    if (converted === own(object, name)) return;
    if (result === given) result = copyOf(object);
    if (converted === undefined) delete result[name];
    else result[name] = converted;
  };

  for (const { name, outline: field } of fields) {
    const sent = noted?.get(name) ?? own(object, name);
    set(name, convert(field, sent === undefined && isText && canBeEmpty(field) ? {} : sent, encoding));
  }
  if (!rest || rest.kind === "any") return result;
  for (const name of Object.keys(object)) {
    if (names.has(name)) continue;
    const sent = noted?.get(name) ?? object[name];
    const converted = convert(rest, sent, encoding);
    set(name, isText && isLeftOut(rest, sent, converted) ? undefined : converted);
  }
  return result;
}

/** Several times faster than a spread, for the prototype-less objects that the query parser makes. */
function copyOf(object: object): Record<string, unknown> {
  const copy = Object.create(NO_MEMBERS);
  for (const name of Object.keys(object)) copy[name] = (object as Record<string, unknown>)[name];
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
    const distance =
      distanceOf(member, converted) +
      (isIndirectBoolean(member, value, converted) || isReshaped(value, converted) ? 0.5 : 0);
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
  if (typeof converted !== "boolean" || String(converted) === String(lastOf(value)).toLowerCase()) return false;
  return alternativesOf(member).every(({ kind }) => kind !== "boolean");
}

/** Whether a list became an object, or an object a list. A member that takes the value in its shape comes first. */
function isReshaped(value: unknown, converted: unknown): boolean {
  return Array.isArray(value) ? isPlainObject(converted) : isPlainObject(value) && Array.isArray(converted);
}

/** Whether `converted` leaves the text as it is. Between two lists, `["1"]` does and `[1]` does not. */
function keepsText(value: unknown, converted: unknown, rival: unknown): boolean {
  return converted === value || (Array.isArray(rival) && Array.isArray(converted) && converted[0] === value);
}
