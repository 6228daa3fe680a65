import * as layout from "./tree.js";

// V8 reads imports and exports through a cell each time, but folds a module's own constants into the code.
// Keeping the walk's constants local makes it about a third quicker.
const { END_RANK, FIRST_CHAR, LABEL, LABEL_LENGTH, LOWEST_RANK, NO_RANK, OPEN_RANK, PARAM_CHILD, TABLE_SIZE } = layout;
const SLASH = 47;
const DOT = 46;
const QUESTION_MARK = 63;

/** The most params, and the most forks, that `lowestRank` follows on one path. */
const MAX_DEPTH = 64;

/** Pairs of start and end: for each param, then the same again as scratch space. */
const offsets = new Int32Array(4 * MAX_DEPTH);
/** Where the suffix starts, or 0 for none, and where it ends. */
const suffix = new Int32Array(2);
const forks = new Int32Array(3 * MAX_DEPTH);

/** 1 for each character that a value can hold with no decoding and no further meaning. */
const PLAIN = Uint8Array.from({ length: 128 }, (_, code) => Number(/(?![/?#%.])[!-~]/.test(String.fromCharCode(code))));

/** What the last `lowestRank` noted of its winner. */
export const NOTES = { offsets, suffix, maxParams: MAX_DEPTH } as const;

/** Where the run of plain characters from `start` ends. */
export function plainEnd(url: string, start: number): number {
  const { length } = url;
  let at = start;
  while (at < length && PLAIN[url.charCodeAt(at)] === 1) at++;
  return at;
}

/** The end of the URL reads like the start of a query. */
function codeAt(url: string, at: number): number {
  return at < url.length ? url.charCodeAt(at) : QUESTION_MARK;
}

/** Where the path ends, if all that follows the dot at `dot` is one plain suffix. Otherwise 0. */
function suffixEnd(url: string, dot: number): number {
  const end = plainEnd(url, dot + 1);
  return end > dot + 1 && codeAt(url, end) === QUESTION_MARK ? end : 0;
}

function hasLabel(nodes: Int32Array, node: number, url: string, at: number): boolean {
  const length = nodes[node + LABEL_LENGTH] as number;
  if (at + length > url.length) return false;
  for (let index = 0; index < length; index++) {
    if (url.charCodeAt(at + index) !== nodes[node + LABEL + index]) return false;
  }
  return true;
}

export function childOf(nodes: Int32Array, node: number, code: number): number {
  const column = code - (nodes[node + FIRST_CHAR] as number);
  if (column < 0 || column >= (nodes[node + TABLE_SIZE] as number)) return 0;
  return nodes[node + LABEL + (nodes[node + LABEL_LENGTH] as number) + column] as number;
}

/**
 * The hot path: one pass over the URL as sent, query and all. Gives the lowest rank that it leads to, or
 * NO_RANK on a miss and on anything unusual, such as an escape in a value. `allRanks` then decides.
 */
export function lowestRank(nodes: Int32Array, url: string): number {
  let best = NO_RANK;
  let node = 0;
  let at = 0;
  let slot = 0;
  let pending = 0;
  let scratch = 0;

  for (;;) {
    let param = 0;
    if (hasLabel(nodes, node, url, at)) {
      at += nodes[node + LABEL_LENGTH] as number;
      const openRank = nodes[node + OPEN_RANK] as number;
      if (openRank < best) best = openRank;
      const code = codeAt(url, at);

      if ((code === QUESTION_MARK || code === DOT) && (nodes[node + END_RANK] as number) < best) {
        const end = code === DOT ? suffixEnd(url, at) : at;
        if (end === 0 || scratch !== 0) return NO_RANK;
        best = nodes[node + END_RANK] as number;
        suffix[0] = code === DOT ? at + 1 : 0;
        suffix[1] = end;
        // An earlier route may yet lie behind a fork. Looking for it must not overwrite these offsets.
        scratch = 2 * MAX_DEPTH;
      }

      if (code !== QUESTION_MARK) {
        const child = childOf(nodes, node, code);
        if (code !== SLASH) param = nodes[node + PARAM_CHILD] as number;
        if (child !== 0) {
          if (param !== 0) {
            if (pending === forks.length) return NO_RANK;
            forks[pending++] = param;
            forks[pending++] = at;
            forks[pending++] = slot;
          }
          node = child;
          at++;
          continue;
        }
      }
    }

    // No literal leads on: take this node's param, or the last one passed by that can still win.
    while (param === 0 || (nodes[param + LOWEST_RANK] as number) >= best) {
      if (pending === 0) return best;
      slot = forks[--pending] as number;
      at = forks[--pending] as number;
      param = forks[--pending] as number;
    }
    const end = plainEnd(url, at);
    const code = codeAt(url, end);
    if (code !== SLASH && code !== QUESTION_MARK && (code !== DOT || end === at || suffixEnd(url, end) === 0))
      return NO_RANK;
    offsets[scratch + slot++] = at;
    offsets[scratch + slot++] = end;
    at = end;
    node = param;
  }
}

/** Every rank whose key the normalised `path` leads to, in order. */
export function allRanks({ nodes, nextRank }: layout.Tree, path: string): number[] {
  const ranks: number[] = [];
  const collect = (first: number): void => {
    for (let rank = first; rank !== NO_RANK; rank = nextRank[rank] as number) insertInOrder(ranks, rank);
  };
  const pending = [0, 0];
  while (pending.length > 0) {
    const start = pending.pop() as number;
    const node = pending.pop() as number;
    if (!hasLabel(nodes, node, path, start)) continue;
    const at = start + (nodes[node + LABEL_LENGTH] as number);
    const code = codeAt(path, at);
    collect(nodes[node + OPEN_RANK] as number);
    if (code === QUESTION_MARK || code === DOT) collect(nodes[node + END_RANK] as number);
    if (code === QUESTION_MARK) continue;

    const child = childOf(nodes, node, code);
    if (child !== 0) pending.push(child, at + 1);
    const param = nodes[node + PARAM_CHILD] as number;
    if (param !== 0 && code !== SLASH) {
      const slash = path.indexOf("/", at);
      pending.push(param, slash < 0 ? path.length : slash);
    }
  }
  return ranks;
}

/** Nearly every list has one to three ranks, for which `sort` costs more than the whole walk. */
function insertInOrder(ranks: number[], rank: number): void {
  let index = ranks.length;
  for (; index > 0 && (ranks[index - 1] as number) > rank; index--) ranks[index] = ranks[index - 1] as number;
  ranks[index] = rank;
}
