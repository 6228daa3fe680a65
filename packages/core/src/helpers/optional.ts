import type { LinkPlan, Refuse, Segment, WritePath } from "./plan.js";

/** The shortest path that routes back to the same values, where optional segments have defaults or can be confused. */
export function choosePath(plan: LinkPlan, texts: readonly string[], writePath: WritePath, refuse: Refuse): string {
  const { segments, reader } = plan;
  // Optional segments at the end can be left out while they only repeat their defaults.
  const skipped: number[] = [];
  for (let index = segments.length, isAtEnd = true; index--; ) {
    const { fallback, required, implied } = segments[index] as Segment;
    if (texts[index] && fallback === undefined) isAtEnd = false;
    if (texts[index] !== fallback || required) continue;
    if (implied) skipped.unshift(index);
    else if (isAtEnd) skipped.push(index);
  }

  // Where the path would be misread, as list(/:sort)(/:page) with only a page is, write the next default too.
  for (;;) {
    const written: string[] = [];
    const path = writePath(skipped, written);
    if (!reader || readsBack(segments, written, reader.exec(path.replace(/^\/*/, "/")))) return path;
    // For "/(:a)(/:b)" with only b, Rails writes "//b", which browsers read as a hostname. "/b" is the nearest safe path.
    if (skipped.pop() === undefined) return /^\/\//.test(path) ? path : refuse("ambiguous", "path", path);
  }
}

/**
 * Whether matching the path gives the written values. Two differences are let through, since Rails writes such links: a
 * `wide` value that ends elsewhere, as the glob "a.txt" does before `(.:format)`, and a separator inside a value, as
 * with "x-y" for `a` in `:a-:b`.
 */
function readsBack(segments: readonly Segment[], written: readonly string[], read: RegExpExecArray | null): unknown {
  if (!read) return false;
  const valueAt = (index: number): string | undefined => read.groups?.[`s${index}`];
  const [first, second = -1] = [...segments.keys()].filter((at) => (valueAt(at) || undefined) !== written[at]);
  return first === undefined || (written[first] && (segments[first]?.wide || (written[second] && valueAt(second))));
}
