import {
  MaxHeaderSizeExceededError,
  MaxPartsExceededError,
  MultipartParser,
  type MultipartPart,
} from "@remix-run/multipart-parser";
import { HttpError } from "../support/errors.js";
import { MAX_FIELDS, nestFields, tooManyFields } from "../url/nest.js";
import { decodeText } from "./charset.js";
import { charsetOf, parameterOf } from "./content-type.js";

/** The fields of a `multipart/form-data` body, nested as in a form, with each file as a `File`. */
export function parseMultipartForm(bytes: Uint8Array, contentType: string | undefined): unknown {
  const boundary = parameterOf(contentType, "boundary");
  if (!boundary) {
    throw badMultipart("its Content-Type names no boundary", "Let the client set that header itself.");
  }
  // The caller has applied bodyLimit to the whole.
  const limits = { maxParts: MAX_FIELDS, maxFileSize: bytes.length, maxTotalSize: bytes.length };
  // A byte-order mark would hide the first boundary, and the first field would be skipped as a preamble.
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  let advice: [cause: string, hint: string] = ["its boundary is too long", "Use at most 70 characters."];
  try {
    // The parser has one error class for these faults, so they are told apart by the call that throws.
    const parser = new MultipartParser(boundary, limits);
    advice = ["a boundary is not followed by CRLF", "End lines so, and use a boundary that no part holds."];
    const parts = [...parser.write(bytes.subarray(hasMark ? 3 : 0))];
    advice = ["it is cut off, or has another boundary than it declares", "Send it again, whole."];
    parser.finish();
    advice = ["a field or file name is not UTF-8", "Send names as UTF-8."];
    return nestFields<File>(parts.flatMap(fieldOf));
  } catch (error) {
    if (error instanceof HttpError) throw error;
    if (error instanceof MaxPartsExceededError) throw tooManyFields();
    if (error instanceof MaxHeaderSizeExceededError) advice = ["a part's headers are too long", "Shorten its names."];
    throw badMultipart(...advice);
  }
}

function fieldOf(part: MultipartPart): [name: string, value: string | File][] {
  const disposition = part.headers["content-disposition"];
  const name = parameterOf(disposition, "name") ?? part.name;
  // The library decodes filename*, but drops the backslashes of a plain filename.
  const encodedName = parameterOf(disposition, "filename*") && part.filename;
  const filename = encodedName || parameterOf(disposition, "filename");
  if (name === undefined) throw badMultipart("a part has no name", "Give each a Content-Disposition with a name.");
  const type = part.headers["content-type"];
  if (filename === undefined && !part.isFile) return [[unescapeName(name), decodeText(part.bytes, charsetOf(type))]];
  // This is what a browser sends for a file input that was left empty.
  if (!filename && part.size === 0) return [];
  // Only the last segment is kept, so that the name cannot lead out of a folder.
  const lastSegment =
    unescapeName(filename ?? "")
      .split(/[\\/]/)
      .at(-1) ?? "";
  const baseName = /^\.\.?$/.test(lastSegment) ? "" : lastSegment;
  return [[unescapeName(name), new File([new Uint8Array(part.arrayBuffer)], baseName, { type: type ?? "" })]];
}

/** Browsers escape only the quote and line breaks. */
function unescapeName(name: string): string {
  return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

function badMultipart(cause: string, hint: string): HttpError {
  return new HttpError(400, `The multipart body is not valid: ${cause}. ${hint}`, { code: "bad_multipart" });
}
