import { type CapturePart, FORMAT_GROUP } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";
import { PLAIN_PARAM, type Route, valuePatternFor } from "../route/route.js";
import { pathOf } from "../url/split.js";
import { type Candidate, createCandidate, decodeParam, sentLength, setPrefix } from "./candidate.js";
import { copyDefaults, hasMutableDefaults } from "./defaults.js";
import type { Key } from "./keys.js";
import { type ParamsBuilder, paramsBuilder } from "./params.js";
import {
  codeAt,
  DOT,
  endsPath,
  HAS_DOT,
  hasLowerCaseEscape,
  hasText,
  lastDotOf,
  NEEDS_DECODING,
  NEEDS_NORMALIZING,
  SLASH,
  scanRest,
} from "./scan.js";

/** A URL whose path has led through the trie to a key. */
export interface WalkedUrl {
  /** The path and query, as sent. */
  readonly sent: string;
  /** The text that positions refer to: `sent`, or else its normalised path. */
  readonly url: string;
  /** The start and end of each capture: `[7, 9]` for `/users/42` on `/users/:id`. */
  readonly offsets: Int32Array;
}

/** The answer where only the route's program can tell whether the path fits. */
export const UNDECIDED = null;

const FORMAT = FORMAT_GROUP.parts[1] as CapturePart;

/**
 * Finishes the match of an exact key, one in which slashes alone say where each value lies. The trie has matched the
 * literals and found the params up to any glob. This reads the glob and the format suffix, and tests the constraints.
 */
export class Reader {
  /** The names of the params, if the pattern is sure to fit where the key ends the path and they hold no dot or escape. */
  readonly plainNames: readonly string[] | undefined;
  readonly #route: Route;
  /** Every capture in order, and then the format. */
  readonly #names: readonly string[];
  /** What each capture must fit, or `undefined` where any text will do. */
  readonly #constraints: readonly (ValuePattern | undefined)[];
  /** How many of the captures the trie finds. */
  readonly #paramCount: number;
  /** What follows the glob, from the right: a literal, or `undefined` for a param. Unset without a glob. */
  readonly #afterGlob: readonly (string | undefined)[] | undefined;
  /** Unset where the route takes no suffix. */
  readonly #format: ValuePattern | undefined;
  /** Which gets `.json` where the last value and the suffix could both take it. Unset where that depends on the path. */
  readonly #dotGoesTo: "value" | "suffix" | undefined;
  readonly #endsInParam: boolean;
  /** Whether a constraint or a literal is compared with the path here, so that the case of an escape matters. */
  readonly #comparesText: boolean;
  readonly #copiesDefaults: boolean;
  readonly #build: ParamsBuilder;
  #buildWithFormat: ParamsBuilder | undefined;

  constructor(route: Route, { texts, tail }: Key, params: readonly CapturePart[]) {
    const captures = [...params, ...(tail ?? []).filter((part) => part.type !== "text")];
    const { param, glob } = route.valuePatterns;
    const patterns = captures.map((capture) => valuePatternFor(route, capture));
    const names = captures.map(({ name }) => name);
    this.#route = route;
    this.#names = [...names, "format"];
    this.#constraints = patterns.map((each) =>
      each === PLAIN_PARAM || (each !== param && each !== glob) ? each : undefined,
    );
    this.#paramCount = params.length;
    this.#afterGlob = tail
      ?.slice(1)
      .map((part) => (part.type === "text" ? part.text : undefined))
      .reverse();
    this.#format = route.parts.at(-1) === FORMAT_GROUP ? valuePatternFor(route, FORMAT) : undefined;
    this.#dotGoesTo = ownerOfDot(route, patterns.at(-1), this.#format);
    this.#endsInParam = texts.at(-1) === "";
    const isConstrained = this.#constraints.some((each) => each && each !== PLAIN_PARAM);
    this.#comparesText = isConstrained || (this.#format ?? PLAIN_PARAM) !== PLAIN_PARAM || (tail?.length ?? 0) > 1;
    this.#copiesDefaults = hasMutableDefaults(route.defaults);
    this.#build = paramsBuilder(route.defaults, names);
    if (route.ending === "path" && !tail && !isConstrained && !this.#copiesDefaults) this.plainNames = names;
  }

