import { type CapturePart, FORMAT_GROUP } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";
import { PLAIN_PARAM, type Route, valuePatternFor } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { checkMountedPath } from "../url/checks.js";
import { pathOf } from "../url/split.js";
import { type Candidate, decodeInto, sentLength } from "./candidate.js";
import { copyDefaults, hasMutableDefaults } from "./defaults.js";
import type { Key } from "./keys.js";
import {
  DOTTED,
  FIRST_DOT,
  HIT_AT,
  HIT_MARKS,
  HIT_VALUES,
  IRREGULAR_REST,
  MARK_BITS,
  SUFFIXED,
  SUSPECT,
  VALUE_END,
  VALUE_SIZE,
} from "./notes.js";
import { type ParamsBuilder, paramsBuilder } from "./params.js";
import { hasText } from "./run.js";
import { hasLowerCaseEscape, lastDotOf, scanRest } from "./scan.js";
import { shareRules, type ValueRules, valuesFit } from "./values.js";
import { codeAt, DOT, endsPath, SLASH } from "./walk.js";

/** The answer where only the route's program can tell. */
export const UNDECIDED = null;

/** A URL that has been walked. */
export interface Walked {
  /** A path and a query, as sent. */
  readonly url: string;
  /** What the walk went over: a text that ends in `url`, or else its normalised path. */
  readonly walked: string;
  /** Where `url` starts in `walked`, unless that is normalised. */
  readonly offset: number | undefined;
  readonly values: readonly number[];
}

/** How to take a plain hit: one whose values stand in the URL as they are. */
export interface PlainKey {
  readonly build: ParamsBuilder;
  /** For the params that the walk notes. Unless one is constrained, only a dot can break them. */
  readonly rules: ValueRules;
  readonly isConstrained: boolean;
  readonly endsInGlob: boolean;
  readonly allowedMarks: number;
}

const FORMAT = FORMAT_GROUP.parts[1] as CapturePart;

/** The values of the key that is being read, laid out as in the walk's notes. */
const spans: number[] = [];

/** Decides an exact key from what the walk noted, and reads only the part of the path that follows the key. */
export class Reader {
  readonly plain: PlainKey | undefined;
  readonly #route: Route;
  /** Every capture in order, and then the format. */
  readonly #names: readonly string[];
  readonly #rules: ValueRules;
  /** How many of the captures the walk notes. */
  readonly #walked: number;
  /** What follows the glob, from the right: a literal, or `undefined` for a param. Unset without a glob. */
  readonly #afterGlob: readonly (string | undefined)[] | undefined;
  /** Unset where the route takes no suffix. */
  readonly #format: ValuePattern | undefined;
  /** Who gets `.json` where the last value and the suffix could both take it. Unset where that depends. */
  readonly #dotGoesTo: "value" | "suffix" | undefined;
  readonly #endsInParam: boolean;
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
    const rules = patterns.map((each) =>
      each === PLAIN_PARAM || (each !== param && each !== glob) ? each : undefined,
    );
    this.#rules = shareRules(rules);
    this.#walked = params.length;
    this.#afterGlob = tail
      ?.slice(1)
      .map((part) => (part.type === "text" ? part.text : undefined))
      .reverse();
    this.#format = route.parts.at(-1) === FORMAT_GROUP ? valuePatternFor(route, FORMAT) : undefined;
    this.#dotGoesTo = ownerOfDot(route, patterns.at(-1), this.#format);
    this.#endsInParam = texts.at(-1) === "";
    const isConstrained = this.#rules.some((each) => each && each !== PLAIN_PARAM);
    this.#comparesText = isConstrained || (this.#format ?? PLAIN_PARAM) !== PLAIN_PARAM || (tail?.length ?? 0) > 1;
    this.#copiesDefaults = hasMutableDefaults(route.defaults);
    this.#build = paramsBuilder(route.defaults, names);
    if (route.ending !== "path" || (tail && (tail.length > 1 || rules.at(-1))) || this.#copiesDefaults) return;

    // A dot in the last value may start a suffix, so a plain hit has none there.
    const lastMaySplit = this.#format !== undefined && (tail !== undefined || this.#endsInParam);
    const noted = rules.slice(0, params.length);
    if (lastMaySplit && !tail) noted[noted.length - 1] ??= PLAIN_PARAM;
    const canTestDots = this.#dotGoesTo && !(lastMaySplit && (tail || noted.at(-1)?.canSpanDot));
    this.plain = {
      build: tail ? paramsBuilder(route.defaults, names, params.length) : this.#build,
      rules: shareRules(noted),
      isConstrained,
      endsInGlob: tail !== undefined,
      allowedMarks: canTestDots ? DOTTED : 0,
    };
  }

