import { type CapturePart, capturesOf, namesOf, type Part, requiredNamesOf } from "../pattern/parse.js";
import { type Route, type Settings, valuePatternFor } from "../route/route.js";
import { memoize } from "../support/memoize.js";
import { ignoreRejection, isThenable } from "../support/promises.js";
import { type Fields, own } from "../support/values.js";
import { escapeSegment } from "../url/escape.js";
import { URL_OPTIONS } from "./link.js";
import { choosePath } from "./optional.js";
import type { Entries, LinkPlan, PlanPart, Segment } from "./plan.js";
import { readBackPattern } from "./read-back.js";
import { isAbsent, toText } from "./values.js";

/** The names of a route's segments. */
export interface Segments {
  readonly all: readonly string[];
  readonly required: readonly string[];
  /** Required names, then optional ones: the order of values by position. */
  readonly order: readonly string[];
  readonly globs: readonly string[];
}

export const segmentsOf: (route: Route) => Segments = memoize(({ parts }) => {
  const all = namesOf(parts);
  const required = requiredNamesOf(parts);
  const globs = capturesOf(parts).flatMap(({ type, name }) => (type === "glob" ? name : []));
  return { all, required, order: [...new Set([...required, ...all])], globs };
});

/** The value that a segment has when a call gives it none. */
export function presetFor({ defaultUrlOptions }: Settings, route: Route, name: string): unknown {
  return own(route.defaults, name) ?? (URL_OPTIONS.includes(name) ? undefined : own(defaultUrlOptions, name));
}

const plans = new WeakMap<Route, LinkPlan>();

/** The plan of a route's links. `defaults` are one request's. */
export function planOf(settings: Settings, route: Route, defaults?: Fields): LinkPlan {
  let plan = plans.get(route);
  if (!plan) {
    plan = preparePlan(settings, route, [route]);
    plans.set(route, plan);
  }
  return defaults ? withDefaults(plan, route, defaults) : plan;
}

/** `pieces` are the routes whose patterns make up the path: any mounts, outermost first, and then `route`. */
export function preparePlan(settings: Settings, route: Route, pieces: readonly Route[]): LinkPlan {
  const segments: Segment[] = [];
  const owners = new Map<CapturePart, Route>();
  const planPart = (piece: Route, part: Part): PlanPart => {
    if (part.type === "text") return part.text;
    if (part.type === "group") return part.parts.map((each) => planPart(piece, each));
    owners.set(part, piece);
    return segments.push(prepareSegment(settings, piece, part)) - 1;
  };
  const parts = pieces.flatMap((piece) => piece.parts.map((part) => planPart(piece, part)));
  const reader = readBackPattern(
    pieces.flatMap((piece) => piece.parts),
    (capture) => valuePatternFor(owners.get(capture) as Route, capture),
  );
  const order = [...new Set([...segments.filter(({ required }) => required), ...segments].map(({ name }) => name))];
  const fixed = Object.keys(route.defaults).filter((key) => !URL_OPTIONS.includes(key));
  const options: Entries = [
    ...Object.entries(sharedOptions(settings)).filter(
      ([key]) => URL_OPTIONS.includes(key) || !(order.includes(key) || fixed.includes(key)),
    ),
    ...pieces
      .flatMap((piece) => Object.entries(piece.defaults))
      .filter(([key, value]) => URL_OPTIONS.includes(key) && !order.includes(key) && value !== undefined),
  ];
  const hasChoice = reader || segments.some(({ required, fallback }) => !required && fallback !== undefined);
  return {
    parts,
    order,
    fixed,
    reader,
    choose: hasChoice ? choosePath : undefined,
    segments,
    needs: needsOf(segments),
    options: options.length > 0 ? options : undefined,
  };
}

/** A route's plan under what one request gave to `setUrlDefaults`. */
function withDefaults(plan: LinkPlan, route: Route, defaults: Fields): LinkPlan {
  let { segments, options } = plan;
  for (const key of Object.keys(defaults)) {
    const value = defaults[key];
    if (value === undefined) continue;
    const isSegment = plan.order.includes(key);
    if (isSegment && !URL_OPTIONS.includes(key)) {
      // A route with format: "rss" keeps it when the request's default is "json".
      const applies = (each: Segment): boolean =>
        each.name === key && (each.fallback === undefined || takes(each, toText(value)));
      segments = segments.map((each) => (applies(each) ? { ...each, preset: value ?? undefined } : each));
    } else if (isSegment || (own(route.defaults, key) === undefined && !plan.fixed.includes(key))) {
      options = withOption(options, key, value);
    }
  }
  return { ...plan, segments, needs: needsOf(segments), options };
}

/** `options`, with `value` in place of any that `key` has. */
export function withOption(options: Entries | undefined, key: string, value: unknown): Entries {
  if (!options) return [[key, value]];
  const isNew = options.every(([other]) => other !== key);
  return isNew ? [...options, [key, value]] : options.map((entry) => (entry[0] === key ? [key, value] : entry));
}

/** Whether a call has to give the segment a value. */
export function isNeeded({ required, preset, fallback }: Segment): boolean {
  return required === true && isAbsent(preset ?? fallback);
}

function needsOf(segments: readonly Segment[]): string[] {
  const names = segments.filter(isNeeded).map(({ name }) => name);
  return names.filter((name, at) => names.indexOf(name) === at);
}

function prepareSegment(settings: Settings, route: Route, capture: CapturePart): Segment {
  const { name } = capture;
  const valuePattern = valuePatternFor(route, capture);
  const pattern = new RegExp(`^(?:${valuePattern.source})$`, valuePattern.flags);
  const constraint = own(route.segments, name);
  const isRequired = segmentsOf(route).required.includes(name);
  const isGlob = capture.type === "glob";
  const declaredTest = constraint?.test;
  // As in Rails, the RegExp of a required segment is also tested on the unescaped value: "a/b" fails /[^/]+/.
  const test = declaredTest ?? (constraint && isRequired ? (text: string) => pattern.test(text) : undefined);
  const fallback = toText(own(route.defaults, name));
  const rules = { pattern, test: test && ((text: string) => withoutWaiting(test(text))) };
  return {
    name,
    ...rules,
    implied: !isRequired && constraint !== undefined && fallback !== undefined && !takes(rules, fallback),
    fallback,
    required: isRequired,
    glob: isGlob,
    slashes: isGlob || name === "controller",
    wide:
      isGlob ||
      (constraint?.valuePattern?.hasBackreference === false && (valuePattern.canSpanDot || valuePattern.canSpanSlash)),
    // The route's own default needs no preset: it is the fallback.
    preset: fallback === undefined ? (presetFor(settings, route, name) ?? undefined) : undefined,
  };
}

/** A link cannot wait for an async constraint, so its promise counts as a yes. */
function withoutWaiting(answer: unknown): unknown {
  if (isThenable(answer)) ignoreRejection(answer);
  return answer;
}

/** Whether a text fits a segment. */
function takes({ pattern, test }: Pick<Segment, "pattern" | "test">, text: string | undefined): boolean {
  return text !== undefined && pattern.test(escapeSegment(text)) && (!test || Boolean(test(text)));
}

/** `defaultUrlOptions` with each of `layers` over it. `undefined` changes nothing. */
export function sharedOptions({ defaultUrlOptions }: Settings, ...layers: (Fields | undefined)[]): Fields {
  const entries = [defaultUrlOptions, ...layers].flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
