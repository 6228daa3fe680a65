import type { FieldError } from "../support/errors.js";
import type { MaybePromise } from "../support/promises.js";
import type { RouteSchema } from "../support/schema.js";
import type { SchemaResult } from "../support/schemas/issues.js";
import { memoize } from "../support/schemas/memoize.js";
import type { Fields } from "../support/values.js";
import { Failures } from "./failures.js";
import { textValidatorOf } from "./input.js";
import { bodyValidator, headersValidator, paramsValidator } from "./parts.js";

type PartName = FieldError["in"];

/** What the schemas of a route gave, and their errors if there were any. */
export type CheckedRequest = Record<PartName, unknown> & { failures: Failures | undefined };

/** The request as the route's middleware left it. */
interface View {
  readonly params: Fields;
  readonly query: unknown;
  readonly headers: Fields;
}

interface Part {
  readonly name: PartName;
  check(view: View, body: unknown, isForm: boolean): MaybePromise<SchemaResult>;
}

/** Runs the schemas one after another, and all of them even if one fails. Waits only where one has to. */
export function checkRequest(
  schema: RouteSchema,
  view: View,
  body: unknown,
  isForm: boolean,
): MaybePromise<CheckedRequest> {
  const checked = { params: undefined, query: undefined, headers: undefined, body: undefined, failures: undefined };
  return checkParts(partsOf(schema), view, body, isForm, checked);
}

function checkParts(
  parts: readonly Part[],
  view: View,
  body: unknown,
  isForm: boolean,
  checked: CheckedRequest,
): MaybePromise<CheckedRequest> {
  for (let index = 0; index < parts.length; index++) {
    const { name, check } = parts[index] as Part;
    const result = check(view, body, isForm);
    if (result instanceof Promise)
      return result.then((done) => checkParts(parts.slice(index + 1), view, body, isForm, note(checked, name, done)));
    note(checked, name, result);
  }
  return checked;
}

function note(checked: CheckedRequest, name: PartName, result: SchemaResult): CheckedRequest {
  if (result.issues) checked.failures = (checked.failures ?? new Failures()).add(name, result.issues);
  else checked[name] = result.value;
  return checked;
}

const partsOf = memoize(({ params, query, headers, body }: RouteSchema): Part[] => {
  const parts: Part[] = [];
  if (params) {
    const validate = paramsValidator(params);
    parts.push({ name: "params", check: (view) => validate(view.params) });
  }
  if (query) {
    const validate = textValidatorOf(query);
    parts.push({ name: "query", check: (view) => validate(view.query) });
  }
  if (headers) {
    const validate = headersValidator(headers);
    parts.push({ name: "headers", check: (view) => validate(view.headers) });
  }
  if (body) {
    const validate = bodyValidator(body);
    parts.push({ name: "body", check: (_, value, isForm) => validate(value, isForm) });
  }
  return parts;
});
