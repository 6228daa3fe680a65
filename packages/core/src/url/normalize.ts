import { badPath } from "./checks.js";
import { hasLoneSurrogate, percentEncode } from "./escape.js";

const NEEDS_NORMALIZING = /\/\/|.\/$|%|[^!-~]/;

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
