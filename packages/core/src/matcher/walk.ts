import {
  DOTTED,
  FIRST_DOT,
  FIRST_HIT,
  forkNotes,
  HIT_AT,
  HIT_MARKS,
  HIT_SIZE,
  HIT_VALUES,
  HITS_END,
  hitNotes,
  IRREGULAR,
  SUFFIXED,
  SUSPECT,
  VALUE_END,
  VALUE_SIZE,
  VALUES_END,
  valueNotes,
} from "./notes.js";
import { CHILDREN, END_LINK, firstCodeOf, HAS_MORE, NO_LINK, OPEN_LINK, PARAM_CHILD, tableSizeOf } from "./trie.js";

export const HASH = 35;
export const PERCENT = 37;
export const DOT = 46;
export const SLASH = 47;
export const QUESTION_MARK = 63;

/** 1 for each character that a value can hold with no decoding and no further meaning. */
const PLAIN = Uint8Array.from({ length: 256 }, (_, code) => Number(/(?![/?#%.])[!-~]/.test(String.fromCharCode(code))));

/** The end of the URL reads like the start of a query. */
export const codeAt = (url: string, at: number): number => (at < url.length ? url.charCodeAt(at) : QUESTION_MARK);
export const endsPath = (code: number): boolean => code === QUESTION_MARK || code === HASH;
export const isPlain = (code: number): boolean => PLAIN[code] === 1;

/** Where the run of plain characters from `start` ends. */
export function plainEnd(url: string, start: number): number {
  let at = start | 0;
  while (at < url.length && isPlain(url.charCodeAt(at))) at = (at + 1) | 0;
  return at;
}

/** Follows a URL as sent, query and all, down every branch that it fits. The result is in the notes. */
export function walk(cells: Int32Array, url: string, start = 0): void {
  walkFrom(cells, url, 0, start, 0, 0, FIRST_HIT);
}

/** Goes on from the start of `node`. The last three say how far the notes of values, forks and hits are filled. */
export function walkFrom(
  cells: Int32Array,
  url: string,
  node: number,
  start: number,
  valueCount: number,
  forkCount: number,
  hitCount: number,
): void {
  // `| 0` lets V8 keep these as machine integers, which makes the walk about a tenth quicker.
  let cursor = node | 0;
  let at = start | 0;
  let code = codeAt(url, at);
  let values = 0;
  let depth = valueCount | 0;
  let forks = forkCount | 0;
  let hits = hitCount | 0;
  let marks = 0;

  for (;;) {
    let cell = cells[cursor] as number;
    while (cell === code) {
      at = (at + 1) | 0;
      code = codeAt(url, at);
      cursor = (cursor + 1) | 0;
      cell = cells[cursor] as number;
    }

    let param = 0;
    if (cell < 0) {
      if (cell & HAS_MORE) {
        const openLink = cells[cursor + OPEN_LINK] as number;
        if (openLink !== NO_LINK) hits = noteHit(hits, openLink, values, at, marks);
        const endLink = cells[cursor + END_LINK] as number;
        if (endLink !== NO_LINK) {
          if (endsPath(code) || (code === SLASH && endsPath(codeAt(url, at + 1)))) {
            hits = noteHit(hits, endLink, values, at, marks);
          } else if (code === DOT) {
            hits = noteHit(hits, endLink, values, at, marks | SUFFIXED);
          }
        }
        if (code !== SLASH && !endsPath(code)) param = cells[cursor + PARAM_CHILD] as number;
      }

      const column = code - firstCodeOf(cell);
      const child = column >= 0 && column < tableSizeOf(cell) ? (cells[cursor + CHILDREN + column] as number) : 0;
      if (child !== 0) {
        if (param !== 0) {
          forkNotes[forks++] = param;
          forkNotes[forks++] = at;
          forkNotes[forks++] = depth;
        }
        cursor = child;
        at = (at + 1) | 0;
        code = codeAt(url, at);
        continue;
      }
    }

    // A dead end: go back to the last param that was passed for a literal.
    if (param === 0) {
      // A URL that fails at once has an origin, or no leading slash.
      if (at === 0 || (code !== QUESTION_MARK && isIrregular(url, at, code))) {
        hitNotes[HITS_END] = IRREGULAR;
        return;
      }
      const used = values + depth;
      if (forks === 0) {
        hitNotes[HITS_END] = hits;
        hitNotes[VALUES_END] = used;
        return;
      }
      depth = (forkNotes[--forks] as number) | 0;
      at = (forkNotes[--forks] as number) | 0;
      param = (forkNotes[--forks] as number) | 0;
      code = codeAt(url, at);
      // The last hit keeps its values. This branch goes on with a copy of those that they share.
      if (hits > FIRST_HIT && hitNotes[hits - HIT_SIZE + HIT_VALUES] === values) {
        for (let index = 0; index < depth; index++) valueNotes[used + index] = valueNotes[values + index] as number;
        values = used;
      }
    }

    // A param takes the rest of its segment.
    const valueStart = at;
    let firstDot = 0;
    for (;;) {
      while (isPlain(code)) {
        at = (at + 1) | 0;
        code = codeAt(url, at);
      }
      if (code === DOT) {
        marks |= at === valueStart ? DOTTED | SUSPECT : DOTTED;
        firstDot ||= at;
      } else if (code === PERCENT) marks |= SUSPECT;
      else break;
      at = (at + 1) | 0;
      code = codeAt(url, at);
    }
    valueNotes[values + depth] = valueStart;
    valueNotes[values + depth + VALUE_END] = at;
    valueNotes[values + depth + FIRST_DOT] = firstDot;
    depth += VALUE_SIZE;
    cursor = param;
  }
}

const noteHit = (hit: number, link: number, values: number, at: number, marks: number): number => {
  hitNotes[hit] = link;
  hitNotes[hit + HIT_VALUES] = values;
  hitNotes[hit + HIT_AT] = at;
  hitNotes[hit + HIT_MARKS] = marks;
  return hit + HIT_SIZE;
};

/** Whether a dead end may be due to the spelling alone: `//`, an unencoded character, or `%c3`. */
const isIrregular = (url: string, at: number, code: number): boolean => {
  if (code === SLASH) return url.charCodeAt(at - 1) === SLASH || codeAt(url, at + 1) === SLASH;
  if (code < 33 || code > 126) return true;
  return code >= 97 && code <= 102 && (isEscapeAt(url, at - 1) || isEscapeAt(url, at - 2));
};

function isEscapeAt(url: string, at: number): boolean {
  return at >= 0 && url.charCodeAt(at) === PERCENT && /^%[\da-f]{2}/i.test(url.slice(at, at + 3));
}
