import { type CapturePart, capturesOf, namesOf, type Part, requiredNamesOf } from "../pattern/parse.js";
import { type Route, type Settings, valuePatternFor } from "../route/route.js";
import { ignoreRejection, isThenable } from "../support/promises.js";
import { type Fields, own } from "../support/values.js";
import { escapeSegment } from "../url/escape.js";
import { URL_OPTIONS } from "./link.js";
import { choosePath } from "./optional.js";
import type { LinkPlan, PlanPart, Segment } from "./plan.js";
import { readerFor } from "./read-back.js";
import { isAbsent, toText } from "./values.js";

/** The names of a route's segments. */
export interface Segments {
  readonly all: readonly string[];
  readonly required: readonly string[];
  /** Required names, then optional ones: the order of values by position. */
  readonly order: readonly string[];
  readonly globs: readonly string[];
}

const segmentsByRoute = new WeakMap<Route, Segments>();

export function segmentsOf(route: Route): Segments {
  let segments = segmentsByRoute.get(route);
  if (!segments) {
    const all = namesOf(route.parts);
    const required = requiredNamesOf(route.parts);
    const globs = capturesOf(route.parts).flatMap(({ type, name }) => (type === "glob" ? name : []));
    segments = { all, required, order: [...new Set([...required, ...all])], globs };
    segmentsByRoute.set(route, segments);
  }
  return segments;
}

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
  return defaults ? { ...plan, ...startingValues(settings, route, [route], plan.segments, defaults) } : plan;
}

/** `pieces` are the routes whose patterns make up the path: any mounts, outermost first, and then `route`. */
export function preparePlan(settings: Settings, route: Route, pieces: readonly Route[]): LinkPlan {
  const segments: Segment[] = [];
  const owners = new Map<CapturePart, Route>();
  const planPart = (piece: Route, part: Part): PlanPart => {
    if (part.type === "text") return part.text;
    if (part.type === "group") return part.parts.map((each) => planPart(piece, each));
    owners.set(part, piece);
    return segments.push(prepareSegment(piece, part)) - 1;
  };
  const parts = pieces.flatMap((piece) => piece.parts.map((part) => planPart(piece, part)));
  const reader = readerFor(
    pieces.flatMap((piece) => piece.parts),
    (capture) => valuePatternFor(owners.get(capture) as Route, capture),
  );
  return {
    parts,
    order: [...new Set([...segments.filter(({ required }) => required), ...segments].map(({ name }) => name))],
    fixed: Object.keys(route.defaults).filter((key) => !URL_OPTIONS.includes(key)),
    reader,
    choose:
      reader || segments.some(({ required, fallback }) => !required && fallback !== undefined) ? choosePath : undefined,
    ...startingValues(settings, route, pieces, segments, {}),
  };
}

function prepareSegment(route: Route, capture: CapturePart): Segment {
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
  const rules = { pattern, test: test && ((text: string) => settle(test(text))) };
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
  };
}

/** An async constraint is not waited for. */
function settle(answer: unknown): unknown {
  if (isThenable(answer)) ignoreRejection(answer);
  return answer;
}

function startingValues(
  settings: Settings,
  route: Route,
  pieces: readonly Route[],
  segments: readonly Segment[],
  defaults: Fields,
): Pick<LinkPlan, "segments" | "needs" | "options"> {
  const withPresets = segments.map((segment) => {
    const { name } = segment;
    const chosen = URL_OPTIONS.includes(name) ? undefined : own(defaults, name);
    const owner = pieces.find((piece) => segmentsOf(piece).all.includes(name)) as Route;
    // A route with format: "rss" keeps it when the request's default is "json".
    const applies = chosen !== undefined && (segment.fallback === undefined || takes(segment, toText(chosen)));
    const preset = applies ? chosen : presetFor(settings, owner, name);
    // The route's own default needs no preset: it is the fallback.
    const isFallback = segment.fallback !== undefined && !applies;
    return { ...segment, preset: isFallback ? undefined : (preset ?? undefined) };
  });
  const needs = withPresets
    .filter(({ required, preset, fallback }) => required && isAbsent(preset ?? fallback))
    .map(({ name }) => name);

  const isSegment = (key: string): boolean => segments.some(({ name }) => name === key);
  const shared = Object.entries(sharedOptions(settings, defaults)).filter(
    ([key]) => URL_OPTIONS.includes(key) || !(isSegment(key) || Object.hasOwn(route.defaults, key)),
  );
  const fromRoutes = pieces
    .flatMap((piece) => Object.entries(piece.defaults))
    .filter(([key, value]) => URL_OPTIONS.includes(key) && !isSegment(key) && value !== undefined);
  return {
    segments: withPresets,
    needs: [...new Set(needs)],
    options: shared.length + fromRoutes.length > 0 ? [...shared, ...fromRoutes] : undefined,
  };
}

function takes({ pattern, test }: Pick<Segment, "pattern" | "test">, text: string | undefined): boolean {
  return text !== undefined && pattern.test(escapeSegment(text)) && (!test || Boolean(test(text)));
}

/** `defaultUrlOptions` with each of `layers` over it. `undefined` changes nothing. */
export function sharedOptions({ defaultUrlOptions }: Settings, ...layers: (Fields | undefined)[]): Fields {
  const entries = [defaultUrlOptions, ...layers].flatMap((layer) => Object.entries(layer ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
