import type { CapturePart } from "../pattern/parse.js";
import { FORMAT_GROUP } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";
import type { Match, RouteRecord } from "../route/record.js";
import type { Route } from "../route/route.js";
import { PLAIN_PARAM, valuePatternFor } from "../route/route.js";
import type { Fields } from "../support/values.js";
import { NO_ITEMS } from "../support/values.js";
import { hasMutableDefaults } from "./defaults.js";
import type { Key } from "./keys.js";
import type { ParamsBuilder } from "./params.js";
import { paramsBuilder } from "./params.js";
import { NOTES } from "./walk.js";

const { offsets, suffix, maxParams } = NOTES;

/** A route behind one key of the tree. It turns what the walk noted into a match. */
export class Entry {
  readonly route: Route;
  readonly record: RouteRecord;
  readonly defaults: Fields;
  /** `undefined` where only the route's program can tell whether a path fits. */
  readonly params: readonly CapturePart[] | undefined;
  /** By param, the constraint that its value has yet to fit. Empty where there is none. */
  readonly #valuePatterns: readonly (ValuePattern | undefined)[];
  #build: ParamsBuilder | undefined;

  constructor(route: Route, { exactParams }: Key) {
    const valuePatterns = exactParams?.map((param) => constraintOn(route, param));
    this.route = route;
    this.record = route.record;
    this.defaults = route.defaults;
    // slice drops the spare room of an array that was built by push.
    this.params =
      exactParams && exactParams.length <= maxParams && !hasMutableDefaults(route.defaults)
        ? exactParams.slice()
        : undefined;
    this.#valuePatterns = valuePatterns?.some(Boolean) ? valuePatterns : NO_ITEMS;
  }

  /** Whether reaching the key with plain values is all that it takes. */
  get isPlain(): boolean {
    return this.params !== undefined && this.#valuePatterns.length === 0;
  }

  /** For straight after `lowestRank` has led here. `undefined` leaves the question to the route's program. */
  afterWalk(url: string): Match | undefined {
    if (this.params === undefined) return undefined;
    for (let index = 0; index < this.#valuePatterns.length; index++) {
      if (this.#valuePatterns[index]?.fits(url.slice(offsets[2 * index], offsets[2 * index + 1])) === false)
        return undefined;
    }
    const match = this.toMatch(url);
    if (suffix[0] === 0) return match;
    match.params.format = url.slice(suffix[0], suffix[1]);
    return this.#takesSuffix(match.params.format) ? match : undefined;
  }

  toMatch(url: string): Match {
    this.#build ??= paramsBuilder(this.defaults, this.params?.map(({ name }) => name) ?? []);
    return { route: this.record, params: this.#build(url, offsets, this.defaults) };
  }

  #takesSuffix(format: string): boolean {
    const { route } = this;
    // A param whose constraint takes dots might keep the suffix for itself.
    if (route.parts.at(-1) !== FORMAT_GROUP || this.#valuePatterns.at(-1)?.canSpanDot) return false;
    const valuePattern = valuePatternFor(route, FORMAT_GROUP.parts[1] as CapturePart);
    return valuePattern === PLAIN_PARAM || (valuePattern.isLinear && valuePattern.fits(format));
  }
}

function constraintOn(route: Route, param: CapturePart): ValuePattern | undefined {
  const valuePattern = valuePatternFor(route, param);
  return valuePattern === route.valuePatterns.param ? undefined : valuePattern;
}
