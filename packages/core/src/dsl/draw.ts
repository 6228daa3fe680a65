import { isAdapterOption } from "../dispatch/adapter-options.js";
import type { UrlOptions } from "../helpers/types.js";
import { assertKnownNames, findFilterProblems } from "../route/filter-names.js";
import { createRouteSet, type RouteSet } from "../route-set.js";
import { withCallSite } from "../support/call-site.js";
import { checkOptions, FLAG, INVALID_INPUT, OBJECT, type OptionRule } from "../support/options.js";
import { didYouMean } from "../support/suggest.js";
import { isPlainObject } from "../support/values.js";
import type { Mapper } from "../types/mapper.js";
import { DrawState, expectBlock, runBlock } from "./draw-state.js";
import { type Inflections, Inflector } from "./inflector.js";
import { createMapper } from "./mapper.js";

/** The second argument of `draw`. */
export interface DrawOptions {
  /** Leaves `new` and `edit` out of resources. */
  readonly apiOnly?: boolean;
  /** The only suffixes that are formats. With it, an unconstrained `:param` takes dots. */
  readonly formats?: readonly string[];
  /** What every helper call starts from, such as `{ host: "example.com" }`. */
  readonly defaultUrlOptions?: UrlOptions;
  /** Nouns that the English rules get wrong, such as `{ irregular: { cactus: "cacti" } }`. */
  readonly inflections?: Inflections;
  /** How many labels the top-level domain has: 2 for `example.co.uk`. Default 1. */
  readonly tldLength?: number;
  /** A longer URL gets 414. Default 16,384. */
  readonly maxUrlLength?: number;
  /**
   * `"answer"` answers 400 to a schema failure, and `"throw"` sends it to the host's error handling. By default as in
   * the set that mounts this one, or else `"answer"`. An adapter's option of this name wins.
   */
  readonly invalidInput?: "answer" | "throw";
  /**
   * Lets a POST become PUT, PATCH or DELETE, by `_method` or `X-HTTP-Method-Override`. It is for the outermost set, and
   * covers those mounted in it. An adapter's option of this name wins.
   */
  readonly methodOverride?: boolean;
}

const areWords = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === "string" && /^\w[\w.+-]*$/.test(item));
const COUNT: OptionRule = [(value) => Number.isInteger(value) && (value as number) >= 0, "a whole number"];

const RULES: Readonly<Record<keyof DrawOptions, OptionRule>> = {
  apiOnly: FLAG,
  formats: [areWords, 'a list of suffixes without the first dot, such as ["json", "csv"]'],
  defaultUrlOptions: OBJECT,
  inflections: [areInflections, '{ irregular: { cactus: "cacti" }, uncountable: ["staff"] }, or one of the two'],
  tldLength: COUNT,
  maxUrlLength: COUNT,
  invalidInput: INVALID_INPUT,
  methodOverride: FLAG,
};

/**
 * Runs `block` to declare routes, and gives them back as an immutable route set.
 *
 * @example
 * export default draw((r) => {
 *   r.root("pages#home");
 *   r.resources("albums", (r) => r.resources("reviews", { only: ["index", "create"] }));
 *   r.get("songs/*category/:title", (c) => c.params);
 * });
 */
export const draw: (block: (r: Mapper) => void, options?: DrawOptions) => RouteSet = withCallSite(
  (block, options = {}) => {
    checkOptions("draw()", options, RULES, hintFor);
    const {
      apiOnly = false,
      formats,
      defaultUrlOptions,
      inflections,
      tldLength = 1,
      maxUrlLength = 16 * 1024,
      invalidInput,
      methodOverride,
    } = options;
    const settings = {
      formats: formats && [...formats],
      defaultUrlOptions: { ...defaultUrlOptions },
      tldLength,
      maxUrlLength,
      invalidInput,
      methodOverride,
    };
    const state = new DrawState(settings, apiOnly, new Inflector(inflections));
    try {
      runBlock(expectBlock("draw", block), createMapper(state));
    } finally {
      state.finished = true;
    }
    const { routes, named, directSources, filterReach } = state;
    const table = { routes, named, directSources, settings, filterReach, matcher: undefined };
    // Behind an :action segment the names depend on the controllers, so the adapter checks those at start-up.
    assertKnownNames(findFilterProblems(table, () => undefined));
    return createRouteSet(table);
  },
);

function hintFor(key: string, known: readonly string[]): string {
  return isAdapterOption(key) ? " Give it to the adapter, beside the routes." : didYouMean(key, known);
}

function areInflections(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  const { irregular = {}, uncountable = [], ...others } = value;
  const pairs = isPlainObject(irregular) ? Object.entries(irregular) : irregular;
  const arePairs = Array.isArray(pairs) && pairs.every((pair) => areWords(pair) && pair.length === 2);
  return arePairs && areWords(uncountable) && Object.keys(others).length === 0;
}
