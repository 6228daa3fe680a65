import { badQuery, MAX_FIELDS, nestFields, tooManyFields } from "./nest.js";

export type QueryValue = string | QueryValue[] | Query;

/** A parsed query string or form. `ids[]=1` gives a list, and `filter[year]=1971` an object. */
export interface Query {
  [key: string]: QueryValue | undefined;
}

type Decode = (bytes: Uint8Array) => string;

export const PERCENT = 0x25;
export const AMPERSAND = 0x26;
export const PLUS = 0x2b;
const EQUALS = 0x3d;
const OPEN_BRACKET = 0x5b;

/** `decode` turns percent-encoded bytes into text, and throws where they do not fit its charset. The default is UTF-8. */
export function parseQuery(text: string, decode?: Decode, maxFields = MAX_FIELDS): Query {
  const flat: Query = Object.create(null);
  // From the first name that has brackets or repeats, fields are collected for nesting.
  let fields: [string, string][] | undefined;
  for (let start = 0, count = 1; start <= text.length; count++) {
    if (count > maxFields) throw tooManyFields(maxFields);
    let end = start;
    let isPlainName = true;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === EQUALS || code === AMPERSAND) break;
      if (code === PERCENT || code === PLUS || code === OPEN_BRACKET) isPlainName = false;
    }
    let equals = end;
    let isPlainValue = true;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === AMPERSAND) break;
      if (code === PERCENT || code === PLUS) isPlainValue = false;
    }

    let name = text.slice(start, equals);
    if (!isPlainName) name = decodeField(name, decode);
    const hasBrackets = !isPlainName && name.includes("[");
    if (hasBrackets && name.lastIndexOf("[") > name.lastIndexOf("]")) {
      // An "=" inside brackets belongs to the name: price[>=]=5.
      const close = /(?:\]|%5d)=/i.exec(text.slice(equals, end));
      if (close) equals += close.index + close[0].length - 1;
      name = decodeField(text.slice(start, equals), decode);
    }
    let value = text.slice(equals + 1, end);
    if (!isPlainValue) value = decodeField(value, decode);
    start = end + 1;

    if (name === "" || name === "__proto__") continue;
    if (fields === undefined && !hasBrackets && flat[name] === undefined) flat[name] = value;
    else {
      fields ??= Object.entries(flat) as [string, string][];
      fields.push([name, value]);
    }
  }
  return fields ? (nestFields(fields) as Query) : flat;
}

export function decodeField(field: string, decode?: Decode): string {
  const text = field.includes("+") ? field.split("+").join(" ") : field;
  if (!text.includes("%")) return text;
  try {
    // A "%" that starts no escape stands for itself.
    if (!decode) return decodeURIComponent(STRAY_PERCENT.test(text) ? text.split(STRAY_PERCENT).join("%25") : text);
    // A charset such as Shift_JIS leaves some bytes of a character unescaped, so the ASCII after an escape is decoded with it.
    return text.replace(/%[\da-f]{2}[ -~]*/gi, (run) => decode(bytesOfEscapes(run)));
  } catch {
    throw badQuery("bad_encoding", "holds percent-encoded bytes that do not fit its charset. Encode it as UTF-8.");
  }
}

const STRAY_PERCENT = /%(?![\da-f]{2})/i;
const HEX_PAIR = /[\da-f]{2}/iy;

/** The bytes that ASCII text with percent escapes stands for. */
export function bytesOfEscapes(run: string): Uint8Array {
  const bytes = new Uint8Array(run.length);
  let length = 0;
  for (let at = 0; at < run.length; at++) {
    HEX_PAIR.lastIndex = at + 1;
    const isEscape = run[at] === "%" && HEX_PAIR.test(run);
    bytes[length++] = isEscape ? Number.parseInt(run.slice(at + 1, at + 3), 16) : run.charCodeAt(at);
    if (isEscape) at += 2;
  }
  return bytes.slice(0, length);
}
