export const FORM = "application/x-www-form-urlencoded";
export const MULTIPART = "multipart/form-data; boundary=X";

/** Stands for a file input that was left empty. */
export const NO_FILE = Symbol("no file");

export const rawPart = (head, content = "") =>
  Buffer.concat([`--X\r\n`, head, "\r\n\r\n", content, "\r\n"].map((piece) => Buffer.from(piece)));
export const part = (disposition, content, type) =>
  rawPart(`Content-Disposition: form-data; ${disposition}${type ? `\r\nContent-Type: ${type}` : ""}`, content);
export const multipart = (...parts) => Buffer.concat([...parts, Buffer.from("--X--\r\n")]);

/** The body that a browser sends for `[name, value]` pairs. A file is `{ file: name, content }`. */
export function encodeForm(fields, type) {
  if (type === FORM)
    return `${new URLSearchParams(fields.map(([name, value]) => [name, value === NO_FILE ? "" : (value.file ?? value)]))}`;
  const partOf = ([name, value]) => {
    if (typeof value === "string") return part(`name="${name}"`, value);
    return part(`name="${name}"; filename="${value.file ?? ""}"`, value.content, "application/octet-stream");
  };
  return multipart(...fields.map(partOf));
}

/** A value as JSON can hold it, with a mark for each type that JSON lacks. */
export async function marked(value) {
  if (value instanceof File) return `file ${value.name} ${value.type} ${await value.text()}`;
  if (value instanceof Date) return `date ${value.toISOString()}`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return Promise.all(value.map((item) => (item === undefined ? "undefined" : marked(item))));
  return Object.fromEntries(
    await Promise.all(Object.entries(value).map(async ([key, item]) => [key, await marked(item)])),
  );
}

export const echoMarked = async (c) => c.json(await marked(await c.body()));

/** The JSON of a 200, or else the status and the fields that were refused. */
export const outcome = (response) =>
  response.status === 200
    ? response.json
    : `${response.status} ${response.text.startsWith("{") ? (response.json.errors?.map(({ field }) => field) ?? response.json.detail) : response.text}`;
