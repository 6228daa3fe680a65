// Finds Ruby's RegExp syntax that JavaScript accepts with another meaning: `\h` there is a hex digit, and here an "h".
import { type AST, parseRegExpLiteral, visitRegExpAST } from "@eslint-community/regexpp";

/** A piece of Ruby syntax, and what to do in its place. */
export interface RubySyntax {
  readonly written: string;
  readonly advice: string;
}

const ESCAPES: Readonly<Record<string, string>> = {
  h: "Write [0-9a-fA-F]",
  H: "Write [^0-9a-fA-F]",
  A: "Write ^",
  G: "Write ^",
  z: "Write $",
  Z: "Write $",
  R: "Write (?:\\r\\n|[\\n-\\r])",
  X: "Write . with the u flag",
  a: "Write \\x07",
  e: "Write \\x1b",
  K: "Write a lookbehind, (?<=…)",
};

/** What stands for each POSIX class inside brackets. */
const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: "a-zA-Z0-9",
  alpha: "a-zA-Z",
  ascii: "\\x00-\\x7f",
  blank: " \\t",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
  space: "\\s",
  upper: "A-Z",
  word: "\\w",
  xdigit: "0-9a-fA-F",
};

export function findRubySyntax(regExp: RegExp): RubySyntax[] {
  // With these flags, JavaScript refuses what it does not know.
  if (/[uv]/.test(regExp.flags)) return [];
  const literal = parseRegExpLiteral(regExp);
  const found = new Map<string, RubySyntax>();
  visitRegExpAST(literal, {
    onCharacterEnter(node) {
      const text = literal.raw.slice(node.start);
      const syntax = escapeAt(text) ?? (isInBrackets(node) ? classSyntaxAt(text) : repeatAt(text));
      if (syntax) found.set(syntax.written, syntax);
    },
  });
  return [...found.values()];
}

function isInBrackets({ parent }: AST.Character): boolean {
  return parent.type === "CharacterClass" || parent.type === "CharacterClassRange";
}

function escapeAt(text: string): RubySyntax | undefined {
  const [written, letter = "", argument] = /^\\(?:([pPu](?=\{)|g(?=<))(\{.*?\}|<.*?>)|[a-zA-Z])/.exec(text) ?? [];
  if (written === undefined) return undefined;
  if (argument === undefined) {
    const advice = ESCAPES[written.slice(1)];
    return advice ? { written, advice } : undefined;
  }
  if (letter === "g") return { written, advice: "Write that group out again" };
  const members = POSIX_CLASSES[argument.slice(1, -1).toLowerCase()];
  return { written, advice: members ? `Write [${letter === "P" ? "^" : ""}${members}]` : "Add the u flag" };
}

function classSyntaxAt(text: string): RubySyntax | undefined {
  if (text.startsWith("&&")) return { written: "&&", advice: "Write a lookahead, as in (?![aeiou])[a-z]" };
  const [written, negation, name = ""] = /^\[:(\^?)([a-z]+):\]/.exec(text) ?? [];
  if (written === undefined || !Object.hasOwn(POSIX_CLASSES, name)) return undefined;
  return { written, advice: `Write [${negation}${POSIX_CLASSES[name]}] for [${written}]` };
}

function repeatAt(text: string): RubySyntax | undefined {
  const [written, max] = /^\{,(\d+)\}/.exec(text) ?? [];
  return written === undefined ? undefined : { written, advice: `Write {0,${max}}` };
}
