import type { Candidate } from "./candidate.js";
import { matchPlain } from "./plain.js";
import { QUESTION_MARK } from "./scan.js";
import { NO_ENTRY, type Trie } from "./trie.js";
import { findIn } from "./walk.js";

/** Below this, a trie stays in the processor's cache. A table of aliases, with one path for each page, does not. */
const MIN_LITERALS = 1000;
/** Every other URL is hashed for nothing. */
const MIN_SHARE = 0.8;

/**
 * A hash table for a large trie of mostly literal paths. It waits for memory less often than the walk does, and a Map
 * was no quicker than the walk. It gives plain matches only, and `undefined` leaves the URL to the walk.
 */
export function hashLiterals(trie: Trie): ((url: string) => Candidate | undefined) | undefined {
  const literals = trie.entries.filter(({ literal }) => literal !== undefined);
  if (literals.length < Math.max(MIN_LITERALS, MIN_SHARE * trie.entries.length)) return undefined;
  // Open addressing, at most half full. A slot holds the priority of an entry.
  const shift = Math.clz32(2 * literals.length);
  const slots = new Int32Array(2 ** (32 - shift)).fill(NO_ENTRY);
  // A key's text is a slice of its pattern, which V8 compares more slowly than a copy.
  const paths = trie.entries.map(({ literal }) => literal?.split("").join(""));
  /** By priority: 1 once the walk has confirmed that no earlier route takes the entry's path. */
  const isConfirmed = new Uint8Array(paths.length);

  /** The slot that holds the URL's path, or else the empty one where it would go. */
  function slotOf(url: string): number {
    let hash = 0;
    let end = 0;
    for (; end < url.length && url.charCodeAt(end) !== QUESTION_MARK; end++)
      hash = (Math.imul(hash, 31) + url.charCodeAt(end)) | 0;
    const path = end === url.length ? url : url.slice(0, end);
    let slot = Math.imul(hash, 0x9e3779b1) >>> shift;
    while (slots[slot] !== NO_ENTRY && paths[slots[slot] as number] !== path) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  // From the last, so that the first of several routes with one path keeps the slot.
  for (const { priority } of literals.reverse()) slots[slotOf(paths[priority] as string)] = priority;
  return (url) => {
    const priority = slots[slotOf(url)] as number;
    if (priority === NO_ENTRY) return undefined;
    isConfirmed[priority] ||= Number(findIn(trie, url, undefined)?.priority === priority);
    return isConfirmed[priority] ? matchPlain(trie, priority, url) : undefined;
  };
}
