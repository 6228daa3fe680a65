import { HttpError } from "../support/errors.js";
import { attempt } from "../support/thrown.js";
import { show } from "../support/values.js";

type Decoder = InstanceType<typeof TextDecoder>;

const BYTE_ORDER_MARKS: readonly (readonly [mark: readonly number[], charset: string])[] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** Windows-1252 from 0x80 to 0x9f. Some Node versions read these bytes as control characters. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

/** A browser fills a hidden input of this name with the charset that it sends the form in. */
export const CHARSET_FIELD = "_charset_";

/** The charset that such an input names, if it is a known one other than Unicode. */
export function formCharset(value: string | undefined): string | undefined {
  const charset = value?.trim().toLowerCase();
  return !charset || isUnicode(charset) || tryDecode(new Uint8Array(0), charset) === undefined ? undefined : charset;
}

/** Gives `undefined` where `decodeText` throws. */
export function tryDecode(bytes: Uint8Array, charset?: string): string | undefined {
  return attempt(() => decodeText(bytes, charset));
}

export function isUnicode(charset: string | undefined): boolean {
  return charset === undefined || charset.startsWith("utf");
}

/** Decodes by the byte-order mark, else by the declared charset, else as UTF-8. It never guesses or substitutes. */
export function decodeText(bytes: Uint8Array, declared = "utf-8"): string {
  const charset = markedCharset(bytes) ?? (declared === "utf-16" ? utf16Order(bytes) : declared);
  const text = decode(bytes, charset);
  // UTF-16 with no byte-order mark and no charset decodes as UTF-8 without error, but has a null byte beside each letter.
  if (text === undefined || (charset === "utf-8" && (bytes[0] === 0 || bytes[1] === 0))) {
    throw new HttpError(400, `The body is not valid ${charset}. Send UTF-8, or name its charset in the Content-Type.`, {
      code: "bad_encoding",
    });
  }
  return text;
}

function markedCharset(bytes: Uint8Array): string | undefined {
  const first = bytes[0] ?? 1;
  if (first > 0 && first < 0x80) return undefined;
  return BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, at) => bytes[at] === byte))?.[1];
}

/** ASCII letters in UTF-16 have a null byte first in big-endian order, and second in little-endian. */
function utf16Order(bytes: Uint8Array): string {
  let lead = 0;
  for (let at = 0; at < Math.min(bytes.length, 200); at++) if (bytes[at] === 0) lead += at % 2 === 0 ? 1 : -1;
  return lead > 0 ? "utf-16be" : "utf-16le";
}

function decode(bytes: Uint8Array, charset: string): string | undefined {
  const isUtf32 = charset === "utf-32le" || charset === "utf-32be";
  const decoder = isUtf32 ? undefined : decoderFor(charset);
  try {
    if (!decoder) return decodeUtf32(bytes, charset === "utf-32le");
    const text = decoder.decode(bytes);
    if (decoder === UTF_8 || decoder.encoding !== "windows-1252") return text;
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  } catch {
    return undefined;
  }
}

/** TextDecoder has no UTF-32. This throws on a cut-off character, or one out of range. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at < bytes.length; at += 4) text += String.fromCodePoint(view.getUint32(at, isLittleEndian));
  return text.replace(/^\ufeff/, "");
}

function decoderFor(charset: string): Decoder {
  if (charset === "utf-8") return UTF_8;
  try {
    return new TextDecoder(charset === "latin-1" ? "latin1" : charset, { fatal: true });
  } catch {
    throw new HttpError(415, `The charset ${show(charset)} is not supported. Send UTF-8.`, {
      code: "unsupported_charset",
    });
  }
}
