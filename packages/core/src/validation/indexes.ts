// Forms number their rows, and a page's script leaves gaps in those numbers or uses timestamps.
import { isPlainObject } from "../support/values.js";
import { isIndexed, sentFieldsOf, sentItemsOf } from "../url/sent.js";

const INTEGER = /^-?\d+$/;

/** Whether the value is an object that a list can be read from, as for `rows[0]=a&rows[2]=b`. */
export function hasOnlyIndexes(value: unknown): value is Record<string, unknown> {
  return isPlainObject(value) && Object.keys(value).every((key) => INTEGER.test(key));
}

/**
 * The items that were sent for a list, in order of index and with no gaps, or `undefined` if the value is no list.
 * The first `fixed` positions are those of a tuple, where closing a gap would change an item's meaning.
 */
export function itemsOf(value: unknown, fixed: number): readonly unknown[] | undefined {
  if (Array.isArray(value) && !isIndexed(value)) return sentItemsOf(value);
  if (!Array.isArray(value) && !hasOnlyIndexes(value)) return undefined;
  const sent = sentFieldsOf(value);
  if (Array.isArray(value) && !sent) return value;
  const fields = new Map<string, unknown>([...Object.entries(value), ...(sent ?? [])]);
  const items: unknown[] = [];
  for (const key of [...fields.keys()].sort(byIndex)) {
    while (items.length < Math.min(Number(key), fixed)) items.push(undefined);
    items.push(fields.get(key));
  }
  return items;
}

/** Past 2^53, indexes of one length may be equal as numbers, and then their digits decide. */
function byIndex(first: string, second: string): number {
  return Number(first) - Number(second) || first.length - second.length || (first < second ? -1 : 1);
}
