import type { StandardSchemaV1 } from "@standard-schema/spec";
import { RequestView } from "../recognition/request.js";
import type { SchemaResult } from "../schemas/issues.js";
import type { MaybePromise } from "../support/promises.js";
import { type Fields, isPlainObject } from "../support/values.js";
import { alternativesOf } from "./fit.js";
import { isOptionalSchema, jsonValidatorOf, textValidatorOf } from "./input.js";
import { type Field, outlineOf } from "./outline.js";
import { queryReader } from "./query-reader.js";

/** Runs the schema of one part of a request. `view` is the request as the route's middleware left it. */
export type PartValidator = (view: RequestView, body: unknown, isForm: boolean) => MaybePromise<SchemaResult>;

/** Leaves out the params that routing adds, unless the schema names them, so that a strict schema can pass. */
export function paramsValidator(schema: StandardSchemaV1): PartValidator {
  const { validate } = textValidatorOf(schema);
  const { shape, entries } = schema as { shape?: unknown; entries?: unknown };
  const listed = [shape, entries].find(isPlainObject);
  const { fields, isOpen } = fieldsOf(schema);
  const names = listed ? Object.keys(listed) : isOpen ? undefined : fields.map(({ name }) => name);
  return ({ params }) => {
    const input: Record<string, unknown> = {};
    for (const name of names ?? Object.keys(params).filter((key) => key !== "controller" && key !== "action"))
      if (Object.hasOwn(params, name)) input[name] = params[name];
    return validate(input);
  };
}

export function queryValidator(schema: StandardSchemaV1): PartValidator {
  const { validate, validateConverted } = textValidatorOf(schema);
  const read = queryReader(outlineOf(schema));
  return (view) => {
    const url = RequestView.urlOfUnreadQuery(view);
    const fields = url === undefined ? undefined : read?.(url);
    return fields ? validateConverted(fields) : validate(view.query);
  };
}

export function bodyValidator(schema: StandardSchemaV1): PartValidator {
  const isFile = isFileSchema(schema);
  const isOptional = isOptionalSchema(schema);
  const validateJson = jsonValidatorOf(schema).validate;
  return (_, body, isForm) => {
    if (!isForm) return validateJson(body);
    // A form whose boxes are all unticked has an empty body.
    const form = body ?? (isOptional ? undefined : {});
    // Made at the first form, so that a JSON API does not compile each schema twice.
    return textValidatorOf(schema).validate(isFile && isPlainObject(form) ? onlyFileIn(form) : form);
  };
}

/** A schema for one file, rather than for a form that holds one. */
export function isFileSchema(schema: StandardSchemaV1): boolean {
  return alternativesOf(outlineOf(schema)).every(({ kind }) => kind === "file");
}

function onlyFileIn(form: Fields): unknown {
  const files = Object.values(form).filter((value) => value instanceof Blob);
  return files.length > 1 ? form : files[0];
}

/** The fields that a schema names. `isOpen` is true if it may read other keys too, as a record does. */
export function fieldsOf(schema: StandardSchemaV1): { fields: Field[]; isOpen: boolean } {
  const objects = alternativesOf(outlineOf(schema)).map((each) => (each.kind === "object" ? each.inner() : undefined));
  return {
    fields: objects.flatMap((object) => object?.fields ?? []),
    isOpen: objects.some((object) => !object || object.rest),
  };
}
