import type { Route } from "../route/route.js";
import { normalizePath } from "../url/normalize.js";
import { pathOf } from "../url/split.js";
import { type Candidate, candidateFor } from "./candidate.js";
import type { HostnameIndex } from "./hostnames.js";
import { type Key, keysOf } from "./keys.js";
import { Reader, UNDECIDED, type WalkedUrl } from "./reader.js";

/** What the trie holds for one key of a route. */
export class Entry {
  readonly route: Route;
  /** Its place in the order of trying. Lower comes first. */
  readonly priority: number;
  /** On the first of several entries with the same key: all of them, by priority. */
  sameKey: Entry[] | undefined;
  /** `sameKey` indexed, where several of its routes name hostnames. */
  byHostname: HostnameIndex<Entry> | undefined;
  readonly #keyIndex: number;
  #reader: Reader | null | undefined;

  constructor(route: Route, keyIndex: number, priority: number) {
    this.route = route;
    this.priority = priority;
    this.#keyIndex = keyIndex;
  }

  /** `null` where the key is not exact. Made on first use, since most routes of a large table are rarely hit. */
  get reader(): Reader | null {
    if (this.#reader === undefined) {
      const key = keysOf(this.route)[this.#keyIndex] as Key;
      this.#reader = key.exactParams ? new Reader(this.route, key, key.exactParams) : null;
    }
    return this.#reader;
  }

  /** The route's candidate, if the path fits it. The arguments are those of `Reader.read`. */
  match(walked: WalkedUrl, at: number, flags: number): Candidate | undefined {
    const { reader } = this;
    const candidate = reader ? reader.read(walked, at, flags) : UNDECIDED;
    if (candidate !== UNDECIDED) return candidate;
    const sentPath = pathOf(walked.sent);
    return candidateFor(this.route, normalizePath(sentPath), sentPath);
  }
}
