import type { Route } from "../route/route.js";
import { parseAuthority } from "../url/host.js";
import { normalizePath } from "../url/normalize.js";
import { pathOf } from "../url/split.js";
import { type Candidate, candidateFor } from "./candidate.js";
import type { Entry } from "./entry.js";
import { FIRST_HIT, HIT_SIZE, HITS_END, hitNotes, IRREGULAR, VALUES_END, valueNotes } from "./notes.js";
import { UNDECIDED, type Walked } from "./reader.js";
import { NO_LINK } from "./trie.js";
import type { VerbIndex } from "./verb-index.js";
import { walk } from "./walk.js";

/**
 * The candidates for one request, in order. They are read one at a time, since the first is nearly always the last.
 * It is a literal, because V8 builds those in place and calls out for a class with fields.
 */
export interface Candidates extends Walked {
  readonly index: VerbIndex;
  normalized: string | undefined;
  hits: number[];
  values: number[];
  /** The last entry whose route was given or ruled out. The route's other keys are skipped. */
  decided: Entry | undefined;
}

const NO_HITS = [FIRST_HIT, 0];

/** For straight after `index` has walked `url`, which has no origin, by itself or as the end of `whole`. */
export function candidatesOf(index: VerbIndex, url: string, whole = url): Candidates {
  const normalized = hitNotes[HITS_END] === IRREGULAR ? normalizePath(pathOf(url)) : undefined;
  if (normalized !== undefined) walk(index.cells, normalized);
  const offset = normalized === undefined ? whole.length - url.length : undefined;
  const walked = normalized ?? whole;
  return { index, url, walked, offset, normalized, hits: hitNotes, values: valueNotes, decided: undefined };
}

export function nextCandidate(candidates: Candidates): Candidate | undefined {
  const { index, hits } = candidates;
  while ((hits[HITS_END] as number) > FIRST_HIT) {
    const hit = index.firstHit(hits);
    const entry = index.entryAt(hits, hit);
    const candidate = entry.route === candidates.decided?.route ? undefined : readHit(candidates, entry, hit);
    advance(hits, hit, index.nextLink[hits[hit] as number] as number);
    if (!candidate) continue;
    candidates.decided = entry;
    return candidate;
  }
  return undefined;
}

/** Copies what is left of the notes. Call it before any code runs that might start another walk. */
export function detach(candidates: Candidates): void {
  const { hits, values } = candidates;
  if (values !== valueNotes) return;
  const end = hits[HITS_END] as number;
  candidates.hits = end > FIRST_HIT ? hits.slice(0, end) : NO_HITS;
  candidates.values = end > FIRST_HIT ? values.slice(0, hits[VALUES_END]) : NO_HITS;
}

/** Whether `keepHosts` could leave any route out. */
export function dependsOnHost({ index, hits }: Candidates): boolean {
  for (let hit = FIRST_HIT; index.hasHosts && hit < (hits[HITS_END] as number); hit += HIT_SIZE) {
    if (index.entryAt(hits, hit).hosts) return true;
  }
  return false;
}

/** Leaves out routes whose host strings fit none of `authorities`. For before the first candidate is read. */
export function keepHosts(candidates: Candidates, authorities: readonly string[], tldLength: number): void {
  const { index, hits } = candidates;
  const kept = hits.slice(0, FIRST_HIT);
  for (let hit = FIRST_HIT; hit < (hits[HITS_END] as number); hit += HIT_SIZE) {
    const { hosts } = index.entryAt(hits, hit);
    const links = hosts ? [] : [hits[hit] as number];
    for (const authority of authorities) hosts?.collect(parseAuthority(authority)?.host ?? "", tldLength, links);
    for (const link of links) {
      if (link === NO_LINK) continue;
      kept.push(link);
      for (let field = 1; field < HIT_SIZE; field++) kept.push(hits[hit + field] as number);
    }
  }
  kept[HITS_END] = kept.length;
  candidates.hits = kept;
}

function readHit(candidates: Candidates, entry: Entry, hit: number): Candidate | undefined {
  const { index, walked, hits, values } = candidates;
  const { route } = entry;
  const params = index.plain.paramsOf(entry.rank, walked, values, hits, hit);
  if (params) return { route, params, prefixLength: 0, error: undefined };
  const reader = entry.reader();
  const candidate = reader ? reader.read(candidates, hits, hit) : UNDECIDED;
  if (candidate !== UNDECIDED) return candidate;
  candidates.decided = entry;
  return runProgram(candidates, route);
}

function runProgram(candidates: Candidates, route: Route): Candidate | undefined {
  const sentPath = pathOf(candidates.url);
  candidates.normalized ??= normalizePath(sentPath);
  return candidateFor(route, candidates.normalized, sentPath);
}

/** Moves a hit on to `link`. At the end of its chain, the last hit takes its place. */
function advance(hits: number[], hit: number, link: number): void {
  hits[hit] = link;
  if (link !== NO_LINK) return;
  const last = (hits[HITS_END] as number) - HIT_SIZE;
  hits[HITS_END] = last;
  for (let field = 0; hit < last && field < HIT_SIZE; field++) hits[hit + field] = hits[last + field] as number;
}
