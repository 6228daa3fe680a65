import type { AST } from "@eslint-community/regexpp";
import { type CapturePart, capturesOf, FORMAT_GROUP, type Part } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";

type PatternOf = (capture: CapturePart) => ValuePattern;

/**
 * A RegExp that reads a written path as the matcher would, with the groups `s0`, `s1`, … for the captures. Helpers use it
 * rather than the matcher, since a browser has none. It is `undefined` where no path can be misread.
 */
export function readBackPattern(parts: readonly Part[], patternOf: PatternOf): RegExp | undefined {
  const body = parts.filter((part) => part !== FORMAT_GROUP);
  const hasGroups = body.some((part) => part.type === "group");
  const spansSlashes = capturesOf(body).some((capture) => patternOf(capture).canSpanSlash);
  if (!hasGroups || (isChain(body) && !spansSlashes)) return undefined;

  let count = 0;
  const sourceOf = (part: Part): string => {
    if (part.type === "text") return part.text.replace(/[^\w%-]/g, "\\$&");
    if (part.type === "group") return `(?:${part.parts.map(sourceOf).join("")})?`;
    const pattern = patternOf(part);
    const name = `s${count++}`;
    return `(?<${name}>${plainSource(pattern, pattern.tree, name)})`;
  };
  return new RegExp(`^${parts.map(sourceOf).join("")}\\/?$`);
}

/** In `a(/:b(/:c))`, the number of slashes in a path says which groups it has. */
function isChain(parts: readonly Part[]): boolean {
  const [group, other] = parts.filter((part) => part.type === "group");
  if (!group) return true;
  const [first] = group.parts;
  return !other && first?.type === "text" && first.text.startsWith("/") && isChain(group.parts);
}

/** Every character that an escaped path can hold. */
const PRINTABLE = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index));

/** The source of a pattern with no flags, and with `name` in the name of each group, so that it can join others. */
function plainSource(pattern: ValuePattern, node: AST.Pattern | AST.Element, name: string): string {
  if ("alternatives" in node) {
    const inside = node.alternatives
      .map(({ elements }) => elements.map((element) => plainSource(pattern, element, name)).join(""))
      .join("|");
    if (node.type === "Pattern") return inside;
    if (node.type === "CapturingGroup") return `(?<${name}_${node.start}>${inside})`;
    return `${node.type === "Assertion" ? /^\(\?<?[=!]/.exec(node.raw)?.[0] : "(?:"}${inside})`;
  }
  if (node.type === "Quantifier")
    return plainSource(pattern, node.element, name) + node.raw.slice(node.element.raw.length);
  if (node.type === "Backreference")
    return [node.resolved]
      .flat()
      .map(({ start }) => `\\k<${name}_${start}>`)
      .join("");
  if (node.type === "Assertion" || pattern.flags === "") return node.raw;
  const tester = pattern.testerOf(node);
  const taken = PRINTABLE.filter((sign) => {
    tester.lastIndex = 0;
    return tester.test(sign);
  });
  return `[${taken.join("").replace(/[\\\]^-]/g, "\\$&")}]`;
}
