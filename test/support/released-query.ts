// The query parser of version 0.1.0, kept so that the present one can be compared with it.
import qs from "qs";
import { HttpError } from "turnout";

export type QueryValue = string | QueryValue[] | Query;

/** A parsed query string or form. `ids[]=1` gives a list, and `filter[year]=1971` an object. */
export interface Query {
  [key: string]: QueryValue | undefined;
}

const MAX_FIELDS = 1000;
const MAX_DEPTH = 32;
const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** `decode` turns percent-encoded bytes into text, and throws where they do not fit its charset. */
export function parseQuery(text: string, decode = (bytes: Uint8Array): string => utf8.decode(bytes)): Query {
  if (text === "") return Object.create(null);
  if (text.split("&", MAX_FIELDS + 1).length > MAX_FIELDS) {
    throw badQuery("too_many_fields", `has more than ${MAX_FIELDS} fields. Send them as JSON.`);
  }
  try {
    const parsed = qs.parse(text, {
      plainObjects: true,
      allowPrototypes: true,
      allowSparse: true,
      arrayLimit: MAX_FIELDS,
      parameterLimit: MAX_FIELDS,
      depth: MAX_DEPTH,
      strictDepth: true,
      decoder: (field) => decodeField(field, decode),
    });
    return settle(parsed as Query) as Query;
  } catch (error) {
    if (error instanceof RangeError) throw badQuery("too_deep", `nests deeper than ${MAX_DEPTH} levels. Flatten it.`);
    throw badQuery("bad_encoding", "holds percent-encoded bytes that do not fit its charset. Encode it as UTF-8.");
  }
}

function decodeField(field: string, decode: (bytes: Uint8Array) => string): string {
  // A charset such as Shift_JIS leaves some bytes of a character unescaped, so ASCII joins the run.
  return field.replaceAll("+", " ").replace(/%[\da-f]{2}[ -~]*/gi, (run) => {
    const bytes = run.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return decode(Buffer.from(bytes, "latin1"));
  });
}

/** Keeps the numbers of `qty[17]=2` as keys, and drops what a careless deep merge could follow. */
function settle(value: QueryValue): QueryValue {
  if (typeof value === "string") return value;
  const entries = Object.entries(value) as [string, QueryValue][];
  if (Array.isArray(value) && entries.length === value.length) return value.map(settle);
  const fields: Query = Object.create(null);
  for (const [key, item] of entries) {
    if (key !== "constructor" || !Object.hasOwn(Object(item), "prototype")) fields[key] = settle(item);
  }
  return fields;
}

function badQuery(code: string, problem: string): HttpError {
  return new HttpError(400, `The query or form ${problem}`, { code });
}
