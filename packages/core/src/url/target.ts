import { HttpError } from "../errors.js";
import { show } from "../support/values.js";
import { hasDotSegment, hasLoneSurrogate, percentEncode } from "./escape.js";

/** A request target in its parts, as sent. `search` is empty or starts with `?`. */
export interface TargetParts {
  readonly origin: string;
  readonly path: string;
  readonly search: string;
}

const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i;
const NEEDS_NORMALIZING = /\/\/|.\/$|%|[^!-~]/;

export function splitTarget(url: string): TargetParts {
  const origin = url.startsWith("/") ? "" : (ORIGIN.exec(url)?.[0] ?? "");
  const hash = url.indexOf("#");
  const end = hash < 0 ? url.length : hash;
  const mark = url.indexOf("?");
  const pathEnd = mark < 0 || mark > end ? end : mark;
  return { origin, path: url.slice(origin.length, pathEnd) || "/", search: url.slice(pathEnd, end) };
}

export function squeezeSlashes(path: string): string {
  return path.replace(/\/{2,}/g, "/");
}

/** Single slashes, and none at the end. */
export function tidySlashes(path: string): string {
  return squeezeSlashes(path).replace(/(?<=.)\/$/s, "");
}

/** The form that patterns match: ASCII, single slashes, none at the end, and escapes in upper case. */
export function normalizePath(path: string): string {
  if (!NEEDS_NORMALIZING.test(path)) return path;
  if (hasLoneSurrogate(path)) throw badPath("bad_encoding", "The path is not valid Unicode.");
  return tidySlashes(path)
    .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase())
    .replace(/[^!-~]+/g, percentEncode);
}

export function countSegments(path: string): number {
  return path.match(/[^/]+/g)?.length ?? 0;
}

/** The length of the first `count` segments of `path`, however many slashes part them. */
export function lengthOfSegments(path: string, count: number): number {
  let end = 0;
  for (let left = count; left > 0; left--) {
    while (path[end] === "/") end++;
    while (end < path.length && path[end] !== "/") end++;
  }
  return end;
}

/** Moves the first `length` characters of `url` to the end of `base`. What is left always starts with a slash. */
export function movePrefix(base: string, url: string, length: number): { base: string; url: string } {
  const rest = url.slice(length);
  return { base: base + url.slice(0, length), url: rest.startsWith("/") ? rest : `/${rest}` };
}

/** Decodes a captured value once. A value that must not reach a handler gives the error instead. */
export function decodeCapture(name: string, raw: string): string | HttpError {
  let value = raw;
  if (raw.includes("%")) {
    try {
      value = decodeURIComponent(raw);
    } catch {
      return badPath("bad_encoding", `The ${name} in the path is not percent-encoded UTF-8. Send a literal % as %25.`);
    }
    if (value.includes("\0")) return badPath("null_byte", `The ${name} in the path holds a null byte. Remove the %00.`);
  }
  return value.includes(".") && hasDotSegment(value) ? dotSegmentError(value) : value;
}

/** Checks the path that a mounted app will see. Such apps may decode it, and may take `\` for `/`. */
export function checkMountedPath(path: string): HttpError | undefined {
  const decoded = path.replace(/%2e/gi, ".").replace(/%2f|%5c|\\/gi, "/");
  return hasDotSegment(decoded) ? dotSegmentError(path) : undefined;
}

export function checkUrlLength(length: number, limit: number): void {
  if (length <= limit) return;
  throw new HttpError(414, `The URL is longer than ${limit} characters. Send long data in the body.`, {
    code: "url_too_long",
  });
}

function dotSegmentError(text: string): HttpError {
  return badPath("dot_segment", `The path holds a "." or ".." segment in ${show(text)}. Resolve it before sending.`);
}

function badPath(code: string, message: string): HttpError {
  return new HttpError(400, message, { code });
}