  read(source: Walked, hits: number[], hit: number): Candidate | undefined | typeof UNDECIDED {
    const { walked: path, values } = source;
    const first = hits[hit + HIT_VALUES] as number;
    const at = hits[hit + HIT_AT] as number;
    const hasRest = this.#afterGlob || (hits[hit + HIT_MARKS] as number) & SUFFIXED;
    const marks = hasRest ? scanRest(path, hits, hit) : (hits[hit + HIT_MARKS] as number);
    const end = hasRest ? marks >> MARK_BITS : at;
    if (marks & IRREGULAR_REST) return UNDECIDED;
    if (marks & SUSPECT && this.#comparesText && hasLowerCaseEscape(path)) return UNDECIDED;
    if (marks & DOTTED && !this.#dotGoesTo) return UNDECIDED;
    for (let index = 0; index < this.#walked * VALUE_SIZE; index++) spans[index] = values[first + index] as number;

    const route = this.#route;
    const isMount = route.ending === "segment";
    // The key of a mount at the root is "/", and its prefix is empty.
    const hasPrefix = isMount && route.record.pattern !== "/";
    if (hasPrefix && codeAt(path, at) !== SLASH && !endsPath(codeAt(path, at))) return undefined;
    const valuesEnd = this.#findValues(path, at, end, marks);
    if (valuesEnd < 0) return undefined;

    let count = this.#rules.length;
    let build = this.#build;
    if (valuesEnd < end) {
      setSpan(count++, valuesEnd + 1, end, 0);
      this.#buildWithFormat ??= paramsBuilder(route.defaults, this.#names);
      build = this.#buildWithFormat;
    }
    const params = build(path, spans, 0, this.#copiesDefaults ? copyDefaults(route.defaults) : route.defaults, 0, 0);
    let error: HttpError | undefined;
    for (let index = 0; marks & SUSPECT && index < count; index++) {
      error = decodeInto(params, this.#names[index] as string, textOf(path, index), error);
    }
    if (!isMount) return { route, params, prefixLength: 0, error };
    const { url, offset } = source;
    const prefixLength = !hasPrefix ? 0 : offset === undefined ? sentLength(path, at, pathOf(url)) : at - offset;
    return { route, params, prefixLength, error: error ?? checkMountedPath(url, prefixLength) };
  }

  /** Gives where the pattern ends and its suffix starts, which is `end` without one, or -1 if the path does not fit. */
  #findValues(path: string, at: number, end: number, marks: number): number {
    const format = this.#format;
    const dot = format && marks & DOTTED ? lastDotOf(path, end) : -1;
    if (dot >= 0 && dot + 1 < end) {
      if (this.#dotGoesTo === "value" && this.#fitsUpTo(path, at, end)) return end;
      const isFormat = format === PLAIN_PARAM || format?.fitsBetween(path, dot + 1, end);
      if (isFormat && this.#fitsUpTo(path, at, dot)) return dot;
    }
    return this.#fitsUpTo(path, at, end) ? end : -1;
  }

  /** Whether the pattern, less its suffix, fits the path up to `end`. If so, `spans` holds its values. */
  #fitsUpTo(path: string, at: number, end: number): boolean {
    if (this.#afterGlob) {
      if (!this.#readTail(this.#afterGlob, path, at, end)) return false;
    } else if (this.#endsInParam) {
      const last = (this.#walked - 1) * VALUE_SIZE;
      if (end > at || end <= (spans[last] as number)) return false;
      spans[last + VALUE_END] = end;
    } else if (end !== at) return false;
    return valuesFit(this.#rules, path, spans, 0);
  }

  /** Takes the parts after the glob off the end of the path. The glob gets what is left. */
  #readTail(parts: readonly (string | undefined)[], path: string, start: number, end: number): boolean {
    let capture = this.#rules.length;
    let at = end;
    for (let index = 0; index < parts.length; index++) {
      const text = parts[index];
      if (text !== undefined) {
        at -= text.length;
        if (at <= start || !hasText(path, at, text)) return false;
        continue;
      }
      const valueEnd = at;
      let firstDot = 0;
      for (; at > start; at--) {
        const code = path.charCodeAt(at - 1);
        if (code === SLASH) break;
        if (code === DOT) firstDot = at - 1;
      }
      if (at === valueEnd) return false;
      setSpan(--capture, at, valueEnd, firstDot);
    }
    setSpan(this.#walked, start, at, 0);
    return at > start;
  }
}

function ownerOfDot(route: Route, last?: ValuePattern, format?: ValuePattern): "value" | "suffix" | undefined {
  const { param, format: listed } = route.valuePatterns;
  if (format && (format.canSpanDot || format.canBeEmpty || !format.isLinear)) return undefined;
  // Under `formats`, a param looks ahead to leave a listed suffix.
  if (last === param && param.looksAround) return format === listed ? "suffix" : undefined;
  if (!format || !last?.canSpanDot || last.prefers === "shortest") return "suffix";
  return last.prefers === "longest" ? "value" : undefined;
}

function setSpan(index: number, start: number, end: number, firstDot: number): void {
  spans[index * VALUE_SIZE] = start;
  spans[index * VALUE_SIZE + VALUE_END] = end;
  spans[index * VALUE_SIZE + FIRST_DOT] = firstDot;
}

function textOf(path: string, index: number): string {
  return path.slice(spans[index * VALUE_SIZE], spans[index * VALUE_SIZE + VALUE_END]);
}
