import { isPlainObject } from "../support/values.js";
import { isIndexed } from "../url/sent.js";
import { hasOnlyIndexes } from "./indexes.js";
import type { ListOutline, ObjectOutline, Outline } from "./outline.js";
import { parseLiteral } from "./scalars.js";

/** A value of the wrong type counts for more than any number of keys that would be dropped. */
const WRONG_TYPE = 2 ** 20;
/** A field defined by a getter may return a new schema on each read, so a walk needs a limit. */
const MAX_VISITED = 10_000;
/** How far to follow lists in lists, or objects in objects, in a schema that may be recursive. */
const MAX_DEPTH = 3;

/** Unwraps optionals, nullables, unions and intersections: `(string | number)?` gives `[string, number]`. */
export function alternativesOf(outline: Outline): Outline[] {
  if ("inner" in outline && typeof outline.inner !== "function") return alternativesOf(outline.inner);
  return "members" in outline ? outline.members.flatMap(alternativesOf) : [outline];
}

/** Whether an empty string is a value here, rather than a field left empty. */
export function takesEmptyText(outline: Outline): boolean {
  switch (outline.kind) {
    case "any":
      return true;
    case "string":
      return outline.accepts?.("") ?? true;
    case "literal":
      return outline.values.includes("");
    case "optional":
    case "nullable":
      return takesEmptyText(outline.inner);
    case "union":
    case "intersection":
      return outline.members.some(takesEmptyText);
    case "list": {
      const { items, rest } = outline.inner();
      // An inner list is not followed, since a recursive schema would lead back here.
      return alternativesOf(items[0] ?? rest).some((item) => item.kind !== "list" && takesEmptyText(item));
    }
    default:
      return false;
  }
}

/** Whether a form may send nothing for this object: all its fields are optional, as boxes that may be unticked. */
export function canBeEmpty(outline: Outline, depth = MAX_DEPTH): boolean {
  if (outline.kind !== "object" || depth === 0) return false;
  return outline
    .inner()
    .fields.every((field) => field.outline.kind === "optional" || canBeEmpty(field.outline, depth - 1));
}

/** Whether a converted value has the types that the outline expects. */
export function hasTypesOf(outline: Outline, value: unknown): boolean {
  return distanceOf(outline, value) < WRONG_TYPE;
}

/** A quick test that rules members of a union out, by the outermost type and by fields such as `type: "book"`. */
export function couldTake(outline: Outline, value: unknown, encoding: "text" | "json"): boolean {
  switch (outline.kind) {
    case "any":
      return true;
    case "optional":
    case "nullable":
      return couldTake(outline.inner, value, encoding) || value === "";
    case "union":
      return outline.members.some((member) => couldTake(member, value, encoding));
    case "intersection":
      return outline.members.every((member) => couldTake(member, value, encoding));
    case "object":
      return (isPlainObject(value) || isIndexed(value)) && tagsFit(outline, value, encoding);
    case "list":
      if (Array.isArray(value) || encoding === "json") return Array.isArray(value);
      return hasOnlyIndexes(value) || (outline.inner().items.length === 0 && canWrap(outline, value));
    default:
      return !Array.isArray(value) && !isPlainObject(value);
  }
}

/** Whether a lone value can become a list of one. Not for a recursive list of lists, where wrapping would never end. */
export function canWrap(outline: ListOutline, value: unknown, depth = MAX_DEPTH): boolean {
  if (depth === 0 || isPlainObject(value)) return false;
  const { items, rest } = outline.inner();
  return alternativesOf(items[0] ?? rest).every((item) => item.kind !== "list" || canWrap(item, value, depth - 1));
}

/** Whether each literal field, such as the discriminator of a union, has one of its values. */
function tagsFit(outline: ObjectOutline, object: object, encoding: "text" | "json"): boolean {
  return outline.inner().fields.every(({ name, outline: field }) => {
    if (field.kind !== "literal") return true;
    const given: unknown = Reflect.get(object, name);
    const tag = encoding === "text" && Array.isArray(given) ? given.at(-1) : given;
    if (field.values.includes(tag)) return true;
    return encoding === "text" && typeof tag === "string" && parseLiteral(field.values, tag) !== undefined;
  });
}

/** How far a converted value is from an outline: 0 if every type is right and every key is named. */
export function distanceOf(outline: Outline, value: unknown): number {
  switch (outline.kind) {
    case "optional":
    case "nullable":
      return value === (outline.kind === "optional" ? undefined : null) ? 0 : distanceOf(outline.inner, value);
    case "union": {
      const members = outline.members.filter((member) => !isPlainObject(value) || couldTake(member, value, "json"));
      return members.length > 0 ? Math.min(...members.map((member) => distanceOf(member, value))) : WRONG_TYPE;
    }
    case "intersection":
      return outline.members.reduce((sum, member) => sum + distanceOf(member, value), 0);
    case "list": {
      if (!Array.isArray(value)) return WRONG_TYPE;
      const { items, rest } = outline.inner();
      return value.reduce((sum: number, item, index) => sum + distanceOf(items[index] ?? rest, item), 0);
    }
    case "object": {
      if (!isPlainObject(value)) return WRONG_TYPE;
      const { fields, names, rest } = outline.inner();
      let sum = 0;
      for (const field of fields) sum += distanceOf(field.outline, value[field.name]);
      for (const name of Object.keys(value)) if (!names.has(name)) sum += rest ? distanceOf(rest, value[name]) : 1;
      return sum;
    }
    default:
      return hasType(outline, value) ? 0 : WRONG_TYPE;
  }
}

function hasType(outline: Outline, value: unknown): boolean {
  switch (outline.kind) {
    case "any":
      return true;
    case "string":
      return typeof value === "string" && (outline.accepts?.(value) ?? true);
    case "literal":
      return outline.values.includes(value);
    case "file":
      return value instanceof Blob;
    default:
      if ("coerces" in outline && outline.coerces && typeof value === "string")
        return outline.kind === "boolean" || !Number.isNaN(outline.kind === "date" ? Date.parse(value) : Number(value));
      return outline.kind === "date" ? value instanceof Date : typeof value === outline.kind;
  }
}

/** Whether an outline of one of these kinds may stand anywhere inside. */
export function mayHold(root: Outline, kinds: readonly Outline["kind"][]): boolean {
  const found = new Set([root]);
  for (const outline of found) {
    if (kinds.includes(outline.kind) || found.size > MAX_VISITED) return true;
    for (const inner of innerOutlines(outline)) found.add(inner);
  }
  return false;
}

export function innerOutlines(outline: Outline): readonly Outline[] {
  if (outline.kind === "list") return [...outline.inner().items, outline.inner().rest];
  if (outline.kind !== "object") return alternativesOf(outline);
  const { fields, rest } = outline.inner();
  return fields.map((field) => field.outline).concat(rest ?? []);
}
