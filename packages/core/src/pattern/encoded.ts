import type { AST } from "@eslint-community/regexpp";
import { parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";

// Constraints match the encoded path, where a space or a letter such as "ü" only ever appears as escapes.

type Span = readonly [first: number, last: number];
type Edit = readonly [start: number, end: number, text: string];

/** By the length of a UTF-8 sequence: the code points that have it, and the fixed bits of its first byte. */
const SEQUENCES = [
  { first: 0x20, last: 0x20, lead: 0, following: 0 },
  { first: 0x80, last: 0x7ff, lead: 0xc0, following: 1 },
  { first: 0x800, last: 0xffff, lead: 0xe0, following: 2 },
  { first: 0x10000, last: 0x10ffff, lead: 0xf0, following: 3 },
];
const LAST_CASED_LETTER = 0x1e943;

/** RegExp source for `text`, with each sign or non-ASCII character either as it is or percent-encoded. */
export function literalSource(text: string, slash = "(?:%2F|\\/)"): string {
  return text.replace(/[^\w-]/gu, (character) => {
    if (character === ".") return "\\.";
    if (character === "/") return slash;
    const escapes = Array.from(new TextEncoder().encode(character), (byte) => `%${hex(byte >> 4)}${hex(byte & 15)}`);
    return `(?:${escapes.join("")}|${character.replace(/[\\^$*+?()[\]{}|]/, "\\$&")})`;
  });
}

/** Lets each space and non-ASCII character that `regExp` spells out match its escapes too: /ü+/ is /(?:%C3%BC|ü)+/. */
export function withEncodedSpellings(regExp: RegExp): RegExp {
  if (!/[^!-~]|%|\\[ux]/.test(regExp.source)) return regExp;
  const edits: Edit[] = [];
  const widen = (node: AST.Node, end: number, spans: readonly Span[]): void => {
    const escapes = escapesSource(regExp.ignoreCase ? withOtherCases(spans) : spans);
    if (escapes === "" || repeatsWithPercent(node, regExp.flags)) return;
    edits.push([node.start, end, `(?:${escapes}|${String(regExp).slice(node.start, end)})`]);
  };
  visitRegExpAST(parseRegExpLiteral(regExp), {
    onCharacterClassEnter(node) {
      if (!node.negate && isElement(node)) widen(node, node.end, node.elements.flatMap(spanOf));
    },
    onCharacterEnter(node) {
      if (!isElement(node)) return;
      const run = charactersFrom(node);
      const text = String.fromCodePoint(...run.map(({ value }) => value));
      const code = text.codePointAt(0) as number;
      // Without the u flag, a character beyond the BMP is two nodes.
      if (code !== node.value) widen(node, (run[1] as AST.Character).end, [[code, code]]);
      else if (/^%[\da-f]{2}$/i.test(text)) edits.push([node.start, (run[2] as AST.Character).end, text.toUpperCase()]);
      else widen(node, node.end, [[code, code]]);
    },
  });
  // The offsets count the literal's opening slash.
  const source = edits.reduceRight(
    (edited, [start, end, text]) => edited.slice(0, start - 1) + text + edited.slice(end - 1),
    regExp.source,
  );
  return new RegExp(source, regExp.flags);
}

function isElement({ parent }: AST.Node): boolean {
  return parent?.type === "Alternative" || parent?.type === "Quantifier";
}

/** `node` and up to two plain characters straight after it. */
function charactersFrom(node: AST.Character): AST.Character[] {
  const siblings: readonly AST.Node[] = node.parent.type === "Alternative" ? node.parent.elements : [node];
  const run = siblings.slice(siblings.indexOf(node)).slice(0, 3);
  const end = run.findIndex(({ type }) => type !== "Character");
  return (end < 0 ? run : run.slice(0, end)) as AST.Character[];
}

function spanOf(node: AST.Node): Span[] {
  if (node.type === "Character") return [[node.value, node.value]];
  return node.type === "CharacterClassRange" ? [[node.min.value, node.max.value]] : [];
}

/** A repeat such as `[\w% ]+` takes escapes already. A second way to take them would backtrack exponentially. */
function repeatsWithPercent(node: AST.Node, flags: string): boolean {
  let found = false;
  const look = (each: AST.Node): void => {
    found ||= isElement(each) && new RegExp(each.raw, flags).test("%");
  };
  for (let outer: AST.Node | null = node.parent; outer; outer = outer.parent) {
    if (outer.type !== "Quantifier" || outer.max <= 1) continue;
    visitRegExpAST(outer, { onCharacterEnter: look, onCharacterClassEnter: look, onCharacterSetEnter: look });
  }
  return found;
}

function withOtherCases(spans: readonly Span[]): Span[] {
  const all = [...spans];
  for (const [first, last] of spans) {
    for (let code = Math.max(first, 0x80); code <= Math.min(last, LAST_CASED_LETTER); code++) {
      const letter = String.fromCodePoint(code);
      for (const other of [letter.toLowerCase(), letter.toUpperCase()]) {
        const otherCode = other.codePointAt(0) as number;
        if (other.length === letter.length && (otherCode < first || otherCode > last)) all.push([otherCode, otherCode]);
      }
    }
  }
  return all;
}

/** RegExp source for the escapes of the space and of the non-ASCII characters among `spans`. */
function escapesSource(spans: readonly Span[]): string {
  return SEQUENCES.flatMap(({ first, last, lead, following }) => {
    const within = clip(spans, first, last);
    // Half of a surrogate pair has no encoding.
    return byteChoices([...clip(within, 0, 0xd7ff), ...clip(within, 0xe000, last)], lead, following);
  }).join("|");
}

/** The ways to spell the values in `spans` as a byte with the fixed bits `lead`, and `following` bytes of six bits each. */
function byteChoices(spans: readonly Span[], lead: number, following: number): string[] {
  if (spans.length === 0) return [];
  const size = 64 ** following;
  // From a byte's first digit and what follows the byte, to the second digits that go with them.
  const digits = new Map<string, string>();
  for (let bits = 0; bits < 64; bits++) {
    const start = bits * size;
    const inside = clip(spans, start, start + size - 1).map(([first, last]): Span => [first - start, last - start]);
    if (inside.length === 0) continue;
    const key = hex((lead + bits) >> 4) + (following > 0 ? followingSource(inside, following) : "");
    digits.set(key, (digits.get(key) ?? "") + hex((lead + bits) & 15));
  }
  return Array.from(
    digits,
    ([key, second]) => `%${key[0]}${second.length > 1 ? `[${second}]` : second}${key.slice(1)}`,
  );
}

function followingSource(spans: readonly Span[], count: number): string {
  if (spans.some(([first, last]) => first === 0 && last === 64 ** count - 1)) return "%[89AB][0-9A-F]".repeat(count);
  return `(?:${byteChoices(spans, 0x80, count - 1).join("|")})`;
}

function clip(spans: readonly Span[], from: number, to: number): Span[] {
  return spans
    .filter(([first, last]) => first <= to && last >= from)
    .map(([first, last]) => [Math.max(first, from), Math.min(last, to)]);
}

function hex(digit: number): string {
  return digit.toString(16).toUpperCase();
}
