import type { Params } from "../pattern/params.js";
import type { DrawnRecord } from "../route/record.js";
import type { Fields } from "../support/values.js";
import type { Entry } from "./entry.js";
import { DOTTED, HIT_AT, HIT_MARKS, HIT_VALUES, MARK_BITS } from "./notes.js";
import type { ParamsBuilder } from "./params.js";
import { scanRest } from "./scan.js";
import { type ValueRules, valuesFit } from "./values.js";

// The cells of one key.
const FLAGS = 0;
const BUILDER = 1;
const DEFAULTS = 2;
const RECORD = 3;
const RULES = 4;
const KEY_SIZE = 5;

// The low bits of the flags are the marks that a plain hit must not have.
const MARKS = (1 << MARK_BITS) - 1;
const IS_KNOWN = 1 << MARK_BITS;
const IS_PLAIN = IS_KNOWN << 1;
const IS_FINAL = IS_KNOWN << 2;
const ENDS_IN_GLOB = IS_KNOWN << 3;
const IS_CONSTRAINED = IS_KNOWN << 4;

/**
 * Makes the params of a plain hit: one whose values stand in the URL as they are. What that
 * takes lies in one array, because among 10,000 routes, fetching it from their objects took as long as the walk.
 */
export class PlainKeys {
  readonly #entries: readonly Entry[];
  readonly #cells: unknown[];

  constructor(entries: readonly Entry[]) {
    this.#entries = entries;
    this.#cells = new Array(entries.length * KEY_SIZE).fill(0);
  }

  /** Whether the path alone decides for the key's route. */
  isFinal(rank: number): boolean {
    return (this.#flagsOf(rank) & IS_FINAL) !== 0;
  }

  recordOf(rank: number): DrawnRecord {
    return this.#cells[rank * KEY_SIZE + RECORD] as DrawnRecord;
  }

  /** `undefined` leaves the hit to the key's reader. */
  paramsOf(rank: number, url: string, values: readonly number[], hits: number[], hit: number): Params | undefined {
    const flags = this.#flagsOf(rank);
    if ((flags & IS_PLAIN) === 0) return undefined;
    const at = hits[hit + HIT_AT] as number;
    const marks = flags & ENDS_IN_GLOB ? scanRest(url, hits, hit) : (hits[hit + HIT_MARKS] as number);
    const isEmptyGlob = marks >> MARK_BITS === at;
    if (isEmptyGlob || marks & flags & MARKS) return undefined;
    const first = hits[hit + HIT_VALUES] as number;
    const cells = this.#cells;
    const needsTest = flags & IS_CONSTRAINED || marks & DOTTED;
    if (needsTest && !valuesFit(cells[rank * KEY_SIZE + RULES] as ValueRules, url, values, first)) return undefined;
    const build = cells[rank * KEY_SIZE + BUILDER] as ParamsBuilder;
    const defaults = cells[rank * KEY_SIZE + DEFAULTS] as Fields;
    return build(url, values, first, defaults, at, marks >> MARK_BITS);
  }

  #flagsOf(rank: number): number {
    return (this.#cells[rank * KEY_SIZE + FLAGS] as number) || this.#learn(rank);
  }

  #learn(rank: number): number {
    const entry = this.#entries[rank] as Entry;
    const plain = entry.reader()?.plain;
    let flags = entry.isFinal ? IS_KNOWN | IS_FINAL : IS_KNOWN;
    if (plain) flags |= IS_PLAIN | (MARKS & ~plain.allowedMarks);
    if (plain?.endsInGlob) flags |= ENDS_IN_GLOB;
    if (plain?.isConstrained) flags |= IS_CONSTRAINED;
    const cells = this.#cells;
    cells[rank * KEY_SIZE + FLAGS] = flags;
    cells[rank * KEY_SIZE + BUILDER] = plain?.build;
    cells[rank * KEY_SIZE + DEFAULTS] = entry.route.defaults;
    cells[rank * KEY_SIZE + RECORD] = entry.route.record;
    cells[rank * KEY_SIZE + RULES] = plain?.rules;
    return flags;
  }
}
