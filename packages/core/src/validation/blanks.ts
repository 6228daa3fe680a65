// A browser sends "" for an input that was left empty. Where the schema has no use for "", the input counts as absent.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isOverflow, type Validate } from "../schemas/issues.js";
import { andThen } from "../support/promises.js";
import { noteSent, SentValue } from "../url/sent.js";
import { convert } from "./convert.js";
import { copyTree, placeOf } from "./issue-paths.js";
import type { Outline } from "./outline.js";

const REFUSED_BLANK = new SentValue("");
/** A run reports 100 issues one by one, so this many cover 2,000 blanks, and bound the work for a hostile form. */
const MAX_RETRIES = 20;

/**
 * An outline cannot tell whether a refinement, or a library with no driver, refuses "". So where an issue points at
 * an empty input that may be left out, the schema runs again without it.
 */
export function retryingWithoutBlanks(validate: Validate, outline: Outline): Validate {
  function withoutBlanks(input: unknown, issues: readonly StandardSchemaV1.Issue[]): unknown {
    const blanks = issues.filter((issue) => !isOverflow(issue) && placeOf({ value: input }, issue)?.value === "");
    if (blanks.length === 0) return input;
    const root = { value: copyTree(input) };
    for (const place of blanks.map((issue) => placeOf(root, issue)))
      if (place) noteSent(place.holder, String(place.key), REFUSED_BLANK);
    const converted = convert(outline, root.value, "text");
    return converted === root.value ? input : converted;
  }

  function run(input: unknown, retries: number): ReturnType<Validate> {
    return andThen(validate(input), (result) => {
      if (!result.issues || retries === 0) return result;
      const next = withoutBlanks(input, result.issues);
      return next === input ? result : run(next, result.issues.some(isOverflow) ? retries - 1 : 0);
    });
  }

  return (input) => run(input, MAX_RETRIES);
}
