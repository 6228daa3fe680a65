import type { Route } from "../route/route.js";
import { memoize } from "../support/memoize.js";
import { compile, type Program, type Step } from "./program.js";
import { hasText } from "./scan.js";

/** How a path fits a pattern: the encoded text of each capture, in order, and where the match stops. */
export interface Fit {
  readonly captures: readonly (readonly [name: string, raw: string])[];
  readonly end: number;
}

const programOf = memoize(compile);

// Scratch space for all runs. No user code runs during one, so two never overlap.
/** One bit for each fork and position in the path: whether the run has been there. */
let tried = new Int32Array(256);
/** The backtrack stack, in pairs: a step's id, and a position. */
let stack = new Int32Array(1024);

/** Matches a normalised path against one route, whatever its pattern. The trie and the reader must agree with this. */
export function fit(route: Route, path: string): Fit | undefined {
  const program = programOf(route);
  const { names } = program;
  const slots = new Array<number>(names.length * 2).fill(-1);
  const end = run(program, path, slots);
  if (end < 0) return undefined;
  const captures: [string, string][] = [];
  // Steps are built from the end of the pattern, so the last name comes first.
  for (let index = names.length - 1; index >= 0; index--) {
    const start = slots[2 * index] as number;
    if (start >= 0) captures.push([names[index] as string, path.slice(start, slots[2 * index + 1])]);
  }
  return { captures, end };
}

/**
 * Backtracks in a RegExp's order, but enters each fork at most once per position: what failed there
 * once fails again. That bounds the work by pattern length × path length.
 */
function run(program: Program, path: string, slots: number[]): number {
  const rowWidth = (path.length >> 5) + 1;
  const size = rowWidth * program.forks;
  if (size > tried.length) tried = new Int32Array(size);
  else for (let cell = 0; cell < size; cell++) tried[cell] = 0;

  let top = 0;
  let step = program.start;
  let at = 0;
  for (;;) {
    let next: Step | undefined;
    switch (step.op) {
      case "fork":
        if (!isFirstVisit(step.slot * rowWidth, at)) break;
        top = push(top, step.other, at);
        next = step.next;
        break;
      case "char":
        if (at < path.length && (step.set as Uint8Array)[path.charCodeAt(at)] === 1) next = step.next;
        at++;
        break;
      case "text":
        if (hasText(path, at, step.text)) next = step.next;
        at += step.text.length;
        break;
      case "save":
        // Backtracking has to restore the capture offset. It goes on the stack as a negative number, unlike a position.
        top = push(top, step, -2 - (slots[step.slot] as number));
        slots[step.slot] = at;
        next = step.next;
        break;
      case "look":
        if (matchesAt(step.tester as RegExp, path, at)) next = step.next;
        break;
      case "opaque":
        if (!isFirstVisit(step.slot * rowWidth, at)) break;
        for (const end of opaqueEnds(step, path, at)) top = push(top, step.next, end);
        break;
      case "accept":
        return at;
    }
    while (next === undefined) {
      if (top === 0) return -1;
      at = stack[--top] as number;
      const earlier = program.steps[stack[--top] as number] as Step;
      if (at >= 0) next = earlier;
      else slots[earlier.slot] = -2 - at;
    }
    step = next;
  }
}

function push(top: number, step: Step, value: number): number {
  if (top === stack.length) {
    const larger = new Int32Array(2 * top);
    larger.set(stack);
    stack = larger;
  }
  stack[top] = step.id;
  stack[top + 1] = value;
  return top + 2;
}

function matchesAt(tester: RegExp, path: string, at: number): boolean {
  tester.lastIndex = at;
  return tester.test(path);
}

function isFirstVisit(row: number, at: number): boolean {
  const cell = row + (at >> 5);
  const bits = tried[cell] as number;
  tried[cell] = bits | (1 << at);
  return (bits & (1 << at)) === 0;
}

/** Where a value that starts at `start` may end, in the order for the stack: the RegExp's own choice comes last. */
function opaqueEnds({ valuePattern }: Step, path: string, start: number): number[] {
  if (!valuePattern) return [];
  const tester = valuePattern.testerOf(valuePattern.tree);
  if (!matchesAt(tester, path, start)) return [];
  const ends: number[] = [];
  for (let end = start; end <= path.length; end++) {
    if (valuePattern.fits(path.slice(start, end))) ends.push(end);
    if (path[end] === "/" && !valuePattern.canSpanSlash) break;
  }
  return [...ends, tester.lastIndex];
}
