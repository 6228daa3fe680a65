import type { Endpoint } from "./endpoint.js";

const JSON_TYPE = "application/json";

/** The bytes of a call's `body`. Sets the Content-Type in `headers`. */
export function encodeBody(body: unknown, headers: Headers, endpoint: Endpoint): BodyInit | null {
  if (body === undefined) return null;
  const type = headers.get("content-type");
  if (body instanceof FormData || body instanceof URLSearchParams) {
    // fetch names the type, and with it the boundary.
    headers.delete("content-type");
    return body;
  }
  const isBytes = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
  const isRaw = type && !type.includes("json") && (typeof body === "string" || body instanceof Blob);
  if (isBytes || isRaw) return body as BodyInit;
  if (holdsFile(body)) return toMultipart(body instanceof Blob ? { file: body } : (body as object), headers, endpoint);
  headers.set("content-type", type ?? JSON_TYPE);
  return toJson(body);
}

function holdsFile(value: unknown): boolean {
  return value instanceof Blob || (typeof value === "object" && Object.values(value ?? {}).some(holdsFile));
}

/** The server reads a string as a bigint where the schema wants one. */
function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}` : item));
}

/** Written by hand, since FormData changes each line break in a text to CRLF. */
function toMultipart(body: object, headers: Headers, { jsonParts, exactParts, blankParts }: Endpoint): Blob {
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURI).replaceAll("\\", "\\\\")}"`;

  function part(name: string, content: string | Blob, filename = (content as File).name ?? "blob"): BlobPart[] {
    const file =
      content instanceof Blob
        ? `; filename=${quote(filename)}\r\nContent-Type: ${content.type || "application/octet-stream"}`
        : "";
    return [`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`, content, "\r\n"];
  }

  /** `path` is the name with no indexes, such as `rows[][sku]`. */
  function partsOf(name: string, value: unknown, path: string): BlobPart[] {
    if (value === undefined) return [];
    if (value instanceof Blob) return part(name, value);
    if (value instanceof Date) return part(name, value.toJSON());

    // JSON carries what text cannot, such as null, [] and {}. Other values stay fields, which any parser reads.
    const json = typeof value !== "string" && jsonParts?.includes(path) && !holdsFile(value) ? toJson(value) : "";
    if (json && (exactParts?.includes(path) || /null|\[]|{}/.test(json)))
      return part(name, new Blob([json], { type: JSON_TYPE }));
    if (typeof value !== "object") return part(name, `${value}`);
    const isList = Array.isArray(value);
    const inner = Object.entries(value ?? {}).flatMap(([key, item]) =>
      partsOf(`${name}[${key}]`, item, `${path}[${isList ? "" : key}]`),
    );
    if (inner.length) return inner;
    if (isList && blankParts?.includes(path)) return part(`${name}[]`, "");
    // An empty file input is how a form says "nothing". The schema makes null, [] or {} of it.
    return part(value && !isList ? `${name}[_]` : name, new Blob([]), "");
  }

  headers.set("content-type", `multipart/form-data; boundary=${boundary}`);
  const parts = Object.entries(body).flatMap(([name, value]) => partsOf(name, value, name));
  return new Blob([...parts, `--${boundary}--\r\n`]);
}
