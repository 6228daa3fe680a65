import { oneOf, valuePatternOf } from "../pattern/value-pattern.js";
import { type DefaultValuePatterns, PLAIN_PARAM } from "../route/route.js";
import type { DeclaredOptions } from "./options.js";

const ANYTHING = valuePatternOf(/.+/);
const AS_LITTLE_AS_FITS = valuePatternOf(/.+?/);

/**
 * Decides which text an unconstrained param, glob or format matches, from the set's `formats` and a route's `format`.
 */
export class ValuePatternChooser {
  readonly #formats: readonly string[] | undefined;
  readonly #chosen = new Map<string, DefaultValuePatterns>();

  constructor(formats: readonly string[] | undefined) {
    this.#formats = formats;
  }

  /** `suffix` is the route's own RegExp source for its format, if it has one. */
  choose(format: DeclaredOptions["format"], hasSuffix: boolean, suffix = ""): DefaultValuePatterns {
    const key = `${typeof format === "boolean" ? format : ""} ${hasSuffix} ${suffix}`;
    let valuePatterns = this.#chosen.get(key);
    if (!valuePatterns) {
      valuePatterns = this.#valuePatternsFor(format, hasSuffix, suffix);
      this.#chosen.set(key, valuePatterns);
    }
    return valuePatterns;
  }

  #valuePatternsFor(format: DeclaredOptions["format"], hasSuffix: boolean, suffix: string): DefaultValuePatterns {
    // A glob is lazy, so that the ".json" of /files/a.json is left for the format. With format: false it is greedy.
    const glob = format === false ? ANYTHING : AS_LITTLE_AS_FITS;
    const anyFormat = format === true ? ANYTHING : PLAIN_PARAM;
    if (!this.#formats) return { param: PLAIN_PARAM, glob, format: anyFormat };

    const listed = oneOf(this.#formats);
    const suffixes = hasSuffix ? [listed, suffix].filter(Boolean).join("|") : "";
    const param = suffixes ? new RegExp(`[^/](?:[^/.]|\\.(?!(?:${suffixes})$))*`) : /[^/]+/;
    return { param: valuePatternOf(param), glob, format: listed ? valuePatternOf(new RegExp(listed)) : anyFormat };
  }
}
