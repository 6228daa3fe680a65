import { distance } from "fastest-levenshtein";

/** The closest of `names`, if it is at most `maxEdits` edits away. */
export function nearest(
  word: string,
  names: Iterable<string>,
  maxEdits = Number.POSITIVE_INFINITY,
): string | undefined {
  let best: string | undefined;
  let bestDistance = maxEdits + 1;
  for (const name of names) {
    const edits = distance(word.toLowerCase(), name.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [name, edits];
  }
  return best;
}

/** A sentence to append to a message, or an empty string where no name is close enough. */
export function didYouMean(word: string, names: Iterable<string>, maxEdits?: number): string {
  const name = nearest(word, names, maxEdits);
  return name === undefined ? "" : ` Did you mean "${name}"?`;
}
