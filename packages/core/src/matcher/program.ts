import type { AST } from "@eslint-community/regexpp";
import type { Part } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";
import { type Route, valuePatternFor } from "../route/route.js";

/**
 * One step of a compiled pattern. A step that holds leads to `next`.
 *
 * - `text`, `char`: takes literal text, or one character of a set
 * - `fork`: tries `next`, and on failure `other`
 * - `save`: stores the position in capture slot `slot`
 * - `look`: takes nothing, and holds if `tester` matches here
 * - `opaque`: takes any text that `valuePattern` fits, longest first
 */
export interface Step {
  op: "text" | "char" | "fork" | "save" | "look" | "opaque" | "accept";
  next: Step;
  other: Step;
  /** For a `save`, its capture slot. For a `fork` or `opaque`, its row in the table of positions that were tried. */
  slot: number;
  text: string;
  set: Uint8Array | undefined;
  tester: RegExp | undefined;
  valuePattern: ValuePattern | undefined;
  /** Its place in `Program.steps`. */
  id: number;
}

/** A route's pattern and its RegExp constraints as one graph of steps. */
export interface Program {
  readonly start: Step;
  readonly steps: readonly Step[];
  /** Capture `i` is named `names[i]` and has slots `2i` and `2i + 1`. */
  readonly names: readonly string[];
  readonly forks: number;
}

/** A RegExp that unrolls to more steps than this, such as `\d{1,9999}`, becomes one `opaque` step. */
const MAX_STEPS_PER_VALUE = 1200;
const ENDINGS = { path: /$/y, word: /\b|\/|$/y, segment: /\/|$|(?<=\/)/y };

export function compile(route: Route): Program {
  const names: string[] = [];
  const steps: Step[] = [];
  let forks = 0;

  function step(op: Step["op"], next: Step, fields: Partial<Step>): Step {
    const { other = next, slot = 0, text = "", set, tester, valuePattern } = fields;
    const created: Step = { op, next, other, slot, text, set, tester, valuePattern, id: steps.length };
    steps.push(created);
    return created;
  }

  const fork = (next: Step, other: Step): Step => step("fork", next, { other, slot: forks++ });

  // The graph is built from the end: each function takes the step after a piece, and gives the piece's first step.
  function sequence(parts: readonly Part[], next: Step): Step {
    return parts.reduceRight((after, part): Step => {
      if (part.type === "text") return step("text", after, { text: part.text });
      if (part.type === "group") return fork(sequence(part.parts, after), after);
      const slot = 2 * (names.push(part.name) - 1);
      const value = capture(valuePatternFor(route, part), step("save", after, { slot: slot + 1 }));
      return step("save", value, { slot });
    }, next);
  }

  function capture(valuePattern: ValuePattern, next: Step): Step {
    const unrolls = !valuePattern.hasBackreference && sizeOf(valuePattern.tree.alternatives) <= MAX_STEPS_PER_VALUE;
    return unrolls
      ? choice(valuePattern, valuePattern.tree.alternatives, next)
      : step("opaque", next, { valuePattern, slot: forks++ });
  }

  function choice(valuePattern: ValuePattern, alternatives: readonly AST.Alternative[], next: Step): Step {
    return alternatives
      .map(({ elements }) => elements.reduceRight((after, node) => element(valuePattern, node, after), next))
      .reduceRight((later, first) => fork(first, later));
  }

  function element(valuePattern: ValuePattern, node: AST.Element, next: Step): Step {
    if (node.type === "Group" || node.type === "CapturingGroup") return choice(valuePattern, node.alternatives, next);
    if (node.type === "Assertion") return step("look", next, { tester: valuePattern.testerOf(node) });
    if (node.type === "Quantifier") return repeat(valuePattern, node, next);
    return step("char", next, { set: valuePattern.charactersOf(node) });
  }

  function repeat(valuePattern: ValuePattern, node: AST.Quantifier, next: Step): Step {
    const prefer = (more: Step): Step => (node.greedy ? fork(more, next) : fork(next, more));
    let start = next;
    if (node.max === Number.POSITIVE_INFINITY) {
      start = prefer(next);
      start[node.greedy ? "next" : "other"] = element(valuePattern, node.element, start);
    } else {
      for (let count = node.min; count < node.max; count++) start = prefer(element(valuePattern, node.element, start));
    }
    for (let count = 0; count < node.min; count++) start = element(valuePattern, node.element, start);
    return start;
  }

  const accept = step("accept", undefined as never, {});
  const takesAll = route.ending !== "path" && route.record.pattern === "/";
  const start = takesAll ? accept : sequence(route.parts, step("look", accept, { tester: ENDINGS[route.ending] }));
  return { start, steps, names, forks };
}

/** About how many steps the nodes compile to. */
function sizeOf(nodes: readonly (AST.Alternative | AST.Element)[]): number {
  return nodes.reduce((size, node) => {
    if (node.type === "Alternative") return size + 1 + sizeOf(node.elements);
    if (node.type === "Group" || node.type === "CapturingGroup") {
      // Flags of a group's own, as in (?i:…), would be lost on its single characters.
      return "modifiers" in node && node.modifiers ? Number.POSITIVE_INFINITY : size + sizeOf(node.alternatives);
    }
    if (node.type !== "Quantifier") return size + 1;
    return size + (Number.isFinite(node.max) ? node.max || 1 : node.min + 1) * (1 + sizeOf([node.element]));
  }, 0);
}
