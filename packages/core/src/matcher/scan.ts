import { DOTTED, HIT_AT, HIT_MARKS, IRREGULAR_REST, MARK_BITS, SUFFIXED, SUSPECT } from "./notes.js";
import { codeAt, DOT, endsPath, isPlain, PERCENT, SLASH } from "./walk.js";

// The part of a path after a key: a glob with what follows it, or a suffix.

/**
 * Adds to a hit's marks those of the path after its key, and where the path ends, less a trailing slash. They stay
 * in the hit, so the keys of one chain share a scan.
 */
export function scanRest(url: string, hits: number[], hit: number): number {
  let marks = (hits[hit + HIT_MARKS] as number) | 0;
  if (marks >> MARK_BITS !== 0) return marks;
  const start = (hits[hit + HIT_AT] as number) | 0;
  let segmentStart = marks & SUFFIXED ? -1 : start;
  let at = start;
  for (; ; at = (at + 1) | 0) {
    let code = codeAt(url, at);
    while (isPlain(code)) {
      at = (at + 1) | 0;
      code = codeAt(url, at);
    }
    if (code === SLASH) {
      if (at === segmentStart && at > start) marks |= IRREGULAR_REST;
      segmentStart = at + 1;
    } else if (code === DOT) marks |= at === segmentStart ? DOTTED | SUSPECT : DOTTED;
    else if (code === PERCENT) marks |= SUSPECT;
    else if (endsPath(code)) break;
    else marks |= IRREGULAR_REST;
  }
  marks |= (at === segmentStart && at > start ? at - 1 : at) << MARK_BITS;
  hits[hit + HIT_MARKS] = marks;
  return marks;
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
