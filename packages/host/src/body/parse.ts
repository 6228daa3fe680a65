import { MIMEType } from "node:util";
import secureJson from "secure-json-parse";
import { HttpError, parseQuery, show } from "#core";
import { decodeText, isUnicode } from "./charset.js";

type Parser = (bytes: Buffer) => unknown;

/** The parser for a Content-Type header. Throws 415 where there is none. */
export function parserFor(header: string | undefined): Parser {
  const type = mediaType(header);
  const charset = type?.params.get("charset")?.toLowerCase();
  if (type?.essence === "application/json" || type?.subtype.endsWith("+json"))
    return (bytes) => parseJson(decodeText(bytes, charset));
  if (type?.essence === "application/x-www-form-urlencoded") return (bytes) => parseForm(bytes, charset);
  if (type?.type === "text") return (bytes) => decodeText(bytes, charset);

  const problem =
    header === undefined ? "The body has no Content-Type." : `The Content-Type ${show(header)} is not supported.`;
  const upload = type?.type === "multipart" ? " To take uploads, give the route a multipart parser." : "";
  throw new HttpError(
    415,
    `${problem} Send application/json, application/x-www-form-urlencoded or text/plain.${upload}`,
    { code: "unsupported_type" },
  );
}

function mediaType(header: string | undefined): MIMEType | undefined {
  try {
    return new MIMEType(header ?? "");
  } catch {
    return undefined;
  }
}

function parseJson(text: string): unknown {
  if (text === "") return undefined;
  try {
    return secureJson.parse(text, undefined, { protoAction: "remove", constructorAction: "remove" });
  } catch (error) {
    throw new HttpError(
      400,
      `The body is not valid JSON: ${(error as Error).message}. Correct it, or send another Content-Type.`,
      { code: "bad_json", cause: error },
    );
  }
}

function parseForm(bytes: Buffer, charset: string | undefined): unknown {
  const sent = decodeText(bytes, charset);
  // Blank lines at the end come from the file that a client sent, since a line break in a value is escaped.
  const end = sent.trimEnd().length;
  const text = sent.slice(0, end) + sent.slice(end).split(/[\r\n]/, 1)[0];
  return isUnicode(charset)
    ? parseQuery(text)
    : parseQuery(text, (escaped) => decodeText(Buffer.from(escaped), charset));
}
