import { type AST, parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";
import { hasLoneSurrogate, percentEncode } from "../url/escape.js";

// Constraints match the encoded path, where a space or a letter such as "ü" only ever appears as escapes.

/** RegExp source for `text`, with each sign or non-ASCII character either as it is or percent-encoded. */
export function literalSource(text: string, slash = "(?:%2F|\\/)"): string {
  return text.replace(/[^\w-]/gu, (character) => {
    if (character === ".") return "\\.";
    if (character === "/") return slash;
    return `(?:${percentEncode(character)}|${character.replace(/[\\^$*+?()[\]{}|]/, "\\$&")})`;
  });
}

/**
 * Lets each literal space or non-ASCII character match its escapes too, so /ü+/ becomes /(?:%C3%BC|ü)+/, and puts
 * literal escapes in upper case. Neither could match otherwise. A character class is left alone, as in Rails.
 */
export function withEncodedSpellings(regExp: RegExp): RegExp {
  if (!/[^!-~]|%|\\[ux]/.test(regExp.source)) return regExp;
  const literal = String(regExp);
  let edited = "";
  let done = 1;
  const replace = (start: number, last: AST.Node, text: string): void => {
    edited += literal.slice(done, start) + text;
    done = last.end;
  };
  visitRegExpAST(parseRegExpLiteral(regExp), {
    onCharacterEnter(node) {
      if (!isElement(node) || node.start < done) return;
      const run = charactersFrom(node);
      const text = String.fromCodePoint(...run.map(({ value }) => value));
      const [character = ""] = text;
      if (/^%[\da-f]{2}$/i.test(text)) replace(node.start, run[2] as AST.Node, text.toUpperCase());
      if (!/[ \P{ASCII}]/u.test(character) || hasLoneSurrogate(character) || repeatsWithPercent(node, regExp.flags))
        return;
      // Without the u flag, a character beyond the BMP is two nodes.
      const last = character.codePointAt(0) === node.value ? node : (run[1] as AST.Node);
      const cases = regExp.ignoreCase ? [character.toLowerCase(), character.toUpperCase()] : [];
      const spellings = new Set([character, ...cases.filter(({ length }) => length === character.length)]);
      replace(
        node.start,
        last,
        `(?:${[...spellings].map(percentEncode).join("|")}|${literal.slice(node.start, last.end)})`,
      );
    },
  });
  return new RegExp(edited + regExp.source.slice(done - 1), regExp.flags);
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

/** A repeat such as `(?:\S| )+` takes escapes already. A second way to take them would backtrack exponentially. */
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
