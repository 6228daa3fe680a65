import type { Params } from "../pattern/params.js";
import type { Route } from "../route/route.js";
import { Entry } from "./entry.js";
import { HostIndex, namesHosts } from "./hostnames.js";
import { type Key, keysOf } from "./keys.js";
import { FIRST_HIT, HIT_SIZE, HITS_END, hitNotes, valueNotes } from "./notes.js";
import { PlainKeys } from "./plain.js";
import { type Branch, growTree, NO_LINK, packTree } from "./trie.js";
import { type Forms, type Outcome, type QuickMatch, type Resume, unroll } from "./unroll.js";
import { walk, walkFrom } from "./walk.js";

/** The routes that one verb can reach, in the order that they are tried. */
export class VerbIndex {
  readonly verb: string;
  readonly cells: Int32Array;
  /** By link. An entry has a further link for each chain of a host that it is in. */
  readonly entries: Entry[] = [];
  readonly nextLink: number[];
  readonly plain: PlainKeys;
  /** Whether any entry has `hosts`. */
  hasHosts = false;
  readonly #keyCount: number;
  readonly quickMatch: QuickMatch<"record">;
  readonly quickRoute: QuickMatch<"route">;

  constructor(verb: string, routes: readonly Route[]) {
    const keys: Key[] = [];
    for (const route of routes) {
      for (const [variant, key] of keysOf(route).entries()) {
        this.entries.push(new Entry(route, variant, keys.push(key) - 1));
      }
    }
    const { root, nextLink } = growTree(keys);
    this.verb = verb;
    this.cells = packTree(root);
    this.nextLink = nextLink;
    this.#keyCount = keys.length;
    this.plain = new PlainKeys(this.entries);
    if (routes.some(namesHosts)) this.#indexHosts();
    this.quickMatch = this.#quickMatchIn("record", root, keys);
    this.quickRoute = this.#quickMatchIn("route", root, keys);
  }

  /** The hit whose next entry comes first. */
  firstHit(hits: readonly number[]): number {
    let first = FIRST_HIT;
    for (let hit = FIRST_HIT + HIT_SIZE; hit < (hits[HITS_END] as number); hit += HIT_SIZE) {
      if (this.#rankOf(hits[hit] as number) < this.#rankOf(hits[first] as number)) first = hit;
    }
    return first;
  }

  entryAt(hits: readonly number[], hit: number): Entry {
    return this.entries[hits[hit] as number] as Entry;
  }

  /** Every route that may fit a normalised path, in order. */
  routesNear(path: string): Route[] {
    walk(this.cells, path);
    const near: Entry[] = [];
    for (let hit = FIRST_HIT; hit < (hitNotes[HITS_END] as number); hit += HIT_SIZE) {
      for (const entry of this.#chainFrom(hitNotes[hit] as number)) near.push(entry);
    }
    return [...new Set(near.sort((a, b) => a.rank - b.rank).map(({ route }) => route))];
  }

  #quickMatchIn<Form extends keyof Forms>(form: Form, root: Branch, keys: readonly Key[]): QuickMatch<Form> {
    const resume: Resume<Form> = (url, node, at, values, forks, hits) => {
      walkFrom(this.cells, url, node, at, values, forks, hits);
      return this.#matchInNotes(url, form) as Outcome<Form>;
    };
    return unroll(root, keys, this.entries, form, resume) ?? ((url, start) => resume(url, 0, start, 0, 0, FIRST_HIT));
  }

  #matchInNotes(url: string, form: keyof Forms): Outcome<keyof Forms> {
    const end = hitNotes[HITS_END] as number;
    if (end <= FIRST_HIT) return end === FIRST_HIT ? null : undefined;
    const { plain } = this;
    const hit = this.firstHit(hitNotes);
    const rank = hitNotes[hit] as number;
    if (!plain.isFinal(rank)) return undefined;
    const params = plain.paramsOf(rank, url, valueNotes, hitNotes, hit) ?? this.#read(url, hit);
    return params && { route: form === "record" ? plain.recordOf(rank) : this.entryAt(hitNotes, hit).route, params };
  }

  #read(url: string, hit: number): Params | undefined {
    const entry = this.entryAt(hitNotes, hit);
    const candidate = entry.reader()?.read({ url, walked: url, offset: 0, values: valueNotes }, hitNotes, hit);
    return candidate && !candidate.error ? candidate.params : undefined;
  }

  /** A key's own link is its rank. */
  #rankOf(link: number): number {
    return link < this.#keyCount ? link : (this.entries[link] as Entry).rank;
  }

  #chainFrom(first: number): Entry[] {
    const chain: Entry[] = [];
    for (let link = first; link !== NO_LINK; link = this.nextLink[link] as number) {
      chain.push(this.entries[link] as Entry);
    }
    return chain;
  }

  #indexHosts(): void {
    const addChain = (chain: readonly Entry[]): number =>
      chain.reduceRight((next, entry) => {
        this.entries.push(entry);
        return this.nextLink.push(next) - 1;
      }, NO_LINK);
    const followers = new Set(this.nextLink);
    for (const [link, entry] of this.entries.entries()) {
      const chain = followers.has(link) ? [] : this.#chainFrom(link);
      // One route's check costs no more than the index would.
      if (chain.filter(({ route }) => namesHosts(route)).length < 2) continue;
      entry.hosts = new HostIndex(chain, addChain);
      this.hasHosts = true;
    }
  }
}
