// Calls a function from Fastify's `validatorCompiler` as Fastify would, and gives its outcome as a Standard Schema does.
import type { FastifySchemaCompiler, FastifySchemaValidationError } from "fastify";
import {
  type DetailedIssue,
  isObjectLike,
  isPlainObject,
  isThenable,
  pointerKeys,
  type RequestPart,
  type SchemaResult,
  type Validate,
} from "#core";

type Compiled = ReturnType<FastifySchemaCompiler<unknown>>;
type ValidationError = Partial<FastifySchemaValidationError>;

/** Fastify's names for the parts of a request. */
export const FASTIFY_PARTS = { params: "params", query: "querystring", headers: "headers", body: "body" } as const;

export function validatorFrom(compiled: Compiled, part: RequestPart): Validate {
  // Ajv coerces the value as a whole by assigning to its parent. Other validators may take options in that place.
  const isAjv = "schemaEnv" in compiled;

  function refuse(reason: unknown): SchemaResult {
    const validation = errorsIn(reason);
    const details = { validation, validationContext: FASTIFY_PARTS[part] };
    return { issues: validation.map((error) => toIssue(error, details)) };
  }

  function refuseRejection(reason: unknown): SchemaResult {
    const { statusCode = 400 } = Object(reason);
    if (statusCode !== 400) throw reason;
    return refuse(reason);
  }

  return (input) => {
    // Validators coerce, fill in and remove in place. Hooks, and the next route if this one passes, must not see that.
    const parent = { value: deepCopy(input) };
    const data = parent.value ?? null;
    const outcome: unknown = isAjv
      ? Reflect.apply(compiled, undefined, [data, { parentData: parent, parentDataProperty: "value" }])
      : compiled(data);

    if (isThenable(outcome)) {
      // An async validator may resolve to the data, whose own `value` or `error` field is the client's to choose.
      return Promise.resolve(outcome).then((settled) => {
        if (settled === false && !isAjv) return refuse(compiled.errors);
        const error = settled !== data && isObjectLike(settled) ? settled.error : undefined;
        return error instanceof Error ? refuse(error) : parent;
      }, refuseRejection);
    }
    if (outcome === false) return refuse(compiled.errors);
    if (!isObjectLike(outcome)) return parent;
    if (outcome.error) return refuse(outcome.error);
    return "value" in outcome ? { value: outcome.value } : parent;
  };
}

/** A validator gives a list of errors, or one Error that may hold such a list. */
function errorsIn(reason: unknown): ValidationError[] {
  const { validation, errors } = Object(reason);
  const listed = [reason, validation, errors].find((each) => Array.isArray(each) && each.length > 0);
  return listed ?? [{ instancePath: "", message: reason instanceof Error ? reason.message : "is not valid" }];
}

function toIssue(
  { instancePath = "", params, message }: ValidationError,
  details: DetailedIssue["details"],
): DetailedIssue {
  const path = pointerKeys(instancePath);
  // Ajv reports a missing or a surplus field at the object that holds it.
  const field = params?.missingProperty ?? params?.additionalProperty;
  return { message: message ?? "is not valid", path: typeof field === "string" ? [...path, field] : path, details };
}

/** Copies plain objects and lists, and keeps files. It does not recurse, since a body may be nested very deeply. */
function deepCopy(value: unknown): unknown {
  const root: Record<string, unknown> = { value };
  const pending = [root];
  for (let holder = pending.pop(); holder; holder = pending.pop()) {
    for (const key of Object.keys(holder)) {
      const item = holder[key];
      if (!Array.isArray(item) && !isPlainObject(item)) continue;
      holder[key] = Array.isArray(item) ? [...item] : { ...item };
      pending.push(holder[key] as Record<string, unknown>);
    }
  }
  return root.value;
}
