import { escapePath, escapeSegment, hasDotSegment } from "../url/escape.js";
import type { LinkPlan, PlanPart, Refuse, Segment, WritePath } from "./plan.js";
import { toText } from "./values.js";

/** A route's path, with `values` in its segments. */
export function fillPath(plan: LinkPlan, values: ReadonlyMap<string, unknown>, refuse: Refuse): string {
  const { segments } = plan;
  const texts = segments.map((segment) => {
    // `null` overrides the preset, and `undefined` does not.
    const given = values.get(segment.name);
    const value = (given === undefined ? segment.preset : given) ?? segment.fallback;
    return value === undefined ? "" : textOf(segment, value, refuse);
  });
  const missing = segments.filter((segment, index) => segment.required && !texts[index]);
  if (missing[0]) refuse("missing_value", `${missing.map((segment) => segment.name)}`);

  const writePath: WritePath = (skipped, written) => {
    const isIndex = (part: PlanPart): part is number => typeof part === "number";
    // A group needs a value for each of its own segments, and at least one value that is not skipped.
    const isNeeded = (part: PlanPart): boolean =>
      Array.isArray(part)
        ? part.every((each) => !isIndex(each) || texts[each]) && part.some(isNeeded)
        : isIndex(part) && !skipped.includes(part);
    const write = (part: PlanPart): string => {
      if (Array.isArray(part)) return isNeeded(part) || !part.some(isIndex) ? part.map(write).join("") : "";
      if (!isIndex(part)) return part;
      written[part] = encode(segments[part] as Segment, texts[part] as string, refuse);
      return written[part];
    };
    return plan.parts.map(write).join("");
  };
  const path = plan.choose?.(plan, texts, writePath, refuse) ?? writePath([], []);
  return hasDotSegment(path) ? refuse("bad text", "path", path) : path;
}

/** The unescaped text of a segment's value. */
export function textOf({ name, glob }: Segment, value: unknown, refuse: Refuse): string {
  const items: unknown[] = glob && Array.isArray(value) ? value : [value];
  const text = items.map((item) => toText(item) ?? refuse("bad value", name, value)).join("/");
  return hasDotSegment(text) || /[\0\p{Cs}]/u.test(text) ? refuse("bad text", name, text) : text;
}

/** Escapes a value as little as its segment allows: a dot becomes `%2E` only where the segment takes no dots. */
export function encode({ name, pattern, test, slashes }: Segment, text: string, refuse: Refuse): string {
  // Matching squeezes slashes and drops the last one, so those that it would lose are escaped.
  const asPath = escapePath(text).replace(/(?<=^|\/)\/|\/$/g, "%2F");
  const escaped = slashes ? asPath : escapeSegment(text);
  const fitting = [escaped, escaped.replace(/\./g, "%2E"), asPath].find((spelling) => pattern.test(spelling));
  return fitting && (!test || test(text)) ? fitting : refuse("unfit value", name, text);
}
