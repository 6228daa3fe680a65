import { literalSource, withEncodedSpellings } from "../pattern/encoded.js";
import { oneOf, type ValuePattern, valuePatternOf } from "../pattern/value-pattern.js";
import { RouteDefinitionError } from "../support/errors.js";
import { escapeSegment } from "../url/escape.js";
import { listedValues, type ValueTest, valueTest } from "./value.js";

export interface SegmentConstraint {
  /** As the user gave it. */
  readonly declared: unknown;
  /** Takes part in matching, on the encoded text. */
  readonly valuePattern: ValuePattern | undefined;
  /** Runs after matching, on the decoded value. */
  readonly test: ValueTest | undefined;
  /** Whether every value that `valuePattern` takes passes `test`, so that a request need not run it. */
  readonly isSettled?: boolean;
}

/** A longer list is only tested after matching. */
const MAX_ITEMS_IN_PATTERN = 200;

/** `usual` is the pattern that the segment would have with no constraint. */
export function segmentConstraint(
  name: string,
  declared: unknown,
  usual: ValuePattern,
  isOptional: boolean,
): SegmentConstraint {
  if (declared instanceof RegExp && /^\\A|(?<!\\)\\[zZ]$/.test(declared.source)) {
    throw new RouteDefinitionError(
      "bad_constraint",
      `In JavaScript, \\A and \\z in ${declared} are letters. Remove them: a value is matched whole.`,
    );
  }
  if (declared instanceof RegExp)
    return { declared, valuePattern: valuePatternOf(withEncodedSpellings(declared)), test: undefined };
  if (typeof declared === "string" || typeof declared === "number") {
    return { declared, valuePattern: valuePatternOf(new RegExp(oneOf(readingsOf(String(declared))))), test: undefined };
  }
  const test = valueTest(name, declared);
  const items = (listedValues(declared) ?? []).sort((a, b) => b.length - a.length);
  // The list of an optional segment must take part in matching. Otherwise (:locale)/*page would capture the "docs"
  // of /docs/intro as the locale, fail the test, and never try the path without a locale.
  if (isOptional && items.length > 0 && items.length <= MAX_ITEMS_IN_PATTERN) {
    const isSettled = !items.some((item) => item.includes("%"));
    return { declared, valuePattern: valuePatternOf(new RegExp(oneOf(items))), test, isSettled };
  }
  return { declared, valuePattern: withDottedItems(usual, items), test };
}

/** A constraint written as "a%20b" may mean that very text or "a b", so both are accepted. */
function readingsOf(text: string): string[] {
  try {
    return [...new Set([decodeURIComponent(text), text])];
  } catch {
    return [text];
  }
}

/** A plain param stops at a dot, so a listed value such as "1.0" is added to its pattern, or it could never match. */
function withDottedItems(usual: ValuePattern, items: readonly string[]): ValuePattern | undefined {
  const dotted = items.filter((item) => item !== "" && !usual.fits(escapeSegment(item)));
  if (dotted.length === 0) return undefined;
  return valuePatternOf(new RegExp([...dotted.map((item) => literalSource(item, "%2F")), usual.source].join("|")));
}
