import { RouteDefinitionError } from "../support/errors.js";
import { show } from "../support/values.js";
import { escapeLiteral } from "../url/escape.js";

/** Literal text, percent-encoded as a client sends it. */
export interface TextPart {
  readonly type: "text";
  readonly text: string;
}

export interface CapturePart {
  readonly type: "param" | "glob";
  readonly name: string;
}

export interface GroupPart {
  readonly type: "group";
  readonly parts: readonly Part[];
}

export type Part = TextPart | CapturePart | GroupPart;

export const FORMAT_SUFFIX = "(.:format)";

/** The parser gives this very object for a closing `(.:format)`, so it can be told by identity. */
export const FORMAT_GROUP: GroupPart = {
  type: "group",
  parts: [
    { type: "text", text: "." },
    { type: "param", name: "format" },
  ],
};

const MAX_GROUP_DEPTH = 200;
const TOKEN = /[:*]\w+|[()]|(?:[^\\:*()]|\\.|:(?!\w))+/g;

/** The syntax of other routers, each with the hint that translates it. */
const FOREIGN_SPELLINGS: readonly (readonly [RegExp, (name: string) => string])[] = [
  [
    /\{\/?[:*]?(\w+)[^{}]*\}/,
    (name) => `Write :${name} for a param, (/:${name}) for an optional one, *${name} for a glob.`,
  ],
  [/:(\w+)\?/, (name) => `Put an optional param in a group: (/:${name}).`],
  [/:(\w+)(?:\*(?!\w)|\+(?:[/(]|$))/, (name) => `Write *${name} for a glob, or (/*${name}) for an optional one.`],
  [
    /:(\w+)\([^()]*(?:\\|\[.*\]|\||\.\*|\+\))/,
    (name) => `Give the RegExp as an option: { constraints: { ${name}: /…/ } }.`,
  ],
  [/\*(?!\w)/, () => "A glob needs a name: *path, or (*path) to match nothing too. Write \\* for a literal star."],
  [/\?/, () => "A pattern holds no query string: read c.query. Put optional parts in a group: (/:id)."],
  [/\\/, () => "A backslash only makes one of : * ( ) literal. Remove it."],
];

/** `known` holds the parts of earlier patterns by their spelling. Tables repeat them, so they are shared. */
export function parsePattern(pattern: string, known: Map<string, Part>): readonly Part[] {
  refuseForeignSpelling(pattern);
  const hasSuffix = pattern.endsWith(FORMAT_SUFFIX) && !pattern.endsWith(`\\${FORMAT_SUFFIX}`);
  const body = hasSuffix ? pattern.slice(0, -FORMAT_SUFFIX.length) : pattern;
  const outer: Part[][] = [];
  let parts: Part[] = [];
  for (const token of body.match(TOKEN) ?? []) {
    if (token === "(") {
      if (outer.push(parts) > MAX_GROUP_DEPTH) throw badPattern(body, `Nest at most ${MAX_GROUP_DEPTH} groups.`);
      parts = [];
    } else if (token === ")") {
      const parent = outer.pop();
      if (!parent) throw badPattern(body, 'A ")" closes no group. Add the "(", or write \\) for a literal one.');
      if (parts.length === 0) throw badPattern(body, "A group is empty. Remove it.");
      parent.push({ type: "group", parts });
      parts = parent;
    } else {
      const part = known.get(token) ?? readPart(token, body);
      known.set(token, part);
      parts.push(part);
    }
  }
  if (outer.length > 0) throw badPattern(body, 'A group is not closed. Add the ")", or write \\( for a literal one.');
  // concat sizes the array exactly, where push leaves spare room in every route.
  return parts.concat(hasSuffix ? FORMAT_GROUP : []);
}

/** The pattern as Rails prints it. */
export function printPattern(pattern: string): string {
  return pattern.includes("\\") ? pattern.replace(/[^\\]+/g, escapeLiteral) : escapeLiteral(pattern);
}

/** Every param and glob, in order. */
export function capturesOf(parts: readonly Part[]): CapturePart[] {
  const captures: CapturePart[] = [];
  for (const part of parts) {
    if (part.type === "group") captures.push(...capturesOf(part.parts));
    else if (part.type !== "text") captures.push(part);
  }
  return captures;
}

export function namesOf(parts: readonly Part[]): string[] {
  return [...new Set(capturesOf(parts).map((capture) => capture.name))];
}

/** The names outside every optional group. */
export function requiredNamesOf(parts: readonly Part[]): string[] {
  return namesOf(parts.filter((part) => part.type !== "group"));
}

function readPart(token: string, pattern: string): Part {
  if (!/^[:*]\w/.test(token)) return { type: "text", text: escapeLiteral(token.replaceAll("\\", "")) };
  if (token.slice(1) === "__proto__") throw badPattern(pattern, "No param can be named __proto__. Rename it.");
  return { type: token[0] === ":" ? "param" : "glob", name: token.slice(1) };
}

function refuseForeignSpelling(pattern: string): void {
  if (!/[{?*\\[|+]/.test(pattern)) return;
  const unescaped = pattern.replace(/\\[:*()]/g, "-");
  for (const [spelling, hint] of FOREIGN_SPELLINGS) {
    const found = spelling.exec(unescaped);
    if (found) throw badPattern(pattern.replace(FORMAT_SUFFIX, ""), hint(found[1] ?? ""));
  }
}

function badPattern(pattern: string, hint: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_pattern", `The pattern ${show(pattern)} is not valid. ${hint}`);
}
