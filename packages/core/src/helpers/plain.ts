// Ordinary values, queries and origins, which need few of the general checks. Each function here gives what the general
// code would give, or else `undefined`.
import { escapeQuery, escapeSegment, hasLoneSurrogate } from "../url/escape.js";
import { MAX_FIELDS } from "../url/nest.js";
import { URL_OPTIONS } from "./link.js";
import { ORIGIN_OPTIONS, type Origin } from "./origin.js";
import type { Entries, Segment } from "./plan.js";

const WORD_CODES = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w-]/.test(String.fromCharCode(code))));

/** In lower case, and with no port or one of four digits, which is never a protocol's default. */
const PLAIN_AUTHORITY = /^[a-z\d][a-z\d.-]*(?::[1-9]\d{3})?$/;

/** Whether a value needs no escape: a whole number, or letters, digits, `_` and `-`. */
export function isWord(value: unknown): value is string | number {
  if (typeof value !== "string") return Number.isSafeInteger(value);
  for (let at = 0; at < value.length; at++) {
    const code = value.charCodeAt(at);
    if (code > 127 || WORD_CODES[code] === 0) return false;
  }
  return value.length > 0;
}

/** Whether a segment has no constraint. A required one has a `test` for every kind of constraint. */
export function takesAnyWord({ required, test, name }: Segment): boolean {
  return required === true && !test && name !== "format";
}

/** The escaped text of a segment's value. */
export function plainSegment(segment: Segment, value: unknown): string | undefined {
  if (isWord(value)) {
    const text = `${value}`;
    return segment.pattern.test(text) && (!segment.test || segment.test(text)) ? text : undefined;
  }
  // Dots, null bytes and surrogates each have a rule of their own, and so do the slashes in a glob.
  if (!takesAnyWord(segment) || typeof value !== "string" || /[.\0\ud800-\udfff]/.test(value)) return undefined;
  if (!/[/?#]/.test(value)) return encodeURI(value);
  return segment.slashes ? undefined : escapeSegment(value);
}

/** The query with its `?`, where each key is a word and each value a string or a whole number. */
export function plainQuery(options: Entries): string | undefined {
  const fields: string[] = [];
  for (const [key, value] of options) {
    if (ORIGIN_OPTIONS.includes(key)) continue;
    if (URL_OPTIONS.includes(key) || !isWord(key) || key === "__proto__") return undefined;
    if (isWord(value)) fields.push(`${key}=${value}`);
    else if (typeof value === "string" && !hasLoneSurrogate(value)) fields.push(`${key}=${escapeQuery(value)}`);
    else return undefined;
  }
  if (fields.length === 0) return "";
  return fields.length > MAX_FIELDS ? undefined : `?${fields.sort().join("&")}`;
}

/** The origin, where the options change no more than the request's host and protocol. */
export function plainOrigin(options: Entries, request: Origin | undefined): string | undefined {
  let host: unknown = request?.host;
  let protocol: unknown = request?.protocol ?? "http";
  for (const [key, value] of options) {
    if (key === "host") host = value;
    else if (key === "protocol") protocol = value;
    else if (ORIGIN_OPTIONS.includes(key)) return undefined;
  }
  if (typeof host !== "string" || !PLAIN_AUTHORITY.test(host)) return undefined;
  return protocol === "https" ? `https://${host}` : protocol === "http" ? `http://${host}` : undefined;
}
