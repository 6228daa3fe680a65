import type { Route } from "../route.js";
import { compile, type Program, type Step } from "./program.js";

/** How a path fits a pattern: the encoded text of each capture, in order, and where the match stops. */
export interface Fit {
  readonly captures: readonly (readonly [name: string, raw: string])[];
  readonly end: number;
}

const programs = new WeakMap<Route, Program>();

// Scratch space for all runs. No user code runs during one, so two never overlap.
let tried = new Int32Array(256);
const pendingSteps: Step[] = [];
const pendingValues: number[] = [];

/** The authority on whether a normalised path fits a route's pattern. */
export function fit(route: Route, path: string): Fit | undefined {
  let program = programs.get(route);
  if (!program) {
    program = compile(route);
    programs.set(route, program);
  }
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
  else tried.fill(0, 0, size);

  let pending = 0;
  let step = program.start;
  let at = 0;
  for (;;) {
    let holds = true;
    switch (step.op) {
      case "char":
        holds = at < path.length && step.set?.[path.charCodeAt(at++)] === 1;
        break;
      case "fork":
        holds = isFirstVisit(step.slot * rowWidth, at);
        if (holds) {
          pendingSteps[pending] = step.other;
          pendingValues[pending++] = at;
        }
        break;
      case "text":
        holds = path.startsWith(step.text, at);
        at += step.text.length;
        break;
      case "mark":
        // A negative value is no position to resume at, but the slot's old content to put back.
        pendingSteps[pending] = step;
        pendingValues[pending++] = -2 - (slots[step.slot] as number);
        slots[step.slot] = at;
        break;
      case "look":
        (step.tester as RegExp).lastIndex = at;
        holds = (step.tester as RegExp).test(path);
        break;
      case "opaque":
        holds = false;
        if (!isFirstVisit(step.slot * rowWidth, at)) break;
        for (const end of opaqueEnds(step, path, at)) {
          pendingSteps[pending] = step.next;
          pendingValues[pending++] = end;
        }
        break;
      case "accept":
        return at;
    }
    if (holds) {
      step = step.next;
      continue;
    }
    do {
      if (pending === 0) return -1;
      step = pendingSteps[--pending] as Step;
      at = pendingValues[pending] as number;
      if (at < 0) slots[step.slot] = -2 - at;
    } while (at < 0);
  }
}

function isFirstVisit(row: number, at: number): boolean {
  const cell = row + (at >> 5);
  const bits = tried[cell] as number;
  tried[cell] = bits | (1 << at);
  return (bits & (1 << at)) === 0;
}

/** Where a value that starts at `start` may end, the least preferred first. The engine's own pick is best. */
function opaqueEnds({ shape }: Step, path: string, start: number): number[] {
  if (!shape) return [];
  const tester = shape.testerOf(shape.tree);
  tester.lastIndex = start;
  if (!tester.test(path)) return [];
  const ends: number[] = [];
  for (let end = start; end <= path.length; end++) {
    if (shape.fits(path.slice(start, end))) ends.push(end);
    if (path[end] === "/" && !shape.canSpanSlash) break;
  }
  return [...ends, tester.lastIndex];
}
