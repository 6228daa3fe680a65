import { DOTTED, IRREGULAR_REST, MARK_BITS, SUSPECT } from "./notes.js";
import { DOT, endsPath, isPlain, PERCENT, SLASH } from "./walk.js";

// The part of a path after a key: a glob with what follows it, or a suffix.

/** Adds to a hit's marks those of the path from `start` on, and where it ends, less a trailing slash. */
export function scanRest(url: string, start: number, startsValue: boolean, hitMarks: number): number {
  if (hitMarks >> MARK_BITS !== 0) return hitMarks;
  let marks = hitMarks | 0;
  let segmentStart = startsValue ? start | 0 : -1;
  let at = start | 0;
  for (; at < url.length; at++) {
    const code = url.charCodeAt(at);
    if (isPlain(code)) continue;
    if (code === SLASH) {
      if (at === segmentStart && at > start) marks |= IRREGULAR_REST;
      segmentStart = at + 1;
    } else if (code === DOT) marks |= at === segmentStart ? DOTTED | SUSPECT : DOTTED;
    else if (code === PERCENT) marks |= SUSPECT;
    else if (endsPath(code)) break;
    else marks |= IRREGULAR_REST;
  }
  return ((at === segmentStart && at > start ? at - 1 : at) << MARK_BITS) | marks;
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
