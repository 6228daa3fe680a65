import { normalizePath } from "../url/normalize.js";
import { pathOf } from "../url/split.js";
import type { Candidate } from "./candidate.js";
import type { Entry } from "./entry.js";
import { listsFor } from "./hostnames.js";
import { matchPlain } from "./plain.js";
import type { WalkedUrl } from "./reader.js";
import {
  codeAt,
  DOT,
  endOfOrdinary,
  endsPath,
  HAS_DOT,
  isUnnormalizedAt,
  NEEDS_DECODING,
  PERCENT,
  SLASH,
} from "./scan.js";
import { childOf, END_ENTRY, HAS_MORE, NO_ENTRY, OPEN_ENTRY, PARAM_CHILD, type Trie } from "./trie.js";

/** Narrows a lookup to part of the routes. */
export interface Filter {
  /** Only routes after this candidate, which an earlier lookup of the same method and URL gave. */
  readonly after?: Candidate | undefined;
  /** Routes whose host, domain or subdomain strings fit none of these may be skipped. */
  readonly hostnames?: readonly string[] | undefined;
}

/** The state of one lookup. */
interface Walk extends WalkedUrl {
  readonly trie: Trie;
  readonly filter: Filter | undefined;
  /** The candidate with the lowest priority so far. */
  best: Candidate | undefined;
  /** A branch may have failed only for the URL's spelling, so `best` may be wrong. */
  needsNormalizing: boolean;
}

/** The first candidate for a URL. It is walked as sent, and again normalised only where its spelling is unusual. */
export function findIn(trie: Trie, url: string, filter: Filter | undefined): Candidate | undefined {
  const asSent = walkTrie(trie, url, url, filter);
  return asSent.needsNormalizing ? walkTrie(trie, url, normalizePath(pathOf(url)), filter).best : asSent.best;
}

function walkTrie(trie: Trie, sent: string, url: string, filter: Filter | undefined): Walk {
  // A full URL starts with its origin, which normalising removes.
  const needsNormalizing = codeAt(url, 0) !== SLASH;
  const walk: Walk = { sent, url, offsets: trie.offsets, trie, filter, best: undefined, needsNormalizing };
  if (!needsNormalizing) walkFrom(walk, 0, 0, 0, 0, NO_ENTRY);
  return walk;
}

/**
 * Follows the URL from `start` down every branch of `node` that it fits, and tries each entry that it reaches.
 * `paramCount` params lie behind, in which the scan has met `paramFlags`. `deferred` is an open key that the caller
 * will try itself.
 */
function walkFrom(
  walk: Walk,
  node: number,
  start: number,
  paramCount: number,
  paramFlags: number,
  deferred: number,
): void {
  const { url, offsets } = walk;
  const { cells } = walk.trie;
  // `| 0` lets V8 keep these as machine integers, which makes the walk about a tenth quicker.
  let cursor = node | 0;
  let at = start | 0;
  let count = paramCount | 0;
  let flags = paramFlags | 0;
  let code = codeAt(url, at);

  for (;;) {
    let cell = cells[cursor] as number;
    while (cell === code) {
      at = (at + 1) | 0;
      code = codeAt(url, at);
      cursor = (cursor + 1) | 0;
      cell = cells[cursor] as number;
    }
    // A character code is left over where the URL differs from the label. A header is negative.
    if (cell >= 0) break;

    let param = 0;
    if (cell & HAS_MORE) {
      const open = cells[cursor + OPEN_ENTRY] as number;
      if (open !== NO_ENTRY && open !== deferred) {
        // Deeper keys go first: where one of them wins, a catch-all is spared reading its glob.
        walkFrom(walk, cursor, at, count, flags, open);
        tryKey(walk, open, at, flags);
        return;
      }
      const ending = cells[cursor + END_ENTRY] as number;
      if (ending !== NO_ENTRY) {
        const isAtEnd = endsPath(code) || (code === SLASH && endsPath(codeAt(url, at + 1)));
        if (isAtEnd || code === DOT) tryKey(walk, ending, at, isAtEnd ? flags : flags | HAS_DOT);
      }
      if (code !== SLASH && !endsPath(code)) param = cells[cursor + PARAM_CHILD] as number;
    }

    const child = childOf(cells, cursor, cell, code);
    if (param === 0) {
      if (child === 0) break;
      cursor = child;
      at = (at + 1) | 0;
      code = codeAt(url, at);
      continue;
    }
    // Both a literal and a param lead on, as at `/users/new` beside `/users/:id`.
    if (child !== 0) walkFrom(walk, child, at + 1, count, flags, NO_ENTRY);

    // A param takes the rest of its segment.
    const valueStart = at;
    for (; ; at = (at + 1) | 0) {
      at = endOfOrdinary(url, at);
      code = codeAt(url, at);
      if (code === DOT) flags |= at === valueStart ? HAS_DOT | NEEDS_DECODING : HAS_DOT;
      else if (code === PERCENT) flags |= NEEDS_DECODING;
      else break;
    }
    offsets[2 * count] = valueStart;
    offsets[2 * count + 1] = at;
    count = (count + 1) | 0;
    cursor = param;
  }
  if (!endsPath(code) && isUnnormalizedAt(url, at, code)) walk.needsNormalizing = true;
}

/** Tries the entries of the key that ends at `at`. `first` is the lowest priority among them. */
function tryKey(walk: Walk, first: number, at: number, flags: number): void {
  if (walk.best !== undefined && walk.best.priority < first) return;
  const plain = flags === 0 && walk.filter === undefined ? matchPlain(walk.trie, first, walk.url) : undefined;
  if (plain) walk.best = plain;
  else tryEntries(walk, walk.trie.entries[first] as Entry, at, flags);
}

function tryEntries(walk: Walk, first: Entry, at: number, flags: number): void {
  const { sameKey, byHostname } = first;
  const hostnames = walk.filter?.hostnames;
  if (!byHostname || !hostnames) tryList(walk, sameKey ?? [first], at, flags, byHostname !== undefined);
  else {
    for (const hostname of hostnames) {
      for (const list of listsFor(byHostname, hostname, walk.trie.tldLength)) tryList(walk, list, at, flags, false);
    }
  }
}

function tryList(walk: Walk, list: readonly Entry[], at: number, flags: number, needsHostname: boolean): void {
  const after = walk.filter?.after;
  for (let index = after ? indexAfter(list, after.priority) : 0; index < list.length; index++) {
    const entry = list[index] as Entry;
    if (walk.best && walk.best.priority <= entry.priority) return;
    // A route with optional groups has several keys, and is a candidate only once.
    const candidate = entry.route === after?.route ? undefined : entry.match(walk, at, flags);
    if (!candidate) continue;
    candidate.priority = entry.priority;
    candidate.needsHostname = needsHostname;
    walk.best = candidate;
  }
}

/** A binary search, so that going through thousands of routes with one key does not take quadratic time. */
function indexAfter(list: readonly Entry[], priority: number): number {
  let low = 0;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((list[middle] as Entry).priority > priority) high = middle;
    else low = middle + 1;
  }
  return low;
}
