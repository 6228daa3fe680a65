import type { CapturePart } from "../pattern/parse.js";
import { FORMAT_GROUP } from "../pattern/parse.js";
import type { ValuePattern } from "../pattern/value-pattern.js";
import type { Route } from "../route/route.js";
import { PLAIN_PARAM, valuePatternFor } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { checkMountedPath } from "../url/checks.js";
import { pathOf } from "../url/split.js";
import type { Candidate } from "./candidate.js";
import { decodeInto, sentLength } from "./candidate.js";
import { copyDefaults, hasMutableDefaults } from "./defaults.js";
import type { Key } from "./keys.js";
import { DOTTED, FIRST_DOT, IRREGULAR, SUFFIXED, SUSPECT, VALUE_END, VALUE_SIZE } from "./notes.js";
import type { ParamsBuilder } from "./params.js";
import { paramsBuilder } from "./params.js";
import { hasLowerCaseEscape, lastDotOf, MARK_BITS, scanRest } from "./rest.js";
import { hasText } from "./run.js";
import { codeAt, DOT, endsPath, SLASH } from "./walk.js";

/** The answer where only the route's program can tell. */
export const UNDECIDED = null;

const FORMAT = FORMAT_GROUP.parts[1] as CapturePart;

/** The values of the key that is being read, laid out as in the walk's notes. */
const spans: number[] = [];

/** Decides an exact key from what the walk noted, and reads only the part of the path that follows the key. */
export class Reader {
  /** Set where reaching the key with no mark is all that it takes. */
  readonly plainBuilder: ParamsBuilder | undefined;
  readonly #route: Route;
  /** Every capture in order, and then the format. */
  readonly #names: readonly string[];
  /** What each capture must fit, or `undefined` where any text will do. */
  readonly #patterns: readonly (ValuePattern | undefined)[];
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
    this.#patterns = patterns.map((each) =>
      each === PLAIN_PARAM || (each !== param && each !== glob) ? each : undefined,
    );
    this.#walked = params.length;
    this.#afterGlob = tail
      ?.slice(1)
      .map((part) => (part.type === "text" ? part.text : undefined))
      .reverse();
    this.#format = route.parts.at(-1) === FORMAT_GROUP ? valuePatternFor(route, FORMAT) : undefined;
    this.#dotGoesTo = ownerOfDot(route, patterns.at(-1), this.#format);
    this.#endsInParam = texts.at(-1) === "";
    const isConstrained = this.#patterns.some((each) => each && each !== PLAIN_PARAM);
    this.#comparesText = isConstrained || (this.#format ?? PLAIN_PARAM) !== PLAIN_PARAM || (tail?.length ?? 0) > 1;
    this.#copiesDefaults = hasMutableDefaults(route.defaults);
    this.#build = paramsBuilder(route.defaults, names);
    const isPlain = route.ending === "path" && !tail && !isConstrained && !this.#copiesDefaults;
    this.plainBuilder = isPlain ? this.#build : undefined;
  }

  /** The walk went over `path`, which is `url` or its normalised path. The rest are the fields of its hit. */
  read(
    path: string,
    url: string,
    values: readonly number[],
    first: number,
    at: number,
    walkMarks: number,
  ): Candidate | undefined | typeof UNDECIDED {
    let marks = walkMarks;
    let end = at;
    if (this.#afterGlob || marks & SUFFIXED) {
      const rest = scanRest(path, at);
      if (rest === IRREGULAR) return UNDECIDED;
      end = rest >> MARK_BITS;
      // The scan passes over dots, so there may be one.
      marks |= DOTTED | (this.#afterGlob && codeAt(path, at) === DOT ? SUSPECT : rest & SUSPECT);
    }
    if (marks & SUSPECT && this.#comparesText && hasLowerCaseEscape(path)) return UNDECIDED;
    if (marks & DOTTED && !this.#dotGoesTo && path.includes(".")) return UNDECIDED;
    for (let index = 0; index < this.#walked * VALUE_SIZE; index++) spans[index] = values[first + index] as number;

    const route = this.#route;
    const isMount = route.ending === "segment";
    // The key of a mount at the root is "/", and its prefix is empty.
    if (isMount && at > 1 && codeAt(path, at) !== SLASH && !endsPath(codeAt(path, at))) return undefined;
    const valuesEnd = this.#findValues(path, at, end, marks);
    if (valuesEnd < 0) return undefined;

    let count = this.#patterns.length;
    let build = this.#build;
    if (valuesEnd < end) {
      setSpan(count++, valuesEnd + 1, end, 0);
      this.#buildWithFormat ??= paramsBuilder(route.defaults, this.#names);
      build = this.#buildWithFormat;
    }
    const params = build(path, spans, 0, this.#copiesDefaults ? copyDefaults(route.defaults) : route.defaults);
    let error: HttpError | undefined;
    for (let index = 0; marks & SUSPECT && index < count; index++) {
      error = decodeInto(params, this.#names[index] as string, textOf(path, index), error);
    }
    if (!isMount) return { route, params, prefixLength: 0, error };
    const prefixLength = at === 1 ? 0 : path === url ? at : sentLength(path, at, pathOf(url));
    return { route, params, prefixLength, error: error ?? checkMountedPath(url, prefixLength) };
  }

  /** Gives where the pattern ends and its suffix starts, which is `end` without one, or -1 if the path does not fit. */
  #findValues(path: string, at: number, end: number, marks: number): number {
    const format = this.#format;
    const dot = format && marks & DOTTED ? lastDotOf(path, end) : -1;
    if (dot >= 0 && dot + 1 < end) {
      if (this.#dotGoesTo === "value" && this.#fitsUpTo(path, at, end)) return end;
      const isFormat = format === PLAIN_PARAM || format?.fits(path.slice(dot + 1, end));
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

    const patterns = this.#patterns;
    for (let index = 0; index < patterns.length; index++) {
      const pattern = patterns[index];
      if (pattern === PLAIN_PARAM) {
        const dot = spans[index * VALUE_SIZE + FIRST_DOT] as number;
        if (dot !== 0 && dot < (spans[index * VALUE_SIZE + VALUE_END] as number)) return false;
      } else if (pattern && !pattern.fits(textOf(path, index))) return false;
    }
    return true;
  }

  /** Takes the parts after the glob off the end of the path. The glob gets what is left. */
  #readTail(parts: readonly (string | undefined)[], path: string, start: number, end: number): boolean {
    let capture = this.#patterns.length;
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
