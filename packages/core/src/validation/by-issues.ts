import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaResult, Validate } from "../schemas/issues.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import type { Encoding } from "./convert.js";
import { hasOnlyIndexes, itemsOf } from "./indexes.js";
import { copyTree, placeOf } from "./issue-paths.js";
import { parseLiteral, parseScalar, SCALAR_KINDS, type ScalarKind } from "./scalars.js";

/** `a=1` for a list of numbers takes two rounds, to `["1"]` and then to `[1]`. A union may need a third. */
const ROUNDS = 3;

/**
 * For schemas whose types cannot be read beforehand. Where an issue says that a number, a boolean, a date
 * or a list was expected, and the text spells one, the schema is run again with that.
 */
export function convertingByIssues(validate: Validate, encoding: Encoding): Validate {
  function retry(root: { value: unknown }, result: SchemaResult, rounds: number): MaybePromise<SchemaResult> {
    if (!result.issues || rounds === 0) return result;
    const changes = result.issues.filter((issue) => convertAt(root, issue, encoding));
    if (changes.length === 0) return result;
    return andThen(validate(root.value), (next) => retry(root, next, rounds - 1));
  }
  return (input) =>
    andThen(validate(input), (result) => (result.issues ? retry({ value: copyTree(input) }, result, ROUNDS) : result));
}

function convertAt(root: { value: unknown }, issue: StandardSchemaV1.Issue, encoding: Encoding): boolean {
  const place = placeOf(root, issue);
  if (!place) return false;
  const { holder, key, value: given } = place;
  if (encoding === "text" && expectedType(issue) === "array" && hasOnlyIndexes(given)) {
    holder[key] = itemsOf(given, 0);
    return true;
  }
  const isRepeated = encoding === "text" && Array.isArray(given);
  const text = isRepeated ? given.at(-1) : given;
  if (typeof text !== "string") return false;
  const value = expectedValue(text, issue);
  if (value === undefined || value === given || (isRepeated && Array.isArray(value))) {
    // An empty field is absent. If the schema needs it, the next run says so.
    return (
      encoding === "text" &&
      text === "" &&
      !Array.isArray(holder) &&
      expectedScalar(issue) !== undefined &&
      delete holder[key]
    );
  }
  if (encoding === "json" && !(value instanceof Date) && typeof value !== "bigint") return false;
  holder[key] = value;
  return true;
}

function expectedType(issue: object): string {
  return String((issue as { expected?: unknown }).expected).toLowerCase();
}

function expectedScalar(issue: object): ScalarKind | undefined {
  const type = expectedType(issue);
  return type === "int" ? "number" : SCALAR_KINDS.find((kind) => kind === type);
}

function expectedValue(text: string, issue: object): unknown {
  const { values, errors } = issue as { values?: unknown; errors?: unknown };
  // A union reports what each of its members expected.
  if (Array.isArray(errors))
    return errors
      .flat()
      .map((inner) => expectedValue(text, inner))
      .find((value) => value !== undefined && value !== text);
  if (Array.isArray(values)) return parseLiteral(values, text);
  const scalar = expectedScalar(issue);
  if (scalar) return parseScalar(scalar, text);
  if (expectedType(issue) === "array") return [text];
  return expectedType(issue) === "string" ? text : undefined;
}
