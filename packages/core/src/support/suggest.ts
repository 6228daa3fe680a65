import { distance } from "fastest-levenshtein";

/** The closest of `names`, if it is at most `reach` edits away. */
export function nearest(word: string, names: Iterable<string>, reach = Number.POSITIVE_INFINITY): string | undefined {
  let best: string | undefined;
  let bestDistance = reach + 1;
  for (const name of names) {
    const edits = distance(word.toLowerCase(), name.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}

/** A sentence to append to a message, or nothing where no name is in reach. */
export function didYouMean(word: string, names: Iterable<string>, reach?: number): string {
  const name = nearest(word, names, reach);
  return name === undefined ? "" : ` Did you mean "${name}"?`;
}
