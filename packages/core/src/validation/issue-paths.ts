import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isObjectLike, isPlainObject } from "../support/values.js";

/** Where in the input an issue points. */
export interface Place {
  readonly holder: Record<PropertyKey, unknown>;
  readonly key: string | number;
  readonly value: unknown;
}

export function issuePath({ path = [] }: StandardSchemaV1.Issue): (string | number)[] {
  // ArkType's path is a subclass of Array, whose own `map` does not give a plain list.
  return Array.from(path, (step) => (typeof step === "object" ? step.key : step)).map((key) =>
    typeof key === "number" ? key : String(key),
  );
}

/** `root.value` is the input, so that an issue about the whole of it has a holder too. */
export function placeOf(root: { value: unknown }, issue: StandardSchemaV1.Issue): Place | undefined {
  let place: Place = { holder: root, key: "value", value: root.value };
  for (const key of issuePath(issue)) {
    const holder = place.value;
    if (!isObjectLike(holder) || !Object.hasOwn(holder, key)) return undefined;
    place = { holder, key, value: holder[key] };
  }
  return place;
}

/** A copy of the lists and plain objects in the input, which may then be changed in place. */
export function copyTree(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyTree);
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyTree(item)]))
    : value;
}
