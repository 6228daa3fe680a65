import { generate } from "../support/generate.js";
import { alternativesOf } from "./fit.js";
import type { Outline } from "./outline.js";

/** Gives what `JSON.stringify` gives, for any value. */
export type JsonWriter = (value: unknown) => string;

const SCALARS = ["string", "number", "boolean", "literal"];
/** The gain is the start of `JSON.stringify`, which counts for less the larger the object. */
const MAX_FIELDS = 16;
const NEEDS_ESCAPE = /[^ !#-[\]-\ud7ff]/;

/**
 * `JSON.stringify` takes longer to start than a small object takes to write, so the schema of an object of scalars
 * gets code that joins its fields. Middleware and hooks may yet change the value, so that code assumes nothing: it
 * leaves all but a plain object of exactly those fields to `JSON.stringify`.
 */
export function jsonWriterFor(outline: Outline): JsonWriter | undefined {
  if (outline.kind !== "object") return undefined;
  const { fields, rest } = outline.inner();
  const isFlat = fields.every((field) => alternativesOf(field.outline).every(({ kind }) => SCALARS.includes(kind)));
  if (rest || !isFlat || fields.length === 0 || fields.length > MAX_FIELDS) return undefined;

  const reads: string[] = [];
  const tests: string[] = [];
  const pieces: string[] = [];
  let text = "{";
  for (const [index, { name, outline: expected }] of fields.entries()) {
    const field = `field${index}`;
    const quote = alternativesOf(expected).some(takesText) ? '"' : "";
    // A name enters the code only as a JSON string.
    reads.push(`${field} = value[${JSON.stringify(name)}]`);
    tests.push(`${quote ? "isPlainText" : "isBare"}(${field})`);
    pieces.push(JSON.stringify(`${text}${index > 0 ? "," : ""}${JSON.stringify(name)}:${quote}`), field);
    text = quote;
  }
  const code = `return (value) => {
    if (typeof value !== "object" || value === null || "toJSON" in value) return JSON.stringify(value);
    let count = 0;
    for (const key in value)
      if (key !== names[count++] || !Object.prototype.hasOwnProperty.call(value, key)) return JSON.stringify(value);
    if (count !== ${fields.length}) return JSON.stringify(value);
    const ${reads.join(", ")};
    return Object.getPrototypeOf(value) === Object.prototype && ${tests.join(" && ")}
      ? ${pieces.join(" + ")} + ${JSON.stringify(`${text}}`)}
      : JSON.stringify(value);
  };`;
  return generate(code, { names: fields.map(({ name }) => name), isPlainText, isBare });
}

function takesText(outline: Outline): boolean {
  return outline.kind === "literal"
    ? outline.values.some((each) => typeof each === "string")
    : outline.kind === "string";
}

function isPlainText(value: unknown): boolean {
  return typeof value === "string" && !NEEDS_ESCAPE.test(value);
}

/** Its JSON is what `+` makes of it. */
function isBare(value: unknown): boolean {
  return Number.isFinite(value) || typeof value === "boolean" || value === null;
}
