import type { Part, Route, RouteTable } from "#core";
import { fit, matcherOf, valuePatternFor } from "#core";
import type { State } from "./automaton.js";
import { Automaton, kindOf } from "./automaton.js";

/** Past this many states, the question is left open. */
const MAX_STATES = 5000;
const PATH_CHARACTERS = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)).filter(
  (character) => !"?#".includes(character),
);
const SAMPLE_VALUES = ["zq7", "7351", "zqzq"];

/**
 * The earlier routes that together take every request that `route` could, or `undefined` where that is not
 * proven. `alwaysAnswers` says whether a route keeps each request that fits it.
 */
export function findCover(
  table: RouteTable,
  route: Route,
  alwaysAnswers: (earlier: Route) => boolean,
): Route[] | undefined {
  const cover = new Set<Route>();
  // "" stands for the verbs that no route names. What covers those takes all verbs.
  for (const verb of route.record.verbs.length > 0 ? route.record.verbs : [""]) {
    const goesFirst = ({ record }: Route): boolean =>
      record.index < route.record.index && (verb !== "HEAD" || record.verbs.includes(verb));
    const takersOf = (path: string): Route[] =>
      matcherOf(table)
        .indexFor(verb)
        .routesNear(path)
        .filter((earlier) => goesFirst(earlier) && alwaysAnswers(earlier) && fit(earlier, path));
    const takers = coverForVerb(route, takersOf);
    if (!takers) return undefined;
    for (const taker of takers) cover.add(taker);
  }
  return [...cover].sort((a, b) => a.record.index - b.record.index);
}

/** Looks for a path that gets through. Each one found either reaches the route or names one more rival. */
function coverForVerb(route: Route, takersOf: (path: string) => Route[]): Route[] | undefined {
  const sample = sampleOf(route, route.parts);
  if (fit(route, sample) && takersOf(sample).length === 0) return undefined;

  const own = new Automaton([route], "more");
  const cover: Route[] = [];
  for (;;) {
    const path = findEscape(own, new Automaton(cover, "fewer"));
    if (path === "none") return cover.length > 0 ? cover : undefined;
    const taker = path === "unknown" ? undefined : takersOf(path).find((earlier) => !cover.includes(earlier));
    if (!taker) return undefined;
    cover.push(taker);
  }
}

/** A guess at a path for the route, which settles most routes without a proof. */
function sampleOf(route: Route, parts: readonly Part[]): string {
  const pieces = parts.map((part) => {
    if (part.type === "text") return part.text;
    return part.type === "group" ? "" : SAMPLE_VALUES.find((value) => valuePatternFor(route, part).fits(value));
  });
  return pieces.join("");
}

/** The shortest normalised path that `own` accepts and `rivals` does not. */
function findEscape(own: Automaton, rivals: Automaton): `/${string}` | "none" | "unknown" {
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
