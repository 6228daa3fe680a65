import type { RequestHeaders } from "../support/native.js";

/** The types that turnout can parse. */
export type BodyKind = "json" | "form" | "multipart" | "text";

const MEDIA_TYPE = /^\s*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)\s*(?:;|$)/;
/**
 * A quoted value is read in two ways. Browsers escape no backslash, so `name="a\"` is `a\`. Only where that reading
 * leaves stray text after the closing quote do backslashes count as escapes, as in `name="a \"b\""`.
 */
const PARAMETER = /;\s*([^=;\s]+)=(?:"([^"]*)"(?=\s*(?:$|;\s*(?:$|[^=;\s"]+=)))|"((?:[^"\\]|\\.)*)"|([^;]*))/gs;

/** The media type of a Content-Type header, in lower case and without parameters. */
export function mediaTypeOf(header: string | undefined): string | undefined {
  return MEDIA_TYPE.exec(header ?? "")?.[1]?.toLowerCase();
}

interface ContentType {
  readonly header: string | undefined;
  readonly kind: BodyKind | undefined;
  readonly charset: string | undefined;
}

/** The last header that was parsed. A request asks for it several times, and the next usually has the same one. */
let last: ContentType = { header: undefined, kind: undefined, charset: undefined };

function read(header: string | undefined): ContentType {
  if (header !== last.header)
    last = {
      header,
      kind: kindOf(mediaTypeOf(header)),
      charset: parameterOf(header, "charset")?.toLowerCase() || undefined,
    };
  return last;
}

function kindOf(type: string | undefined): BodyKind | undefined {
  if (type === "application/json" || type?.endsWith("+json")) return "json";
  if (type === "application/x-www-form-urlencoded") return "form";
  if (type === "multipart/form-data") return "multipart";
  return type?.startsWith("text/") ? "text" : undefined;
}

export function bodyKindOf(header: string | undefined): BodyKind | undefined {
  return read(header).kind;
}

export function hasForm(headers: RequestHeaders): boolean {
  const kind = bodyKindOf(headers["content-type"]);
  return kind === "form" || kind === "multipart";
}

/** A parameter of a Content-Type or Content-Disposition header, by its lower-case name. */
export function parameterOf(header: string | undefined, name: string): string | undefined {
  if (!header?.includes(";")) return undefined;
  for (const [, key, literal, escaped, bare] of header.matchAll(PARAMETER)) {
    if (key?.toLowerCase() === name) return literal ?? escaped?.replace(/\\(["\\])/g, "$1") ?? bare?.trim();
  }
  return undefined;
}

export function charsetOf(header: string | undefined): string | undefined {
  return read(header).charset;
}
