import { IRREGULAR, SUSPECT } from "./notes.js";
import { DOT, endsPath, PERCENT, SLASH } from "./walk.js";

// The part of a path after a key: a glob with what follows it, or a suffix.

export const MARK_BITS = 2;

/** A character that is not plain or a dot, but for a slash that starts an ordinary segment. */
const SPECIAL = /[^!"$&->@-~]|\/(?=[/.])/g;

/**
 * Gives where the path ends, less a trailing slash, shifted left by MARK_BITS. SUSPECT is added for an escape or a
 * leading dot from `start` on. Gives IRREGULAR where the path has to be normalised first.
 */
export function scanRest(url: string, start: number): number {
  let marks = 0;
  let end = url.length;
  SPECIAL.lastIndex = start;
  while (SPECIAL.test(url)) {
    const at = SPECIAL.lastIndex - 1;
    const code = url.charCodeAt(at);
    if (endsPath(code)) {
      end = at;
      break;
    }
    if (code !== PERCENT && (code !== SLASH || url.charCodeAt(at + 1) === SLASH)) return IRREGULAR;
    marks |= SUSPECT;
  }
  if (end > start && url.charCodeAt(end - 1) === SLASH) end--;
  return (end << MARK_BITS) | marks;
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

/** Literals and constraints spell escapes in upper case. */
export function hasLowerCaseEscape(url: string): boolean {
  return /^[^?#]*?%[\dA-F]?[a-f]/.test(url);
}
