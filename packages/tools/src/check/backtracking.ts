// Tells whether a RegExp can take exponential time. That needs a repeat which can read one text in two ways, as
// `(\w+-?)+` reads "ab" in one round or in two: a match that fails then tries every combination of ways.
import { type AST, visitRegExpAST } from "@eslint-community/regexpp";
import { valuePatternOf } from "#core/tooling";

/** A repeat with a higher bound than this can backtrack as badly as an open one. */
const MANY = 10;
/** A count such as `\d{500}` is read as "at least this many". */
const MAX_COPIES = 64;

/** One character of the RegExp, as a state of its position automaton. */
interface Position {
  readonly id: number;
  readonly node: AST.Node;
  /** The positions that can come next. One that is listed twice can be reached in two ways. */
  readonly next: Position[];
}

/** A piece of the RegExp: where its text can start and end, and in how many ways it matches no text. */
interface Fragment {
  readonly first: readonly Position[];
  readonly last: readonly Position[];
  readonly emptyWays: number;
}

const EMPTY: Fragment = { first: [], last: [], emptyWays: 1 };

export function canTakeExponentialTime(regExp: RegExp): boolean {
  const pattern = valuePatternOf(regExp);
  function overlap({ node: one }: Position, { node: other }: Position): boolean {
    const characters = pattern.charactersOf(other);
    return one.raw === other.raw || pattern.charactersOf(one).some((isTaken, code) => isTaken && characters[code]);
  }
  let found = false;
  visitRegExpAST(pattern.tree, {
    onQuantifierEnter({ max, element }) {
      found ||= max > MANY && isAmbiguous(positionsOfLoop(element), overlap);
    },
  });
  return found;
}

/** Whether two paths can part at a position, read the same text, and meet again. */
function isAmbiguous(positions: readonly Position[], overlap: (one: Position, other: Position) => boolean): boolean {
  if (positions.some(({ next }) => new Set(next).size < next.length)) return true;
  // Positions with the same successors, such as the ends of a list of words, need to be followed only once.
  const successors = positions.map(({ next }) => next.map(({ id }) => id).join());
  const groups = successors.map((each) => successors.indexOf(each));
  const keyOf = (one: Position, other: Position): string => `${groups[one.id]} ${groups[other.id]} ${one === other}`;
  const pairs = new Map(positions.map((each) => [keyOf(each, each), [each, each] as const]));
  for (const [one, other] of pairs.values()) {
    for (const left of one.next) {
      for (const right of other.next) {
        if (left === right && one !== other) return true;
        if (overlap(left, right)) pairs.set(keyOf(left, right), [left, right]);
      }
    }
  }
  return false;
}

/** The automaton of `element` repeated without end. Assertions and backreferences count as no text. */
function positionsOfLoop(element: AST.Element): Position[] {
  const positions: Position[] = [];

  function build(node: AST.Element): Fragment {
    if (node.type === "Assertion" || node.type === "Backreference") return EMPTY;
    if (node.type === "Quantifier") return buildRepeat(node);
    if ("alternatives" in node)
      return node.alternatives.map(({ elements }) => elements.map(build).reduce(join, EMPTY)).reduce(either);
    const position = { id: positions.length, node, next: [] };
    positions.push(position);
    return { first: [position], last: [position], emptyWays: 0 };
  }

  function buildRepeat({ min, max, element: inner }: AST.Quantifier): Fragment {
    const isOpen = max - min > MANY || min > MAX_COPIES;
    let fragment = isOpen ? optional(loop(build(inner))) : EMPTY;
    for (let count = isOpen ? max : min; count < max; count++) fragment = optional(join(build(inner), fragment));
    for (let count = 0; count < Math.min(min, MAX_COPIES); count++) fragment = join(build(inner), fragment);
    return fragment;
  }

  loop(build(element));
  return positions;
}

function join(before: Fragment, after: Fragment): Fragment {
  for (const position of before.last) position.next.push(...after.first);
  return {
    first: [...before.first, ...repeated(after.first, before.emptyWays)],
    last: [...after.last, ...repeated(before.last, after.emptyWays)],
    emptyWays: before.emptyWays * after.emptyWays,
  };
}

/** Two ways are enough to show that there are several. */
function repeated(positions: readonly Position[], ways: number): Position[] {
  return [...new Set(positions)].flatMap((position) =>
    Array(Math.min(ways * positions.filter((each) => each === position).length, 2)).fill(position),
  );
}

function either(one: Fragment, other: Fragment): Fragment {
  return {
    first: [...one.first, ...other.first],
    last: [...one.last, ...other.last],
    emptyWays: one.emptyWays + other.emptyWays,
  };
}

/** JavaScript never takes an optional round that matches no text, so leaving it out is the only empty way. */
function optional(fragment: Fragment): Fragment {
  return { ...fragment, emptyWays: 1 };
}

function loop(fragment: Fragment): Fragment {
  for (const position of fragment.last) position.next.push(...fragment.first);
  return fragment;
}
