import secureJson from "secure-json-parse";
import { HttpError } from "../support/errors.js";
import { show } from "../support/values.js";
import { parseQuery } from "../url/query.js";
import { decodeText, isUnicode } from "./charset.js";
import { type BodyKind, bodyKindOf, charsetOf } from "./content-type.js";
import { parseMultipartForm } from "./multipart.js";

const DROP_PROTOTYPE_KEYS = { protoAction: "remove", constructorAction: "remove" } as const;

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
export function parseBytes(bytes: Uint8Array, contentType: string | undefined): unknown {
  if (bytes.length === 0) return undefined;
  switch (expectBodyKind(contentType)) {
    case "json":
      return parseJson(decodeText(bytes, charsetOf(contentType)));
    case "form":
      return parseForm(bytes, charsetOf(contentType));
    case "multipart":
      return parseMultipartForm(bytes, contentType);
    case "text":
      return decodeText(bytes, charsetOf(contentType));
  }
}

function parseJson(text: string): unknown {
  if (text === "") return undefined;
  try {
    // The keys `__proto__` and `prototype` contain "proto", unless a \u escape hides it. Other text needs no scan.
    const needsScan = text.includes("proto") || text.includes("\\u");
    return needsScan ? secureJson.parse(text, undefined, DROP_PROTOTYPE_KEYS) : JSON.parse(text);
  } catch (error) {
    throw new HttpError(
      400,
      `The body is not valid JSON: ${(error as Error).message}. Correct it, or send another Content-Type.`,
      { code: "bad_json", cause: error },
    );
  }
}

function parseForm(bytes: Uint8Array, charset: string | undefined): unknown {
  const sent = decodeText(bytes, charset);
  // `curl --data-binary @file` sends the file's trailing line breaks. They are no part of a value, which would escape them.
  const end = sent.trimEnd().length;
  const text = sent.slice(0, end) + sent.slice(end).split(/[\r\n]/, 1)[0];
  return isUnicode(charset) ? parseQuery(text) : parseQuery(text, (escaped) => decodeText(escaped, charset));
}
