import { MaxPartsExceededError, type MultipartPart, parseMultipart } from "@remix-run/multipart-parser";
import { HttpError } from "../support/errors.js";
import { MAX_FIELDS, nestFields, tooManyFields } from "../url/nest.js";
import { decodeText } from "./charset.js";
import { charsetOf, parameterOf } from "./content-type.js";

/** The fields of a `multipart/form-data` body, nested as in a form, with each file as a `File`. */
export function parseMultipartForm(bytes: Uint8Array, contentType: string | undefined): unknown {
  const boundary = parameterOf(contentType, "boundary");
  if (boundary === undefined) {
    throw badMultipart("its Content-Type names no boundary", "Let the client set that header itself.");
  }
  // The caller has applied bodyLimit to the whole.
  const limits = { maxParts: MAX_FIELDS, maxFileSize: bytes.length, maxTotalSize: bytes.length };
  try {
    return nestFields<File>([...parseMultipart(bytes, { boundary, ...limits })].flatMap(fieldOf));
  } catch (error) {
    if (error instanceof HttpError) throw error;
    if (error instanceof MaxPartsExceededError) throw tooManyFields();
    if (error instanceof TypeError) throw badMultipart("a field or file name is not UTF-8", "Send names as UTF-8.");
    const { message } = error as Error;
    const cause = /not finished/.test(message) ? "it is cut off, or has another boundary than it declares" : message;
    throw badMultipart(cause, "Send it again, whole.");
  }
}

function fieldOf(part: MultipartPart): [name: string, value: string | File][] {
  const { name, filename, size } = part;
  if (name === undefined) throw badMultipart("a part has no name", "Give each a Content-Disposition with a name.");
  const type = part.headers["content-type"];
  if (!part.isFile) return [[unescapeName(name), decodeText(part.bytes, charsetOf(type))]];
  // This is what a browser sends for a file input that was left empty.
  if (!filename && size === 0) return [];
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
