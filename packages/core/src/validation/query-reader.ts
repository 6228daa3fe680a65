import { type Fields, NO_MEMBERS } from "../support/values.js";
import { AMPERSAND, decodeField, PERCENT, PLUS } from "../url/query.js";
import { convert } from "./convert.js";
import { canBeEmpty } from "./fit.js";
import type { Field, Outline } from "./outline.js";

/** A name that needs no percent-encoding and has no brackets. */
const PLAIN_NAME = /^(?!__proto__$)[\w.~$-]+$/;
/** The fields seen so far are tracked in a 31-bit mask. */
const MAX_FIELDS = 31;

/** Makes objects that inherit nothing. V8 reads these faster than those of `Object.create(null)`, which are hash tables. */
const Bare = Object.assign(function Bare() {}, { prototype: NO_MEMBERS }) as unknown as new () => Record<
  string,
  unknown
>;

/**
 * For an object schema, parses and converts a URL's query in one pass. It handles only the schema's own names, each
 * once and with no brackets, which spares V8 from interning a key cut out of the URL. For any other query it gives
 * `undefined`, and `parseQuery` and `convert` do the same work in two steps.
 */
export function queryReader(outline: Outline): ((url: string) => Fields | undefined) | undefined {
  if (outline.kind !== "object" || outline.inner().fields.some((field) => canBeEmpty(field.outline))) return undefined;
  const fields = outline
    .inner()
    .fields.filter(({ name }) => PLAIN_NAME.test(name))
    .slice(0, MAX_FIELDS);
  const labels = fields.map(({ name }) => Array.from(`${name}=`, (character) => character.charCodeAt(0)));

  return (url) => {
    const result = new Bare();
    const mark = url.indexOf("?");
    if (mark < 0) return result;
    if (url.includes("#")) return undefined;
    for (let at = mark + 1, seen = 0; at < url.length; at++) {
      const index = labelAt(labels, url, at);
      if (index < 0 || seen & (1 << index)) return undefined;
      seen |= 1 << index;
      const { name, outline: expected } = fields[index] as Field;
      const start = at + name.length + 1;
      let isEncoded = false;
      for (at = start; at < url.length; at++) {
        const code = url.charCodeAt(at);
        if (code === AMPERSAND) break;
        if (code === PERCENT || code === PLUS) isEncoded = true;
      }
      const text = url.slice(start, at);
      const value = convert(expected, isEncoded ? decodeField(text) : text, "text");
      if (value !== undefined) result[name] = value;
    }
    return result;
  };
}

/** The index of the label (the character codes of `name=`) that starts at `at`, or -1. */
function labelAt(labels: readonly (readonly number[])[], url: string, at: number): number {
  for (let index = 0; index < labels.length; index++) {
    const label = labels[index] as readonly number[];
    if (at + label.length > url.length) continue;
    let length = 0;
    while (length < label.length && label[length] === url.charCodeAt(at + length)) length++;
    if (length === label.length) return index;
  }
  return -1;
}
