// Proves a route unreachable. A "cover" is a set of earlier routes that together take every path that the route could.
import type { Route } from "#core";
import { capturesOf, valuePatternFor } from "#core/tooling";
import { Automaton, kindOf, type State } from "./automaton.js";
import type { Rivals } from "./rivals.js";
import { samplePath } from "./sample.js";

/** After this many states the search gives up, and the route is not reported. */
const MAX_STATES = 5000;
const PATH_CHARACTERS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)).filter(
  (character) => !"?#".includes(character),
);

/** A path that fits the route and none of the cover, `"none"` if there is no such path, or `"unknown"` on giving up. */
type Counterexample = `/${string}` | "none" | "unknown";

/** The results of `findCounterexample`, by the patterns compared. A table for many hostnames repeats its patterns. */
export type Proofs = Map<string, Counterexample>;

/** The rivals that together take every request that `route` could, or `undefined` where that is not proven. */
export function findCover(route: Route, rivals: Rivals, proofs: Proofs): Route[] | undefined {
  const cover = new Set<Route>();
  // A route for every verb is tried with the verb "", which only other routes for every verb take.
  for (const verb of route.record.verbs.length > 0 ? route.record.verbs : [""]) {
    const matching = coverForVerb(route, proofs, (path) => rivals.routesMatching(route, verb, path));
    if (!matching) return undefined;
    for (const earlier of matching) cover.add(earlier);
  }
  return [...cover].sort((a, b) => a.record.index - b.record.index);
}

/** Grows the cover. A counterexample either fits one more earlier route, which is added, or shows the route reachable. */
function coverForVerb(route: Route, proofs: Proofs, routesMatching: (path: string) => Route[]): Route[] | undefined {
  // For most routes, one sample path shows that they are reachable, with no automaton.
  const sample = samplePath(route, "without groups");
  if (sample !== undefined && routesMatching(sample).length === 0) return undefined;

  const cover: Route[] = [];
  for (;;) {
    const question = JSON.stringify([route, ...cover].map(patternKey));
    const path =
      proofs.get(question) ?? findCounterexample(new Automaton([route], "more"), new Automaton(cover, "fewer"));
    proofs.set(question, path);
    if (path === "none") return cover.length > 0 ? cover : undefined;
    const winner = path === "unknown" ? undefined : routesMatching(path).find((earlier) => !cover.includes(earlier));
    if (!winner) return undefined;
    cover.push(winner);
  }
}

/** All that decides which paths fit a route, within one table. */
function patternKey(route: Route): string[] {
  const values = capturesOf(route.parts).map((capture) => valuePatternFor(route, capture));
  return [route.record.pattern, route.ending, ...values.map(({ source, flags }) => `${source}/${flags}`)];
}

/** The shortest normalised path that `own` accepts and `rivals` does not. */
function findCounterexample(own: Automaton, rivals: Automaton): Counterexample {
  const queue: [path: string, mine: State, theirs: State][] = [["", own.start, rivals.start]];
  const seen = new Set<string>();
  for (const [path, mine, theirs] of queue) {
    const last = path.slice(-1);
    const canEnd = path === "/" || (last !== "" && last !== "/");
    if (canEnd && own.accepts(mine, last) && !rivals.accepts(theirs, last)) return path as `/${string}`;
    for (const character of path === "" ? ["/"] : PATH_CHARACTERS) {
      if (character === "/" && last === "/") continue;
      const nextMine = own.advance(mine, last, character);
      if (nextMine.positions.length === 0) continue;
      const nextTheirs = rivals.advance(theirs, last, character);
      const key = `${nextMine.id} ${nextTheirs.id} ${path === "" ? "root" : kindOf(character)}`;
      if (seen.has(key)) continue;
      if (seen.add(key).size > MAX_STATES) return "unknown";
      queue.push([path + character, nextMine, nextTheirs]);
    }
  }
  return "none";
}
