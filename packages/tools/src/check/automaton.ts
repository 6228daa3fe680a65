import type { Route } from "#core";
import { compile, FORMAT_GROUP, keysOf, type Step, valuePatternFor, valuePatternOf } from "#core/tooling";

/** A place in a compiled pattern: a step, and for a step of literal text, how many of its characters are read. */
type Position = readonly [step: Step, read: number];

/** Every position that the characters read so far can lead to. */
export interface State {
  readonly id: number;
  readonly positions: readonly Position[];
}

const END = "";
const ANY_BUT_SLASH = valuePatternOf(/[^/]+/);

/**
 * A DFA, built on demand, that accepts the paths of some routes. It cannot follow a lookaround
 * or a backreference, so it approximates in one direction: `"more"` accepts every path
 * that fits a route and maybe others, and `"fewer"` only paths that do fit.
 */
export class Automaton {
  readonly start: State;
  readonly #approximation: "more" | "fewer";
  readonly #states = new Map<string, State>();
  readonly #stepIds = new Map<Step, number>();
  readonly #closures = new Map<string, Position[]>();

  constructor(routes: readonly Route[], approximation: "more" | "fewer") {
    this.#approximation = approximation;
    this.start = this.#stateOf(routes.map((route) => [compile(withoutLookahead(route)).start, 0]));
  }

  /** `previous` is the character before `character`. */
  advance(state: State, previous: string, character: string): State {
    const reached = this.#closure(state, previous, character).flatMap(([step, read]): Position[] => {
      if (step.op === "accept" || step.op === "opaque") return [[step, 0]];
      if (step.op === "char") return step.set?.[character.charCodeAt(0)] === 1 ? [[step.next, 0]] : [];
      if (step.text[read] !== character) return [];
      return [read + 1 < step.text.length ? [step, read + 1] : [step.next, 0]];
    });
    return this.#stateOf(reached);
  }

  accepts(state: State, previous: string): boolean {
    return this.#closure(state, previous, END).some(([step]) => step.op === "accept");
  }

  /** The epsilon closure: follows every step that consumes no character. */
  #closure(state: State, previous: string, next: string): Position[] {
    const key = `${state.id} ${kindOf(previous)} ${kindOf(next)}`;
    const known = this.#closures.get(key);
    if (known) return known;
    const found: Position[] = state.positions.filter(([, read]) => read > 0);
    const steps = new Set(state.positions.flatMap(([step, read]) => (read > 0 ? [] : step)));
    for (const step of steps) {
      if (step.op === "fork") steps.add(step.next).add(step.other);
      else if (step.op === "save" || (step.op === "look" && this.#holds(step, previous, next))) steps.add(step.next);
      else if (step.op !== "look" && (step.op !== "opaque" || this.#approximation === "more")) found.push([step, 0]);
      if (step.op === "opaque" && this.#approximation === "more") steps.add(step.next);
    }
    this.#closures.set(key, found);
    return found;
  }

  /** Whether a lookaround passes. Only the one that ends a pattern can be decided: it looks one character each way. */
  #holds({ next: following, tester }: Step, previous: string, next: string): boolean {
    if (following.op !== "accept" || !tester) return this.#approximation === "more";
    tester.lastIndex = previous.length;
    return tester.test(previous + next);
  }

  #stateOf(positions: readonly Position[]): State {
    const byKey = new Map(positions.map((position) => [`${this.#idOf(position[0])}.${position[1]}`, position]));
    const key = [...byKey.keys()].sort().join();
    const state = this.#states.get(key) ?? { id: this.#states.size, positions: [...byKey.values()] };
    this.#states.set(key, state);
    return state;
  }

  #idOf(step: Step): number {
    const id = this.#stepIds.get(step) ?? this.#stepIds.size;
    this.#stepIds.set(step, id);
    return id;
  }
}

/** The class of a character, as far as the check at a pattern's end can tell: end, slash, word or other. */
export function kindOf(character: string): string {
  if (character === END || character === "/") return character;
  return /\w/.test(character) ? "w" : "-";
}

/**
 * With the `formats` option, a param has a lookahead that leaves a suffix such as ".json" to the format. If each param
 * is a whole segment and the format has no constraint, the lookahead changes the values but not which paths fit. So it
 * is dropped, and the automaton need not approximate.
 */
function withoutLookahead(route: Route): Route {
  const isPlain =
    route.valuePatterns.param.looksAround &&
    route.parts.at(-1) === FORMAT_GROUP &&
    !Object.hasOwn(route.segments, "format");
  return isPlain &&
    keysOf(route).every((key) =>
      key.exactParams?.every((param) => valuePatternFor(route, param) === route.valuePatterns.param),
    )
    ? { ...route, valuePatterns: { ...route.valuePatterns, param: ANY_BUT_SLASH } }
    : route;
}