  /** The key ends at `at`. `keyFlags` say what the scan has met in its params. */
  read({ sent, url, offsets }: WalkedUrl, at: number, keyFlags: number): Candidate | undefined | typeof UNDECIDED {
    const route = this.#route;
    const isMount = route.ending === "segment";
    let end = at;
    let flags = keyFlags;
    if (this.#afterGlob || (!isMount && codeAt(url, at) === DOT)) {
      const rest = scanRest(url, at, !this.#afterGlob);
      end = rest.end;
      flags |= rest.flags;
    }
    if (flags & NEEDS_NORMALIZING || (flags & HAS_DOT && !this.#dotGoesTo)) return UNDECIDED;
    if (flags & NEEDS_DECODING && this.#comparesText && hasLowerCaseEscape(url)) return UNDECIDED;

    // A mount at `api` takes /api/users but not /apiary. One at the root has the key "/" and an empty prefix.
    const hasPrefix = isMount && route.record.pattern !== "/";
    if (hasPrefix && codeAt(url, at) !== SLASH && !endsPath(codeAt(url, at))) return undefined;

    const suffixStart = this.#findValues(url, offsets, at, end, flags);
    const candidate = suffixStart < 0 ? undefined : this.#createCandidate(url, offsets, suffixStart, end, flags);
    // Splitting off a suffix shortened the last param, and the next key needs it whole.
    if (this.#endsInParam && this.#paramCount > 0) offsets[2 * this.#paramCount - 1] = at;
    if (candidate && isMount)
      setPrefix(candidate, sent, !hasPrefix ? 0 : url === sent ? at : sentLength(url, at, pathOf(sent)));
    return candidate;
  }

  #createCandidate(url: string, offsets: Int32Array, suffixStart: number, end: number, flags: number): Candidate {
    const { defaults } = this.#route;
    let count = this.#constraints.length;
    let build = this.#build;
    if (suffixStart < end) {
      setCapture(offsets, count++, suffixStart + 1, end);
      this.#buildWithFormat ??= paramsBuilder(defaults, this.#names);
      build = this.#buildWithFormat;
    }
    const params = build(url, offsets, this.#copiesDefaults ? copyDefaults(defaults) : defaults);
    const candidate = createCandidate(this.#route, params);
    for (let index = 0; flags & NEEDS_DECODING && index < count; index++) {
      decodeParam(candidate, this.#names[index] as string, url.slice(offsets[2 * index], offsets[2 * index + 1]));
    }
    return candidate;
  }

  /** Gives where the suffix starts, which is `end` without one, or -1 if the path does not fit. */
  #findValues(url: string, offsets: Int32Array, at: number, end: number, flags: number): number {
    const format = this.#format;
    const dot = format && flags & HAS_DOT ? lastDotOf(url, end) : -1;
    if (dot >= 0 && dot + 1 < end) {
      if (this.#dotGoesTo === "value" && this.#fitsUpTo(url, offsets, at, end, flags)) return end;
      const isFormat = format === PLAIN_PARAM || format?.fits(url.slice(dot + 1, end));
      if (isFormat && this.#fitsUpTo(url, offsets, at, dot, flags)) return dot;
    }
    return this.#fitsUpTo(url, offsets, at, end, flags) ? end : -1;
  }

  /** Whether the pattern, less its suffix, fits the path up to `end`. If so, `offsets` holds its captures. */
  #fitsUpTo(url: string, offsets: Int32Array, at: number, end: number, flags: number): boolean {
    if (this.#afterGlob) {
      if (!this.#readGlob(this.#afterGlob, url, offsets, at, end)) return false;
    } else if (this.#endsInParam) {
      const last = 2 * (this.#paramCount - 1);
      if (end > at || end <= (offsets[last] as number)) return false;
      offsets[last + 1] = end;
    } else if (end !== at) return false;

    for (let index = 0; index < this.#constraints.length; index++) {
      const pattern = this.#constraints[index];
      // Within a segment, only a dot can fail an unconstrained param.
      if (!pattern || (pattern === PLAIN_PARAM && !(flags & HAS_DOT))) continue;
      if (!pattern.fits(url.slice(offsets[2 * index], offsets[2 * index + 1]))) return false;
    }
    return true;
  }

  /** Takes the parts after the glob off the end of the path, as `/:title` in `*section/:title`. The glob gets the rest. */
  #readGlob(
    after: readonly (string | undefined)[],
    url: string,
    offsets: Int32Array,
    start: number,
    end: number,
  ): boolean {
    let capture = this.#constraints.length;
    let at = end;
    for (const text of after) {
      if (text !== undefined) {
        at -= text.length;
        if (at <= start || !hasText(url, at, text)) return false;
        continue;
      }
      const valueEnd = at;
      while (at > start && url.charCodeAt(at - 1) !== SLASH) at--;
      if (at === valueEnd) return false;
      setCapture(offsets, --capture, at, valueEnd);
    }
    setCapture(offsets, this.#paramCount, start, at);
    return at > start;
  }
}

/** `last` is the pattern of the route's last value. */
function ownerOfDot(route: Route, last?: ValuePattern, format?: ValuePattern): "value" | "suffix" | undefined {
  const { param, format: listed } = route.valuePatterns;
  if (format && (format.canSpanDot || format.canBeEmpty || !format.isLinear)) return undefined;
  // Under the `formats` option, a param takes dots, but looks ahead to leave a listed suffix.
  if (last === param && param.looksAround) return format === listed ? "suffix" : undefined;
  if (!format || !last?.canSpanDot || last.prefers === "shortest") return "suffix";
  return last.prefers === "longest" ? "value" : undefined;
}

function setCapture(offsets: Int32Array, index: number, start: number, end: number): void {
  offsets[2 * index] = start;
  offsets[2 * index + 1] = end;
}
