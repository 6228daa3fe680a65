import { HttpError } from "../support/errors.js";
import { show } from "../support/values.js";
import { percentDecode } from "./decode.js";
import { hasDotSegment } from "./escape.js";
import { pathOf } from "./split.js";

/** Percent-decodes a captured value. For a bad escape, a null byte or a dot segment, it returns the 400 error. */
export function decodeCapture(name: string, raw: string): string | HttpError {
  const value = percentDecode(raw);
  if (value === undefined) {
    return badPath("bad_encoding", `The ${name} in the path is not percent-encoded UTF-8. Send a literal % as %25.`);
  }
  if (value.includes("\0")) return badPath("null_byte", `The ${name} in the path holds a null byte. Remove the %00.`);
  return value.includes(".") && hasDotSegment(value) ? dotSegmentError(value) : value;
}

/** Checks the path from `start` on, which a mounted app will see. Such apps may decode it, and may take `\` for `/`. */
export function checkMountedPath(url: string, start: number): HttpError | undefined {
  if (!url.includes(".", start) && !url.includes("%", start)) return undefined;
  const path = pathOf(url).slice(start);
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

export function badPath(code: string, message: string): HttpError {
  return new HttpError(400, message, { code });
}
