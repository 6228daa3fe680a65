import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isObjectLike, isPlainObject } from "../support/values.js";

const DECIMAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const BOOLEANS = new Map([
  ...["true", "1", "on"].map((text) => [text, true] as const),
  ...["false", "0", "off"].map((text) => [text, false] as const),
]);

/** One round makes a list of a lone value, and the next converts its item. */
const ROUNDS = 2;

export function issuePath({ path = [] }: StandardSchemaV1.Issue): (string | number)[] {
  return path
    .map((step) => (typeof step === "object" ? step.key : step))
    .map((key) => (typeof key === "number" ? key : String(key)));
}

/**
 * Validates values that arrived as text: params, queries and forms. Where the schema says that it expected
 * a number, a boolean, a date or a list, and the text spells one, it is asked again with that.
 */
export async function validateText(
  schema: StandardSchemaV1,
  input: unknown,
): Promise<StandardSchemaV1.Result<unknown>> {
  let result = await schema["~standard"].validate(input);
  if (!result.issues) return result;
  const root = { value: copy(input) };
  for (let round = 0; round < ROUNDS && result.issues; round++) {
    const changes = result.issues.filter((issue) => convertAt(root, issue));
    if (changes.length === 0) break;
    result = await schema["~standard"].validate(root.value);
  }
  return result;
}

function copy(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copy);
  return isPlainObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]))
    : value;
}

function convertAt(root: object, issue: StandardSchemaV1.Issue): boolean {
  const keys = ["value", ...issuePath(issue)];
  const last = keys.pop() as string | number;
  const holder = keys.reduce<unknown>(
    (outer, key) => (isObjectLike(outer) && Object.hasOwn(outer, key) ? outer[key] : undefined),
    root,
  );
  const text = isObjectLike(holder) && Object.hasOwn(holder, last) ? holder[last] : undefined;
  const value = typeof text === "string" ? convert(text, issue) : undefined;
  if (value !== undefined) (holder as Record<string | number, unknown>)[last] = value;
  return value !== undefined;
}

function convert(text: string, issue: object): unknown {
  const { expected, values, errors } = issue as { expected?: unknown; values?: unknown; errors?: unknown };
  // A union reports what each of its members expected.
  if (Array.isArray(errors))
    return errors
      .flat()
      .map((inner) => convert(text, inner))
      .find((value) => value !== undefined);
  if (Array.isArray(values)) return values.find((value) => typeof value !== "string" && String(value) === text);
  switch (String(expected).toLowerCase()) {
    case "number":
    case "int":
      // An integer too large to hold would become another one.
      return DECIMAL.test(text) && (/[.e]/i.test(text) || Number.isSafeInteger(Number(text)))
        ? Number(text)
        : undefined;
    case "bigint":
      return /^-?\d+$/.test(text) ? BigInt(text) : undefined;
    case "boolean":
      return BOOLEANS.get(text);
    case "date":
      return /^\d{4}-\d\d-\d\d(?:T|$)/.test(text) ? new Date(text) : undefined;
    case "array":
      return [text];
    default:
      return undefined;
  }
}
