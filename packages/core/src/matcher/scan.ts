// Reading a URL as it was sent, character by character, with no copy made.

export const PERCENT = 37;
export const DOT = 46;
export const SLASH = 47;
const HASH = 35;
export const QUESTION_MARK = 63;

// Flags for what a scan has met in captured text. Text with no flag is a param's value as it stands.
/** A dot, which may start a format suffix, and which an unconstrained param does not take. */
export const HAS_DOT = 1;
/** An escape, or a dot at the start of a segment, so that values have to be decoded and checked for `..`. */
export const NEEDS_DECODING = 2;
/** A doubled slash, a space or a non-ASCII character, so that only the normalised path can be matched. */
export const NEEDS_NORMALIZING = 4;

/** 1 for each character that needs no decoding and is no separator. */
const ORDINARY = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(/(?![/?#%.])[!-~]/.test(String.fromCharCode(code))),
);

/** Gives a question mark past the end of the URL, since both end the path. */
export const codeAt = (url: string, at: number): number => (at < url.length ? url.charCodeAt(at) : QUESTION_MARK);
export const endsPath = (code: number): boolean => code === QUESTION_MARK || code === HASH;

/** Where the run of ordinary characters from `start` ends. */
export const endOfOrdinary = (url: string, start: number): number => {
  let at = start | 0;
  while (at < url.length && ORDINARY[url.charCodeAt(at)] === 1) at = (at + 1) | 0;
  return at;
};

/** Scans from `start` to the end of the path. `end` leaves out a trailing slash. */
export function scanRest(url: string, start: number, isSuffix: boolean): { end: number; flags: number } {
  let flags = 0;
  let segmentStart = isSuffix ? -1 : start;
  for (let at = start; ; at++) {
    at = endOfOrdinary(url, at);
    const code = codeAt(url, at);
    if (code === SLASH) {
      if (at === segmentStart && at > start) flags |= NEEDS_NORMALIZING;
      segmentStart = at + 1;
    } else if (code === DOT) flags |= at === segmentStart ? HAS_DOT | NEEDS_DECODING : HAS_DOT;
    else if (code === PERCENT) flags |= NEEDS_DECODING;
    else if (endsPath(code)) return { end: at === segmentStart && at > start ? at - 1 : at, flags };
    else flags |= NEEDS_NORMALIZING;
  }
}

/** The last dot in the segment that ends at `end`, or -1. */
export function lastDotOf(path: string, end: number): number {
  for (let at = end - 1; at >= 0; at--) {
    const code = path.charCodeAt(at);
    if (code === DOT) return at;
    if (code === SLASH) break;
  }
  return -1;
}

/** Patterns and constraints spell escapes in upper case, so `%c3` fits them only once it is normalised. */
export function hasLowerCaseEscape(url: string): boolean {
  return /^[^?#]*?%[\dA-F]?[a-f]/.test(url);
}

/** Whether normalising would change the URL at `at`, where `code` stands: `//`, an unencoded character, or `%c3`. */
export function isUnnormalizedAt(url: string, at: number, code: number): boolean {
  if (code === SLASH) return url.charCodeAt(at - 1) === SLASH || codeAt(url, at + 1) === SLASH;
  if (code < 33 || code > 126) return true;
  return code >= 97 && code <= 102 && (isEscapeAt(url, at - 1) || isEscapeAt(url, at - 2));
}

function isEscapeAt(url: string, at: number): boolean {
  return at >= 0 && url.charCodeAt(at) === PERCENT && /^%[\da-f]{2}/i.test(url.slice(at, at + 3));
}

/** `startsWith` takes about 70 ns however short the text, and this loop about 2 ns a character. */
export function hasText(path: string, at: number, text: string): boolean {
  if (at + text.length > path.length) return false;
  for (let index = 0; index < text.length; index++) {
    if (path.charCodeAt(at + index) !== text.charCodeAt(index)) return false;
  }
  return true;
}
