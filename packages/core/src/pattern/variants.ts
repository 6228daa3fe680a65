import type { CapturePart, Part, TextPart } from "./parse.js";

/** One way to take or leave a pattern's optional groups: `/a(/:b)` has the variants `/a/:b` and `/a`. */
export interface Variant {
  readonly parts: readonly (TextPart | CapturePart)[];
  /** The expansion met its limit here: `parts` is only the start of the pattern. */
  readonly cut: boolean;
}

/** At most `limit` variants, in the order that matching prefers them: a group taken before a group left out. */
export function variantsOf(parts: readonly Part[], limit: number): Variant[] {
  if (parts.every((part) => part.type !== "group")) return [{ parts, cut: false }];
  const variants: Variant[] = [];
  let forks = limit - 1;

  function expand(start: readonly (TextPart | CapturePart)[], rest: readonly Part[]): void {
    const taken = [...start];
    for (const [index, part] of rest.entries()) {
      if (part.type !== "group") {
        taken.push(part);
        continue;
      }
      if (forks-- <= 0) {
        variants.push({ parts: taken, cut: true });
        return;
      }
      const after = rest.slice(index + 1);
      expand(taken, [...part.parts, ...after]);
      expand(taken, after);
      return;
    }
    variants.push({ parts: taken, cut: false });
  }

  expand([], parts);
  return variants;
}
