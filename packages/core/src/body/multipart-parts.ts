// Splits a multipart body at its boundaries (RFC 2046), without copying any of it.
import { HttpError } from "../support/errors.js";

export interface RawPart {
  /** The header lines, undecoded, since a later part may name their charset. */
  readonly head: Uint8Array;
  readonly content: Uint8Array;
}

const CR = 13;
const LF = 10;
const HYPHEN = 45;
const MAX_BOUNDARY_LENGTH = 70;
const MAX_HEAD_SIZE = 8 * 1024;

const findBlankLine = finderOf("\r\n\r\n");

export function* splitParts(bytes: Uint8Array, boundary: string): Generator<RawPart> {
  if (boundary.length > MAX_BOUNDARY_LENGTH)
    throw badMultipart("its boundary is too long", `Use at most ${MAX_BOUNDARY_LENGTH} characters.`);
  const delimiter = `\r\n--${boundary}`;
  const findDelimiter = finderOf(delimiter);
  function nextDelimiter(from: number): number {
    const found = findDelimiter(bytes, from);
    if (found >= 0) return found;
    throw badMultipart("it is cut off, or has another boundary than it declares", "Send it again, whole.");
  }

  // The first boundary needs no line break before it. A byte-order mark there must not make a preamble of the first part.
  const first = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  const opens = String.fromCharCode(...bytes.subarray(first, first + delimiter.length - 2)) === delimiter.slice(2);
  for (let end = opens ? first - 2 : nextDelimiter(0); ; ) {
    let at = end + delimiter.length;
    const isLast = bytes[at] === HYPHEN && bytes[at + 1] === HYPHEN;
    if (isLast) at += 2;
    while (bytes[at] === 32 || bytes[at] === 9) at++;
    if (at < bytes.length && (bytes[at] !== CR || bytes[at + 1] !== LF))
      throw badMultipart("a boundary is not followed by CRLF", "End lines so, and use a boundary that no part holds.");
    if (isLast) return;
    end = nextDelimiter(at);
    // In a part with no content, the delimiter's own line break may be the blank line.
    const blankLine = findBlankLine(bytes.subarray(0, Math.min(end + 2, at + MAX_HEAD_SIZE)), at);
    if (blankLine < 0)
      throw badMultipart(
        "a part's headers do not end",
        `Follow them with a blank line, within ${MAX_HEAD_SIZE} bytes.`,
      );
    yield { head: bytes.subarray(at + 2, blankLine), content: bytes.subarray(blankLine + 4, end) };
  }
}

/** Horspool's search. Comparing from the pattern's start, which is a CR, keeps it linear on repetitive content. */
function finderOf(text: string): (bytes: Uint8Array, from: number) => number {
  const pattern = Uint8Array.from(text, (character) => character.charCodeAt(0));
  const last = pattern.length - 1;
  const shifts = new Uint8Array(256).fill(pattern.length);
  for (let at = 0; at < last; at++) shifts[pattern[at] as number] = last - at;
  return (bytes, from) => {
    for (let start = from; start + last < bytes.length; start += shifts[bytes[start + last] as number] as number) {
      let length = 0;
      while (length <= last && bytes[start + length] === pattern[length]) length++;
      if (length > last) return start;
    }
    return -1;
  };
}

export function badMultipart(cause: string, hint: string): HttpError {
  return new HttpError(400, `The multipart body is not valid: ${cause}. ${hint}`, { code: "bad_multipart" });
}
