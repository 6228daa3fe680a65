import { HttpError } from "../support/errors.js";
import type { RequestHeaders } from "../support/native.js";
import { show } from "../support/values.js";
import { parseQuery } from "../url/query.js";
import { CHARSET_FIELD, decodeText, formCharset, isUnicode } from "./charset.js";
import { type BodyKind, bodyKindOf, charsetOf } from "./content-type.js";
import { bodyAsFile } from "./files.js";
import { parseJson } from "./json.js";
import { parseMultipartForm } from "./multipart.js";

/** How to read one request's body. It follows from the route, and from the adapter's options. */
export interface BodyRules {
  /** The most bytes, before and after inflating. */
  readonly limit: number;
  readonly maxFields: number;
  /** Whether the whole body is to be one File, whatever its type. */
  readonly isFile: boolean;
}

const CHARSET_INPUT = new RegExp(`(?:^|&)${CHARSET_FIELD}=([^&]*)`);

/** Throws 415 for a Content-Type header that has no parser. */
export function expectBodyKind(header: string | undefined): BodyKind {
  const kind = bodyKindOf(header);
  if (kind) return kind;
  const problem =
    header === undefined ? "The body has no Content-Type." : `The Content-Type ${show(header)} is not supported.`;
  throw new HttpError(
    415,
    `${problem} Send application/json, application/x-www-form-urlencoded, multipart/form-data or text/plain.`,
    { code: "unsupported_type" },
  );
}

/** Parses bytes that are no longer compressed. An empty body gives `undefined`. */
export function parseBytes(bytes: Uint8Array, headers: RequestHeaders, { maxFields, isFile }: BodyRules): unknown {
  if (bytes.length === 0) return undefined;
  if (isFile) return bodyAsFile(bytes, headers);
  const contentType = headers["content-type"];
  switch (expectBodyKind(contentType)) {
    case "json":
      return parseJson(decodeText(bytes, charsetOf(contentType)), "The body");
    case "form":
      return parseForm(bytes, charsetOf(contentType), maxFields);
    case "multipart":
      return parseMultipartForm(bytes, contentType, maxFields);
    case "text":
      return decodeText(bytes, charsetOf(contentType));
  }
}

function parseForm(bytes: Uint8Array, declared: string | undefined, maxFields: number): unknown {
  const sent = decodeText(bytes, declared);
  // `curl --data-binary @file` sends the file's trailing line breaks. They are no part of a value, which would escape them.
  const end = sent.trimEnd().length;
  const text = sent.slice(0, end) + sent.slice(end).split(/[\r\n]/, 1)[0];
  const charset = declared ?? formCharset(CHARSET_INPUT.exec(text)?.[1]);
  return parseQuery(text, isUnicode(charset) ? undefined : (escaped) => decodeText(escaped, charset), maxFields);
}
