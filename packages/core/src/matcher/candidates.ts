import type { Route } from "../route/route.js";
import { parseAuthority } from "../url/host.js";
import { normalizePath } from "../url/normalize.js";
import { pathOf } from "../url/split.js";
import type { Candidate } from "./candidate.js";
import { candidateFor } from "./candidate.js";
import type { Entry } from "./entry.js";
import {
  FIRST_HIT,
  HIT_AT,
  HIT_MARKS,
  HIT_SIZE,
  HIT_VALUES,
  HITS_END,
  hitNotes,
  IRREGULAR,
  VALUES_END,
  valueNotes,
} from "./notes.js";
import { UNDECIDED } from "./reader.js";
import { NO_LINK } from "./tree.js";
import type { VerbIndex } from "./verb-index.js";
import { walk } from "./walk.js";

const NO_HITS = [FIRST_HIT, 0];

/** The candidates for one request, in order. They are read one at a time, since the first is nearly always the last. */
export class Candidates {
  /** Whether the path alone decides for the last candidate given. */
  isFinal = false;
  readonly #index: VerbIndex;
  readonly #url: string;
  /** What the walk went over: the URL, or its normalised path. */
  readonly #walked: string;
  #normalized: string | undefined;
  #hits = hitNotes;
  #values = valueNotes;
  /** The last route that was given or ruled out. Its other keys are skipped. */
  #decided: Route | undefined;

  /** For straight after `index` has walked `url`, which is a path and a query with no origin. */
  constructor(index: VerbIndex, url: string) {
    this.#index = index;
    this.#url = url;
    if (hitNotes[HITS_END] === IRREGULAR) {
      this.#normalized = normalizePath(pathOf(url));
      walk(index.cells, this.#normalized);
    }
    this.#walked = this.#normalized ?? url;
  }

  /** Whether `keepHosts` would leave any route out. */
  get dependsOnHost(): boolean {
    if (!this.#index.hasHosts) return false;
    const hits = this.#hits;
    for (let hit = FIRST_HIT; hit < (hits[HITS_END] as number); hit += HIT_SIZE) {
      if (this.#index.entryAt(hits, hit).hosts) return true;
    }
    return false;
  }

  /** Leaves out routes whose host strings fit none of `authorities`. For before the first `next`. */
  keepHosts(authorities: readonly string[], tldLength: number): void {
    const hits = this.#hits;
    const kept = hits.slice(0, FIRST_HIT);
    for (let hit = FIRST_HIT; hit < (hits[HITS_END] as number); hit += HIT_SIZE) {
      const { hosts } = this.#index.entryAt(hits, hit);
      const links = hosts ? [] : [hits[hit] as number];
      for (const authority of authorities) hosts?.collect(parseAuthority(authority)?.host ?? "", tldLength, links);
      for (const link of links) {
        if (link === NO_LINK) continue;
        kept.push(link);
        for (let field = 1; field < HIT_SIZE; field++) kept.push(hits[hit + field] as number);
      }
    }
    kept[HITS_END] = kept.length;
    this.#hits = kept;
  }

  /** Copies what is left of the notes. Call it before any code runs that might start another walk. */
  detach(): void {
    if (this.#values !== valueNotes || this.#hits === NO_HITS) return;
    const end = this.#hits[HITS_END] as number;
    this.#hits = end > FIRST_HIT ? this.#hits.slice(0, end) : NO_HITS;
    if (end > FIRST_HIT) this.#values = valueNotes.slice(0, this.#hits[VALUES_END]);
  }

  next(): Candidate | undefined {
    const index = this.#index;
    const hits = this.#hits;
    while ((hits[HITS_END] as number) > FIRST_HIT) {
      const hit = index.firstHit(hits);
      const entry = index.entryAt(hits, hit);
      const candidate = entry.route === this.#decided ? undefined : this.#read(entry, hits, hit);
      advance(hits, hit, index.nextLink[hits[hit] as number] as number);
      if (!candidate) continue;
      this.#decided = entry.route;
      this.isFinal = entry.isFinal;
      return candidate;
    }
    return undefined;
  }

  #read(entry: Entry, hits: readonly number[], hit: number): Candidate | undefined {
    const { route, plainBuilder } = entry;
    const first = hits[hit + HIT_VALUES] as number;
    const marks = hits[hit + HIT_MARKS] as number;
    if (plainBuilder && marks === 0) {
      const params = plainBuilder(this.#walked, this.#values, first, entry.defaults);
      return { route, params, prefixLength: 0, error: undefined };
    }
    const reader = entry.reader();
    const at = hits[hit + HIT_AT] as number;
    const candidate = reader ? reader.read(this.#walked, this.#url, this.#values, first, at, marks) : UNDECIDED;
    if (candidate !== UNDECIDED) return candidate;

    const sentPath = pathOf(this.#url);
    this.#normalized ??= normalizePath(sentPath);
    this.#decided = route;
    return candidateFor(route, this.#normalized, sentPath);
  }
}

/** Moves a hit on to `link`. At the end of its chain, the last hit takes its place. */
function advance(hits: number[], hit: number, link: number): void {
  hits[hit] = link;
  if (link !== NO_LINK) return;
  const last = (hits[HITS_END] as number) - HIT_SIZE;
  hits[HITS_END] = last;
  for (let field = 0; hit < last && field < HIT_SIZE; field++) hits[hit + field] = hits[last + field] as number;
}
