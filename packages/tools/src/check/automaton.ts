import { compile, FORMAT_GROUP, keysOf, type Route, type Step, valuePatternFor, valuePatternOf } from "#core";

/** A place in a program: a step, and how much of it is read if it is text. */
type Position = readonly [step: Step, read: number];

/** The positions that a path so far can have led to. */
export interface State {
  readonly id: number;
  readonly positions: readonly Position[];
}

const END = "";
const ANY_BUT_SLASH = valuePatternOf(/[^/]+/);

/**
 * Reads patterns one character at a time, to reason about all paths at once. It cannot follow a lookaround
 * or a backreference, so it approximates in one direction: `"more"` accepts every path
 * that fits a route and maybe others, and `"fewer"` only paths that do fit.
 */
export class Automaton {
  readonly start: State;
  readonly #errs: "more" | "fewer";
  readonly #states = new Map<string, State>();
  readonly #stepIds = new Map<Step, number>();
  readonly #closures = new Map<string, Position[]>();

  constructor(routes: readonly Route[], errs: "more" | "fewer") {
    this.#errs = errs;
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

  /** Follows every step that takes no character. */
  #closure(state: State, previous: string, next: string): Position[] {
    const key = `${state.id} ${kindOf(previous)} ${kindOf(next)}`;
    const known = this.#closures.get(key);
    if (known) return known;
    const found: Position[] = state.positions.filter(([, read]) => read > 0);
    const steps = new Set(state.positions.flatMap(([step, read]) => (read > 0 ? [] : step)));
    for (const step of steps) {
      if (step.op === "fork") steps.add(step.next).add(step.other);
      else if (step.op === "save" || (step.op === "look" && this.#holds(step, previous, next))) steps.add(step.next);
      else if (step.op !== "look" && (step.op !== "opaque" || this.#errs === "more")) found.push([step, 0]);
      if (step.op === "opaque" && this.#errs === "more") steps.add(step.next);
    }
    this.#closures.set(key, found);
    return found;
  }

  /** A pattern's ending looks at one character each way, so it can be decided. */
  #holds({ next: following, tester }: Step, previous: string, next: string): boolean {
    if (following.op !== "accept" || !tester) return this.#errs === "more";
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
 * Under `formats`, a param looks ahead to leave a known suffix. Where each param fills its segment and the
 * suffix is free, that only moves the split: the same paths fit as with a param that takes everything.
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
