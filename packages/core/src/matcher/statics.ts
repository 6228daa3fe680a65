import type { Match } from "../route/record.js";
import type { Entry } from "./entry.js";
import type { Key } from "./keys.js";
import type { Lookup } from "./unroll.js";
import { lowestRank } from "./walk.js";

/** Paths made to collide are left to the tree, so no lookup probes further than this. */
const MAX_PROBES = 8;

/**
 * A hash table of the static paths that their own route wins, in front of `walk`. It is our own because a Map
 * takes three times as long to hash a string that it has not seen.
 */
export function hashStatics(
  nodes: Int32Array,
  keys: readonly Key[],
  entries: readonly Entry[],
  walk: Lookup,
): Lookup | undefined {
  const ranks = [...keys.keys()].filter((rank) => entries[rank]?.params?.length === 0);
  // It saves a static path about as much as it costs any other.
  if (ranks.length <= keys.length / 2) return undefined;

  const mask = 2 ** Math.ceil(Math.log2(2 * ranks.length)) - 1;
  const slots = new Array<string | Entry | undefined>(2 * (mask + 1)).fill(undefined);
  let longest = 0;
  for (const rank of ranks) {
    // Decoding gives a string in one piece, which is far quicker to compare than a slice of the pattern.
    const path = new TextDecoder().decode(new TextEncoder().encode(keys[rank]?.texts[0]));
    const slot = lowestRank(nodes, path) === rank ? findSlot(slots, mask, path) : -1;
    if (slot < 0) continue;
    slots[slot] = path;
    slots[slot + 1] = entries[rank];
    longest = Math.max(longest, path.length);
  }

  return (url): Match | undefined => {
    const slot = url.length <= longest ? findSlot(slots, mask, url) : -1;
    const entry = slot < 0 ? undefined : (slots[slot + 1] as Entry | undefined);
    return entry ? entry.toMatch(url) : walk(url);
  };
}

/** The slot that holds `path`, or else the empty one where it belongs, or else -1. */
function findSlot(slots: readonly unknown[], mask: number, path: string): number {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = (Math.imul(hash, 31) + path.charCodeAt(at)) | 0;
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) >>> 10;
  for (let probe = 0; probe < MAX_PROBES; probe++) {
    const slot = 2 * ((hash + probe) & mask);
    const held = slots[slot];
    if (held === undefined || held === path) return slot;
  }
  return -1;
}
