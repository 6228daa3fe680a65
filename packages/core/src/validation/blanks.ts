// A browser sends "" for an input that was left empty. Where the schema has no use for "", the input counts as absent.
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Validate } from "../schemas/issues.js";
import { andThen } from "../support/promises.js";
import { noteSent, SentValue } from "../url/sent.js";
import { convert } from "./convert.js";
import { copyTree, placeOf } from "./issue-paths.js";
import type { Outline } from "./outline.js";

const REFUSED_BLANK = new SentValue("");

/**
 * An outline cannot tell whether a refinement, or a library with no driver, refuses "". So where an issue points at
 * an empty input that may be left out, the schema runs once more without it.
 */
export function retryingWithoutBlanks(validate: Validate, outline: Outline): Validate {
  function withoutBlanks(input: unknown, issues: readonly StandardSchemaV1.Issue[]): unknown {
    const blanks = issues.filter((issue) => placeOf({ value: input }, issue)?.value === "");
    if (blanks.length === 0) return input;
    const root = { value: copyTree(input) };
    for (const place of blanks.map((issue) => placeOf(root, issue)))
      if (place) noteSent(place.holder, String(place.key), REFUSED_BLANK);
    const converted = convert(outline, root.value, "text");
    return converted === root.value ? input : converted;
  }

  return (input) =>
    andThen(validate(input), (result) => {
      const next = result.issues ? withoutBlanks(input, result.issues) : input;
      return next === input ? result : validate(next);
    });
}
