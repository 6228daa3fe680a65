import { tidySlashes } from "../url/normalize.js";

const ONLY_OPTIONAL_PARAMS = /^\(+[^()][^)]*\)(?:\(+\/:[^)]+\))*$/;

/** Joins two pieces of a pattern with one slash, which moves inside a group: `a` and `(:b)` give `/a(/:b)`. */
export function joinPatterns(parent: string, child: string): string {
  const joined = tidySlashes(`/${parent}/${child}`);
  if (!joined.includes("(")) return joined;
  const moved = joined.replace(/\/(\(+)\/?/g, "$1/");
  // With nothing required, the first slash stays outside, so that "/" itself matches.
  return ONLY_OPTIONAL_PARAMS.test(moved) ? moved.replace(/^(\(+)\//, "/$1") : moved;
}
