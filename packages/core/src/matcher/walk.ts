import {
  END_RANK,
  FIRST_CHAR,
  LABEL,
  LABEL_LENGTH,
  LOWEST_RANK,
  NO_RANK,
  OPEN_RANK,
  PARAM_CHILD,
  TABLE_SIZE,
  type Tree,
} from "./tree.js";

const SLASH = 47;
const DOT = 46;
const QUESTION_MARK = 63;

/** The most params, and the most forks, that `lowestRank` follows on one path. */
export const MAX_DEPTH = 64;

/** Where each param of the last `lowestRank` winner starts and ends. The second half is scratch. */
export const offsets = new Int32Array(4 * MAX_DEPTH);
const forks = new Int32Array(3 * MAX_DEPTH);

/** 1 for each character that a value can hold with no decoding and no further meaning. */
const PLAIN = Uint8Array.from({ length: 128 }, (_, code) => Number(/(?![/?#%.])[!-~]/.test(String.fromCharCode(code))));

/**
 * The hot path: one pass over the URL as sent, query and all. Gives the lowest rank that it leads to, or
 * NO_RANK on a miss and on anything unusual, such as a dot or an escape in a value. `allRanks` then decides.
 */
export function lowestRank(nodes: Int32Array, url: string): number {
  const length = url.length;
  let best = NO_RANK;
  let node = 0;
  let at = 0;
  let slot = 0;
  let pending = 0;
  let scratch = 0;

  for (;;) {
    let param = 0;
    visit: {
      const table = node + LABEL + (nodes[node + LABEL_LENGTH] as number);
      if (at + table - node - LABEL > length) break visit;
      for (let cell = node + LABEL; cell < table; cell++) {
        if (url.charCodeAt(at++) !== nodes[cell]) break visit;
      }
      const openRank = nodes[node + OPEN_RANK] as number;
      if (openRank < best) best = openRank;

      const code = at < length ? url.charCodeAt(at) : QUESTION_MARK;
      if (code === QUESTION_MARK || code === DOT) {
        const endRank = nodes[node + END_RANK] as number;
        if (endRank < best) {
          if (code === DOT || scratch !== 0) return NO_RANK;
          best = endRank;
          // An earlier route may yet lie behind a fork. Looking for it must not overwrite these offsets.
          scratch = 2 * MAX_DEPTH;
        }
        if (code === QUESTION_MARK) break visit;
      }

      param = nodes[node + PARAM_CHILD] as number;
      const column = code - (nodes[node + FIRST_CHAR] as number);
      const child =
        column >= 0 && column < (nodes[node + TABLE_SIZE] as number) ? (nodes[table + column] as number) : 0;
      if (child === 0) break visit;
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

    // No literal leads on: take this node's param, or the last one passed by.
    for (;;) {
      if (param !== 0 && (nodes[param + LOWEST_RANK] as number) < best && url.charCodeAt(at) !== SLASH) break;
      if (pending === 0) return best;
      slot = forks[--pending] as number;
      at = forks[--pending] as number;
      param = forks[--pending] as number;
    }
    offsets[scratch + slot++] = at;
    for (; at < length; at++) {
      const code = url.charCodeAt(at);
      if (code < 128 && PLAIN[code] === 1) continue;
      if (code === SLASH || code === QUESTION_MARK) break;
      return NO_RANK;
    }
    offsets[scratch + slot++] = at;
    node = param;
  }
}

/** Every rank whose key the normalised `path` leads to, in order. */
export function allRanks({ nodes, nextRank }: Tree, path: string): number[] {
  const ranks: number[] = [];
  const collect = (first: number): void => {
    for (let rank = first; rank !== NO_RANK; rank = nextRank[rank] as number) ranks.push(rank);
  };
  const pending = [0, 0];
  nextNode: while (pending.length > 0) {
    let at = pending.pop() as number;
    const node = pending.pop() as number;
    const table = node + LABEL + (nodes[node + LABEL_LENGTH] as number);
    for (let cell = node + LABEL; cell < table; cell++) {
      if (at >= path.length || path.charCodeAt(at++) !== nodes[cell]) continue nextNode;
    }
    collect(nodes[node + OPEN_RANK] as number);
    const code = at < path.length ? path.charCodeAt(at) : DOT;
    if (code === DOT) collect(nodes[node + END_RANK] as number);
    if (at === path.length) continue;

    const column = code - (nodes[node + FIRST_CHAR] as number);
    const child = column >= 0 && column < (nodes[node + TABLE_SIZE] as number) ? (nodes[table + column] as number) : 0;
    if (child !== 0) pending.push(child, at + 1);
    const param = nodes[node + PARAM_CHILD] as number;
    if (param !== 0 && code !== SLASH) {
      const slash = path.indexOf("/", at);
      pending.push(param, slash < 0 ? path.length : slash);
    }
  }
  return ranks.length > 1 ? ranks.sort((a, b) => a - b) : ranks;
}
