// Reads the parts of a `multipart/form-data` body (RFC 7578) as fields and files.
import { show } from "../support/values.js";
import { nestFields, tooManyFields } from "../url/nest.js";
import { EMPTY_FILE_INPUT, plainOf, SentValue } from "../url/sent.js";
import { CHARSET_FIELD, decodeText, formCharset, tryDecode } from "./charset.js";
import { bodyKindOf, charsetOf, mediaTypeOf, parameterOf } from "./content-type.js";
import { createFile, fileNameIn, shareWithFiles, type Upload } from "./files.js";
import { parseJson } from "./json.js";
import { badMultipart, type RawPart, splitParts } from "./multipart-parts.js";

/** A part of such a type is a file even with no file name. Of any other type, it is one only if it is not text. */
const BINARY_TYPE = /^(?:image|audio|video|font)\/|^application\/(?:octet-stream|pdf|zip)$/;

/** The fields, nested as in a urlencoded form, with each file as a `File`. */
export function parseMultipartForm(bytes: Uint8Array, contentType: string | undefined, maxFields: number): unknown {
  const boundary = parameterOf(contentType, "boundary");
  if (!boundary) throw badMultipart("its Content-Type names no boundary", "Let the client set that header itself.");
  const parts: RawPart[] = [];
  for (const part of splitParts(bytes, boundary)) if (parts.push(part) > maxFields) throw tooManyFields(maxFields);

  const heads = parts.map(({ head }) => tryDecode(head));
  const charsetAt = heads.findIndex((head) => head?.includes(CHARSET_FIELD) && nameIn(head) === CHARSET_FIELD);
  const charsetPart = parts[charsetAt];
  const charset = formCharset(charsetPart && tryDecode(charsetPart.content));
  const uploads: Upload[] = [];
  const fields = parts.map(({ head: headBytes, content }, index) => {
    const head = charset ? tryDecode(headBytes, charset) : heads[index];
    if (head === undefined) throw badMultipart("a field or file name is not UTF-8", "Send names as UTF-8.");
    const name = nameIn(head);
    if (name === undefined) throw badMultipart("a part has no name", "Give each a Content-Disposition with a name.");
    const isBase64 = headerIn(head, "content-transfer-encoding")?.toLowerCase() === "base64";
    const value = valueOfPart(name, head, isBase64 ? decodeBase64(content) : content, charset);
    const plain = plainOf(value);
    if (plain instanceof File && !isBase64) uploads.push({ file: plain, content });
    return [name, value] as const;
  });
  shareWithFiles(bytes, uploads);
  return nestFields(fields);
}

function valueOfPart(name: string, head: string, content: Uint8Array, defaultCharset: string | undefined): unknown {
  const type = headerIn(head, "content-type");
  const filename = fileNameIn(headerIn(head, "content-disposition"));
  const charset = charsetOf(type) ?? defaultCharset;
  if (filename === undefined && !type) return decodeText(content, charset);

  const kind = bodyKindOf(type);
  let text: string | undefined;
  if (filename === undefined && !BINARY_TYPE.test(mediaTypeOf(type) ?? ""))
    text = kind ? decodeText(content, charset) : tryDecode(content, charset);
  // This is what a browser sends for a file input that was left empty.
  if (text === undefined && !filename && content.length === 0) return EMPTY_FILE_INPUT;
  const toFile = (bytes: Uint8Array): File => createFile(bytes, unescapeName(filename ?? ""), type || "text/plain");
  if (text === undefined && kind !== "json") return toFile(content);

  // A view would keep the whole body in memory.
  const copy = new Uint8Array(content);
  return new SentValue(text ?? toFile(copy), {
    file: text === undefined ? undefined : () => toFile(copy),
    json: kind === "json" ? () => parseJson(decodeText(copy, charset), `The part ${show(name)}`) : undefined,
  });
}

/** The value of a part's header, by its lower-case name. A line that starts with a space continues the one before. */
function headerIn(head: string, name: string): string | undefined {
  for (const line of head.split(/\r\n(?![ \t])/)) {
    const colon = line.indexOf(":");
    if (colon > 0 && line.slice(0, colon).trim().toLowerCase() === name)
      return line
        .slice(colon + 1)
        .replaceAll("\r\n", "")
        .trim();
  }
  return undefined;
}

function nameIn(head: string): string | undefined {
  const name = parameterOf(headerIn(head, "content-disposition"), "name");
  return name && unescapeName(name);
}

/** Browsers escape only the quote and line breaks. */
function unescapeName(name: string): string {
  return name.replace(/%(?:22|0A|0D)/g, decodeURIComponent);
}

function decodeBase64(content: Uint8Array): Uint8Array {
  try {
    const binary = atob(decodeText(content));
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
  } catch {
    throw badMultipart("a part is not the base64 that it declares", "Send it with no Content-Transfer-Encoding.");
  }
}
