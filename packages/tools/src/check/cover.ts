import { capturesOf, type Route, valuePatternFor } from "#core";
import { Automaton, kindOf, type State } from "./automaton.js";
import type { Rivals } from "./rivals.js";
import { samplePath } from "./sample.js";

/** Past this many states, the question is left open. */
const MAX_STATES = 5000;
const PATH_CHARACTERS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)).filter(
  (character) => !"?#".includes(character),
);

type Escape = `/${string}` | "none" | "unknown";

/** The results of `findEscape`, by the patterns compared. A table for many hosts repeats the same question. */
export type Proofs = Map<string, Escape>;

/** The rivals that together take every request that `route` could, or `undefined` where that is not proven. */
export function findCover(route: Route, rivals: Rivals, proofs: Proofs): Route[] | undefined {
  const cover = new Set<Route>();
  // "" stands for the verbs that no route names. What covers those takes all verbs.
  for (const verb of route.record.verbs.length > 0 ? route.record.verbs : [""]) {
    const matching = coverForVerb(route, proofs, (path) => rivals.routesMatching(route, verb, path));
    if (!matching) return undefined;
    for (const earlier of matching) cover.add(earlier);
  }
  return [...cover].sort((a, b) => a.record.index - b.record.index);
}

/** Looks for a path that gets through. Each one found either reaches the route or names one more rival. */
function coverForVerb(route: Route, proofs: Proofs, routesMatching: (path: string) => Route[]): Route[] | undefined {
  // One guess settles most routes without a proof.
  const sample = samplePath(route, "without groups");
  if (sample !== undefined && routesMatching(sample).length === 0) return undefined;

  const cover: Route[] = [];
  for (;;) {
    const question = JSON.stringify([route, ...cover].map(patternKey));
    const path = proofs.get(question) ?? findEscape(new Automaton([route], "more"), new Automaton(cover, "fewer"));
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
function findEscape(own: Automaton, rivals: Automaton): Escape {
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
