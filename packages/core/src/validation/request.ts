import type { RequestView } from "../recognition/request.js";
import type { SchemaResult } from "../schemas/issues.js";
import type { MaybePromise } from "../support/promises.js";
import { isSchema, type RequestPart, type RequestSchemas } from "../support/schema.js";
import { Failures } from "./failures.js";
import { headersValidator } from "./headers.js";
import type { JsonSchemaCompiler } from "./json-schema-compiler.js";
import { bodyValidator, type PartValidator, paramsValidator, queryValidator } from "./parts.js";

/** What the schemas of a route gave, and their errors if there were any. */
export type CheckedRequest = Record<RequestPart, unknown> & { failures: Failures | undefined };

export interface PartCheck {
  readonly name: RequestPart;
  readonly check: PartValidator;
}

/** In the order that they run. */
const VALIDATORS = [
  ["params", paramsValidator],
  ["query", queryValidator],
  ["headers", headersValidator],
  ["body", bodyValidator],
] as const;

/** A check for each part that has a schema. `compiler` is set wherever one is a JSON Schema, or start-up would have failed. */
export function partsOf(schemas: RequestSchemas, compiler?: JsonSchemaCompiler): PartCheck[] {
  return VALIDATORS.flatMap(([name, validatorFor]) => {
    const schema = schemas[name];
    if (!schema) return [];
    return {
      name,
      check: isSchema(schema) ? validatorFor(schema) : (compiler as JsonSchemaCompiler).request(schema, name),
    };
  });
}

/** Runs the schemas one after another, and all of them even if one fails. Waits only where one has to. */
export function checkRequest(
  parts: readonly PartCheck[],
  view: RequestView,
  body: unknown,
  isForm: boolean,
  checked: CheckedRequest = {
    params: undefined,
    query: undefined,
    headers: undefined,
    body: undefined,
    failures: undefined,
  },
): MaybePromise<CheckedRequest> {
  for (let index = 0; index < parts.length; index++) {
    const { name, check } = parts[index] as PartCheck;
    const result = check(view, body, isForm);
    if (result instanceof Promise) return checkRestAfter(result, parts.slice(index), view, body, isForm, checked);
    record(checked, name, result);
  }
  return checked;
}

/** `pending` is the result of the first part. This is a separate function because a closure in the loop slows every call. */
function checkRestAfter(
  pending: Promise<SchemaResult>,
  [first, ...rest]: readonly PartCheck[],
  view: RequestView,
  body: unknown,
  isForm: boolean,
  checked: CheckedRequest,
): Promise<CheckedRequest> {
  return pending.then((result) =>
    checkRequest(rest, view, body, isForm, record(checked, (first as PartCheck).name, result)),
  );
}

function record(checked: CheckedRequest, name: RequestPart, result: SchemaResult): CheckedRequest {
  if (result.issues) checked.failures = (checked.failures ?? new Failures()).add(name, result.issues);
  else checked[name] = result.value;
  return checked;
}
