import { type AST, parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import { literalSource } from "./encoded.js";

type CharacterNode = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass;

/** The text that a param or glob may take, as a parsed RegExp, with what matching needs to know of it. */
export class ValuePattern {
  readonly source: string;
  readonly flags: string;
  readonly tree: AST.Pattern;
  readonly hasBackreference: boolean;
  /** Whether the outcome depends on text outside the value, through a lookaround or `\b`. */
  readonly looksAround: boolean;
  readonly canBeEmpty: boolean;
  readonly canSpanSlash: boolean;
  readonly canSpanDot: boolean;
  /** Whether `fits` takes linear time: no group repeats, and all repeats but one allow only a few lengths. */
  readonly isLinear: boolean;
  /** Which it takes where a shorter and a longer value both fit, if that is always the same: `\d+` takes the longest. */
  readonly prefers: "longest" | "shortest" | undefined;
  readonly #whole: RegExp;
  readonly #characterSets = new Map<string, Uint8Array>();

  constructor(regExp: RegExp) {
    this.flags = regExp.flags.replace(/[dgmy]/g, "");
    this.source = withoutAnchors(regExp);
    this.tree = parseRegExpLiteral(new RegExp(this.source, this.flags)).pattern;
    this.#whole = new RegExp(`^(?:${this.source})$`, this.flags);
    const nodes = consumingNodes(this.tree.alternatives);
    this.hasBackreference = /\\[1-9k]/.test(this.source) && hasNode(this.tree, "onBackreferenceEnter");
    this.looksAround = hasNode(this.tree, "onAssertionEnter");
    this.canBeEmpty = this.tree.alternatives.some(canBeEmpty);
    const canSpan = (sign: string): boolean =>
      this.hasBackreference || nodes.some((node) => this.testerOf(node).test(sign));
    this.canSpanSlash = canSpan("/");
    this.canSpanDot = canSpan(".");
    const repeats = repeatsIn(this.tree);
    this.isLinear = !this.hasBackreference && !this.looksAround && backtracksLittle(repeats);
    const [only, second] = repeats.filter(({ min, max }) => max > min);
    const hasOneChoice = this.isLinear && only && !second && !this.source.includes("|");
    this.prefers = hasOneChoice ? (only.greedy ? "longest" : "shortest") : undefined;
  }

  fits(value: string): boolean {
    return this.#whole.test(value);
  }

  /** 1 for each ASCII character that a node takes. Paths are ASCII by the time they are matched. */
  charactersOf(node: AST.Node): Uint8Array {
    let set = this.#characterSets.get(node.raw);
    if (!set) {
      const tester = this.testerOf(node);
      set = Uint8Array.from({ length: 128 }, (_, code) => Number(String.fromCharCode(code).search(tester) === 0));
      this.#characterSets.set(node.raw, set);
    }
    return set;
  }

  /** A RegExp for one node of the tree, which matches at its `lastIndex`. */
  testerOf(node: AST.Node): RegExp {
    // In `\c1`, the backslash is a character of its own.
    return new RegExp(node.raw === "\\" ? "\\\\" : node.raw, `${this.flags}y`);
  }
}

const MAX_CACHED_PATTERNS = 1000;
const valuePatterns = new Map<string, ValuePattern>();

/** Routes with the same RegExp share one instance. */
export function valuePatternOf(regExp: RegExp): ValuePattern {
  const key = String(regExp);
  let valuePattern = valuePatterns.get(key);
  if (!valuePattern) {
    if (valuePatterns.size >= MAX_CACHED_PATTERNS) valuePatterns.clear();
    valuePattern = new ValuePattern(regExp);
    valuePatterns.set(key, valuePattern);
  }
  return valuePattern;
}

/** RegExp source that matches exactly one of `texts`, as it is written or percent-encoded. */
export function oneOf(texts: readonly string[]): string {
  return texts.map((text) => literalSource(text)).join("|");
}

/** Drops `^` and `$`, since a value is matched whole. Inside a lookaround they mean the ends of the path, and stay. */
function withoutAnchors(regExp: RegExp): string {
  const anchors: number[] = [];
  let lookarounds = 0;
  const isLookaround = (node: AST.Assertion): boolean => node.kind.startsWith("look");
  visitRegExpAST(parseRegExpLiteral(regExp), {
    onAssertionEnter(node) {
      if (isLookaround(node)) lookarounds++;
      else if (lookarounds === 0 && node.kind !== "word") anchors.push(node.start - 1);
    },
    onAssertionLeave(node) {
      if (isLookaround(node)) lookarounds--;
    },
  });
  return regExp.source.replace(/[$^]/g, (sign, at: number) => (anchors.includes(at) ? "" : sign));
}

function hasNode(tree: AST.Pattern, event: "onAssertionEnter" | "onBackreferenceEnter"): boolean {
  let found = false;
  visitRegExpAST(tree, {
    [event]() {
      found = true;
    },
  });
  return found;
}

function repeatsIn(tree: AST.Pattern): AST.Quantifier[] {
  const repeats: AST.Quantifier[] = [];
  visitRegExpAST(tree, { onQuantifierEnter: (node) => repeats.push(node) });
  return repeats;
}

/** `[a-z]{2,3}(-[A-Z]{2})?` has four ways to fit, which is no reason to call it slow. */
const MAX_WAYS = 16;

function backtracksLittle(repeats: readonly AST.Quantifier[]): boolean {
  if (repeats.some(({ max, element }) => max > 1 && "alternatives" in element)) return false;
  const lengths = repeats.map(({ min, max }) => Math.min(max - min, MAX_WAYS) + 1).sort((a, b) => b - a);
  return lengths.slice(1).reduce((ways, count) => ways * count, 1) <= MAX_WAYS;
}

/** The nodes that take a character, as opposed to assertions. */
function consumingNodes(nodes: readonly (AST.Alternative | AST.Element)[]): CharacterNode[] {
  return nodes.flatMap((node) => {
    switch (node.type) {
      case "Alternative":
        return consumingNodes(node.elements);
      case "Group":
      case "CapturingGroup":
        return consumingNodes(node.alternatives);
      case "Quantifier":
        return consumingNodes([node.element]);
      case "Assertion":
      case "Backreference":
        return [];
      default:
        return node;
    }
  });
}

function canBeEmpty(node: AST.Alternative | AST.Element): boolean {
  switch (node.type) {
    case "Alternative":
      return node.elements.every(canBeEmpty);
    case "Group":
    case "CapturingGroup":
      return node.alternatives.some(canBeEmpty);
    case "Quantifier":
      return node.min === 0 || canBeEmpty(node.element);
    default:
      return node.type === "Assertion" || node.type === "Backreference";
  }
}
