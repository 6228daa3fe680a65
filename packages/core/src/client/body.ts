import type { Endpoint } from "./endpoint.js";

const JSON_TYPE = "application/json";

/** The bytes of a call's `body`. Sets the Content-Type in `headers`. */
export function encodeBody(body: unknown, headers: Headers, { jsonFields }: Endpoint): BodyInit | null {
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
  if (holdsFile(body))
    return toMultipart(body instanceof Blob ? { file: body } : (body as object), headers, jsonFields);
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
function toMultipart(body: object, headers: Headers, jsonFields: Endpoint["jsonFields"]): Blob {
  const boundary = crypto.getRandomValues(new Uint32Array(4)).join("-");
  const quote = (text: string): string => `"${text.replace(/["\r\n]/g, encodeURI).replaceAll("\\", "\\\\")}"`;
  const parts: BlobPart[] = [];

  function addPart(name: string, content: string | Blob, filename = (content as File).name ?? "blob"): void {
    const file =
      content instanceof Blob
        ? `; filename=${quote(filename)}\r\nContent-Type: ${content.type || "application/octet-stream"}`
        : "";
    parts.push(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`, content, "\r\n");
  }

  function addField(name: string, value: unknown): void {
    if (value instanceof Blob) addPart(name, value);
    // An empty file input is how a form says "nothing". The schema makes null, [] or {} of it.
    else if (value === null || (Array.isArray(value) && !value.length)) addPart(name, new Blob([]), "");
    else if (value instanceof Date) addPart(name, value.toJSON());
    else if (typeof value === "object") {
      const entries = Object.entries(value).filter(([, item]) => item !== undefined);
      for (const [key, item] of entries.length ? entries : [["_", null]]) addField(`${name}[${key}]`, item);
    } else if (value !== undefined) addPart(name, `${value}`);
  }

  for (const [name, value] of Object.entries(body)) {
    const json = jsonFields?.includes(name) && typeof value === "object" ? toJson(value) : "";
    // JSON carries null, [] and {} exactly. Other values stay fields, which any parser reads.
    if (/null|\[]|{}/.test(json)) addPart(name, new Blob([json], { type: JSON_TYPE }));
    else addField(name, value);
  }
  headers.set("content-type", `multipart/form-data; boundary=${boundary}`);
  return new Blob([...parts, `--${boundary}--\r\n`]);
}
