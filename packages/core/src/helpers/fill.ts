import { describeConstraint } from "../constraints/value.js";
import type { CapturePart, Part } from "../pattern/parse.js";
import { capturesOf, namesOf, requiredNamesOf } from "../pattern/parse.js";
import type { Route } from "../route/route.js";
import { PLAIN_PARAM, valuePatternFor } from "../route/route.js";
import { UrlGenerationError } from "../support/errors.js";
import { ignoreRejection, isThenable } from "../support/promises.js";
import { own, show } from "../support/values.js";
import { escapePath, escapeSegment, hasDotSegment, hasLoneSurrogate } from "../url/escape.js";
import { isAbsent, toText } from "./values.js";

/** A route's segments, as its helpers need them. */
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

export function helperError(route: Route, code: string, problem: string): UrlGenerationError {
  const { name, pattern } = route.record;
  return new UrlGenerationError(code, `The route ${name ? `"${name}" (${pattern})` : pattern} ${problem}`);
}

/** A route's path with `given` values in its segments. */
export function fillPath(route: Route, given: ReadonlyMap<string, unknown>): string {
  const { all, required, globs } = segmentsOf(route);
  const texts = new Map<string, string>();
  for (const name of all) {
    const value = given.get(name) ?? own(route.defaults, name);
    const text = isAbsent(value) ? "" : textOf(route, name, value, globs.includes(name));
    if (text !== "") texts.set(name, text);
  }

  const missing = required.filter((name) => !texts.has(name));
  if (missing.length > 0) {
    const example = missing.map((name) => `${name}: …`).join(", ");
    throw helperError(
      route,
      "missing_value",
      `is missing ${missing.join(", ")}. Give values by position, or as { ${example} }.`,
    );
  }

  // Optional segments at the end are left out while they only repeat their defaults.
  for (const name of all.toReversed()) {
    const fallback = own(route.defaults, name);
    if (isAbsent(fallback) && texts.has(name)) break;
    if (!required.includes(name) && texts.get(name) === toText(fallback)) texts.delete(name);
  }
  for (const [name, text] of texts) checkConstraint(route, name, text, required.includes(name));
  checkFormat(route, texts.get("format"));

  const path = render(route, route.parts, texts) ?? "";
  if (hasDotSegment(path))
    throw helperError(route, "unfit_value", `would give ${show(path)}, with a "." or ".." segment. Change the value.`);
  return path.startsWith("/") ? path : `/${path}`;
}

function textOf(route: Route, name: string, value: unknown, isGlob: boolean): string {
  const items = isGlob && Array.isArray(value) ? value.map(toText) : [toText(value)];
  const text = items.join("/");
  const refuse = (hint: string): never => {
    throw helperError(route, "unfit_value", `cannot take ${show(value)} as ${name}. ${hint}`);
  };
  if (items.includes(undefined)) refuse("Give a string, a number, a bigint or a record with toParam().");
  if (hasDotSegment(text)) refuse('A "." or ".." segment would lead elsewhere: resolve it first.');
  if (text.includes("\0") || hasLoneSurrogate(text)) refuse("Remove the null byte or the half of a surrogate pair.");
  return text;
}

function checkConstraint(route: Route, name: string, text: string, isRequired: boolean): void {
  const constraint = own(route.segments, name);
  if (!constraint || (!isRequired && text === toText(own(route.defaults, name)))) return;
  // As in Rails, a RegExp or a string is asked about required segments only, and sees the value unencoded.
  const fits = constraint.test ? constraint.test(text) : !isRequired || constraint.valuePattern?.fits(text);
  if (isThenable(fits)) ignoreRejection(fits);
  if (!fits) {
    throw helperError(
      route,
      "unfit_value",
      `cannot take ${show(text)} as ${name}. It must fit ${describeConstraint(constraint.declared)}.`,
    );
  }
}

/** Under `formats`, any other suffix would read back as part of the last value. */
function checkFormat(route: Route, format: string | undefined): void {
  const { param, format: allowed } = route.valuePatterns;
  if (format === undefined || param === PLAIN_PARAM || Object.hasOwn(route.segments, "format") || allowed.fits(format))
    return;
  throw helperError(route, "unfit_value", `cannot take ${show(format)} as format. Add it to the formats of draw().`);
}

/** Gives `undefined` where a capture has no value, which leaves its group out. */
function render(route: Route, parts: readonly Part[], texts: ReadonlyMap<string, string>): string | undefined {
  let path = "";
  for (const part of parts) {
    if (part.type === "text") path += part.text;
    else if (part.type === "group") path += render(route, part.parts, texts) ?? "";
    else if (texts.has(part.name)) path += encode(route, part, texts.get(part.name) as string);
    else return undefined;
  }
  return path;
}

function encode(route: Route, capture: CapturePart, text: string): string {
  // Matching squeezes slashes, so one that starts a value or follows another is escaped to survive.
  if (capture.type === "glob" || capture.name === "controller") return escapePath(text).replace(/(?<=^|\/)\//g, "%2F");
  const escaped = escapeSegment(text);
  if (!escaped.includes(".")) return escaped;
  const valuePattern = valuePatternFor(route, capture);
  const keepsDots =
    valuePattern.fits(escaped) ||
    (valuePattern !== route.valuePatterns.param && !valuePattern.fits(escaped.replaceAll(".", "%2E")));
  return keepsDots ? escaped : escaped.replaceAll(".", "%2E");
}
