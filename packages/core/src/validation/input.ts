import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { SchemaResult, Validate } from "../schemas/issues.js";
import { createValidator } from "../schemas/validator.js";
import { definitionOf, isUntyped, mayContain, typeNameOf, zodVersionOf } from "../schemas/zod-tree.js";
import { runsUserCode } from "../schemas/zod4.js";
import { memoize } from "../support/memoize.js";
import { retryingWithoutBlanks } from "./blanks.js";
import { convertingByIssues } from "./by-issues.js";
import { convert, type Encoding } from "./convert.js";
import { alternativesOf, distanceOf, mayHold } from "./fit.js";
import { outlineOf } from "./outline.js";

type Converter = (value: unknown) => unknown;

/** A stack overflow on input that is nested deeper than this is the input's fault. */
const DEEP_NESTING = 100;

/** `validate` converts its input first. `validateConverted` is for a caller that has done so. */
export interface InputValidator {
  readonly validate: Validate;
  readonly validateConverted: Validate;
}

/** Validates values that arrived as text: params, queries, headers and forms. */
export const textValidatorOf: (schema: StandardSchemaV1) => InputValidator = memoize((schema) =>
  create(schema, "text"),
);

/** Validates a JSON body, or any other that is no form. */
export const jsonValidatorOf: (schema: StandardSchemaV1) => InputValidator = memoize((schema) =>
  create(schema, "json"),
);

/** Whether a request may leave this part out. It is false where only running the schema could tell. */
export function isOptionalSchema(schema: StandardSchemaV1): boolean {
  const outline = outlineOf(schema);
  const type = zodVersionOf(schema) ? typeNameOf(schema) : (schema as { type?: unknown }).type;
  if (outline.kind === "any") return type === "any" || type === "unknown";
  return distanceOf(outline, undefined) === 0;
}

function create(schema: StandardSchemaV1, encoding: Encoding): InputValidator {
  const converterFor = (each: StandardSchemaV1): Converter | undefined => {
    const outline = outlineOf(each);
    const hasWork = encoding === "text" || mayHold(outline, ["date", "bigint"]);
    return hasWork ? (value) => convert(outline, value, encoding) : undefined;
  };
  const afterPreprocess = (each: StandardSchemaV1): Converter => converterFor(each) ?? ((value) => value);
  const plain = createValidator(schema, { afterPreprocess, compiles: true });
  const typed = isOutlined(schema) ? plain : convertingByIssues(plain, encoding);
  const run = encoding === "text" ? retryingWithoutBlanks(typed, outlineOf(schema)) : typed;
  const validatorWith =
    (converter: Converter | undefined): Validate =>
    (input) => {
      try {
        const result = run(converter ? converter(input) : input);
        return result instanceof Promise ? result.catch((error) => refuseIfTooDeep(error, input)) : result;
      } catch (error) {
        return refuseIfTooDeep(error, input);
      }
    };
  return { validate: validatorWith(converterFor(schema)), validateConverted: validatorWith(undefined) };
}

/** Whether the outline shows every type that the schema expects. If not, conversion must also go by its issues. */
function isOutlined(schema: StandardSchemaV1): boolean {
  if (!zodVersionOf(schema)) return !mayHold(outlineOf(schema), ["any"]);
  return !mayContain(schema, hidesExpectations) || !mayHold(outlineOf(schema), ["any"]);
}

/** Whether a zod schema may say that it expected a type which its outline does not show. */
function hidesExpectations(schema: StandardSchemaV1): boolean {
  const type = typeNameOf(schema);
  if (type === "union") return alternativesOf(outlineOf(schema)).some(({ kind }) => kind === "any");
  if (type === "effects") return isUntyped(definitionOf(schema).schema as StandardSchemaV1);
  return type === "custom" || (isUntyped(schema) && runsUserCode(schema));
}

/** Deeply nested input overflows the stack of a recursive schema. That becomes an issue; any other error is rethrown. */
function refuseIfTooDeep(error: unknown, input: unknown): SchemaResult {
  if (!(error instanceof RangeError)) throw error;
  let level = new Set([input]);
  for (let depth = 0; depth < DEEP_NESTING; depth++) {
    const next = new Set<unknown>();
    for (const value of level)
      for (const item of Object.values(value ?? {})) if (typeof item === "object" && item) next.add(item);
    if (next.size === 0) throw error;
    level = next;
  }
  return { issues: [{ message: "The value is nested too deeply" }] };
}
