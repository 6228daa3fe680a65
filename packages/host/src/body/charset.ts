import iconv from "iconv-lite";
import { HttpError, show } from "#core";

const BYTE_ORDER_MARKS: readonly (readonly [mark: Buffer, charset: string])[] = [
  [Buffer.of(0xef, 0xbb, 0xbf), "utf-8"],
  [Buffer.of(0xff, 0xfe, 0, 0), "utf-32le"],
  [Buffer.of(0, 0, 0xfe, 0xff), "utf-32be"],
  [Buffer.of(0xff, 0xfe), "utf-16le"],
  [Buffer.of(0xfe, 0xff), "utf-16be"],
];

export function isUnicode(charset: string | undefined): boolean {
  return charset === undefined || charset.startsWith("utf");
}

/** Decodes by the byte-order mark, else by the declared charset, else as UTF-8. It never guesses or substitutes. */
export function decodeText(bytes: Buffer, declared = "utf-8"): string {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.equals(bytes.subarray(0, mark.length)))?.[1];
  const charset = marked ?? (declared === "utf-16" ? utf16Order(bytes) : declared);
  const text = decode(bytes, charset);
  // UTF-16 that has neither mark nor label is valid UTF-8, with a null byte beside each letter.
  if (text === undefined || (charset === "utf-8" && (bytes[0] === 0 || bytes[1] === 0))) {
    throw new HttpError(400, `The body is not valid ${charset}. Send UTF-8, or name its charset in the Content-Type.`, {
      code: "bad_encoding",
    });
  }
  return text;
}

function utf16Order(bytes: Buffer): string {
  let lead = 0;
  for (let at = 0; at < Math.min(bytes.length, 200); at++) if (bytes[at] === 0) lead += at % 2 === 0 ? 1 : -1;
  return lead > 0 ? "utf-16be" : "utf-16le";
}

function decode(bytes: Buffer, charset: string): string | undefined {
  if (/^utf-32[lb]e$/.test(charset)) return bytes.length % 4 === 0 ? iconv.decode(bytes, charset) : undefined;
  const decoder = decoderFor(charset);
  // Some Node versions read the euro sign and the curly quotes of this one as control characters.
  if (decoder.encoding === "windows-1252")
    return iconv
      .decode(bytes, "windows-1252")
      .replace(/\uFFFD/g, (_, at: number) => bytes.toString("latin1", at, at + 1));
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

function decoderFor(charset: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset === "latin-1" ? "latin1" : charset, { fatal: true });
  } catch {
    throw new HttpError(415, `The charset ${show(charset)} is not supported. Send UTF-8.`, {
      code: "unsupported_charset",
    });
  }
}
