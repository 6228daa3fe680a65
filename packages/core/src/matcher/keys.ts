import { type CapturePart, FORMAT_GROUP, type Part } from "../pattern/parse.js";
import { type Variant, variantsOf } from "../pattern/variants.js";
import { type Route, valuePatternFor } from "../route/route.js";

/**
 * A route's path through the trie. Every URL that fits the route reaches one of its keys. Others may too, such as
 * `/users/x` for `/users/:id` with `id: /\d+/`.
 */
export interface Key {
  /** Between each two stands a param that takes the rest of its segment: `/users/:id/edit` has "/users/" and "/edit". */
  readonly texts: readonly string[];
  /** Whether anything at all may follow, as with a glob or a mount. */
  readonly open: boolean;
  /** The params between the texts, if the key is exact: slashes alone say where each value lies, unlike in `:a-:b`. */
  readonly exactParams: readonly CapturePart[] | undefined;
  /** For an exact key that ends at a glob: the glob and the parts after it. */
  readonly tail: Variant["parts"] | undefined;
}

const MAX_VARIANTS = 32;

/** One key for each way to take or leave the optional groups, in the order that matching prefers them. */
export function keysOf(route: Route): Key[] {
  const parts = withoutSuffix(route);
  const keys = variantsOf(parts, MAX_VARIANTS)
    .map((variant) => keyOf(route, variant))
    .filter(isReachable);
  // The first key that fits is the right one only if all are exact, and no glob can take an optional group's text.
  const isExact = keys.every((key) => key.exactParams) && (keys.length === 1 || !hasGroupAfterGlob(route, parts));
  return isExact ? keys : keys.map((key) => ({ ...key, exactParams: undefined, tail: undefined }));
}

/** A normalised path starts with a slash and doubles none. The walk relies on keys doing the same. */
function isReachable({ texts, open }: Key): boolean {
  const [first = ""] = texts;
  return (first === "" ? open && texts.length === 1 : first[0] === "/") && !texts.some((text) => text.includes("//"));
}

/** The walk lets a dot follow any key, so the usual `(.:format)` needs no nodes in the trie. */
function withoutSuffix(route: Route): readonly Part[] {
  const { parts } = route;
  const staysInSegment =
    parts.at(-1) === FORMAT_GROUP && !valuePatternFor(route, { type: "param", name: "format" }).canSpanSlash;
  return staysInSegment ? parts.slice(0, -1) : parts;
}

function keyOf(route: Route, { parts, cut }: Variant): Key {
  const texts: string[] = [];
  const params: CapturePart[] = [];
  let text = "";
  let inParam = false;
  let exact = !cut;
  let tail: Key["tail"];

  for (const [index, part] of parts.entries()) {
    if (part.type === "text") {
      const resumesAt: number = inParam ? part.text.indexOf("/") : 0;
      exact &&= resumesAt === 0;
      inParam = resumesAt < 0;
      if (!inParam) text += part.text.slice(resumesAt);
      continue;
    }
    exact &&= !inParam && isQuickToTest(route, part);
    const { canSpanSlash, canBeEmpty } = valuePatternFor(route, part);
    if (canSpanSlash || canBeEmpty) {
      tail = parts.slice(index);
      break;
    }
    if (inParam) continue;
    texts.push(text);
    params.push(part);
    text = "";
    inParam = true;
  }

  const open = cut || tail !== undefined || route.ending !== "path";
  if (route.ending === "path") exact &&= !tail || isExactTail(route, tail);
  else exact &&= route.ending === "segment" && !tail && route.parts.at(-1) !== FORMAT_GROUP;
  // No normalised path is empty or ends in a slash, but for the root.
  const isRoot = texts.length === 0 && text === "/" && (!open || route.record.pattern === "/");
  exact &&= (texts[0] ?? text).startsWith("/") && (tail !== undefined || isRoot || !text.endsWith("/"));
  if (exact || !open || !inParam) texts.push(text);
  return { texts, open, exactParams: exact ? params : undefined, tail: exact ? tail : undefined };
}

/** Whether a value can be tested by itself, in linear time. */
function isQuickToTest(route: Route, capture: CapturePart): boolean {
  const valuePattern = valuePatternFor(route, capture);
  return valuePattern === route.valuePatterns.param || (valuePattern.isLinear && !valuePattern.canBeEmpty);
}

/** After a glob come only literals and params that fill their segments, so all can be read from the right. */
function isExactTail(route: Route, tail: Variant["parts"]): boolean {
  return tail.every((part, index) => {
    const [before, after] = [tail[index - 1], tail[index + 1]];
    if (part.type === "text") return after !== undefined || !part.text.endsWith("/");
    if (!before) return true;
    const fillsSegment =
      before.type === "text" &&
      before.text.endsWith("/") &&
      (!after || (after.type === "text" && after.text.startsWith("/")));
    return fillsSegment && isQuickToTest(route, part) && !valuePatternFor(route, part).canSpanSlash;
  });
}

/** As in `*path(/:page)`. */
function hasGroupAfterGlob(route: Route, pattern: readonly Part[]): boolean {
  let isAfterGlob = false;
  const hasOne = (parts: readonly Part[]): boolean =>
    parts.some((part) => {
      if (part.type === "group") return isAfterGlob || hasOne(part.parts);
      isAfterGlob ||= part.type !== "text" && valuePatternFor(route, part).canSpanSlash;
      return false;
    });
  return hasOne(pattern);
}
