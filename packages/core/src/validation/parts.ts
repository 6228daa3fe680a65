import type { StandardSchemaV1 } from "@standard-schema/spec";
import { RequestView } from "../recognition/request.js";
import type { SchemaResult } from "../schemas/issues.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { type Fields, isObjectLike, isPlainObject, own } from "../support/values.js";
import { alternativesOf } from "./fit.js";
import { jsonValidatorOf, textValidatorOf } from "./input.js";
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

/** Gives all the request's headers, with what the schema made of its own in both its spelling and lower case. */
export function headersValidator(schema: StandardSchemaV1): PartValidator {
  const { validate } = textValidatorOf(schema);
  const { fields, isOpen } = fieldsOf(schema);
  const named = fields.map(({ name, outline }) => ({
    name,
    header: name.toLowerCase(),
    isList: alternativesOf(outline).every(({ kind }) => kind === "list"),
  }));

  function merge(headers: Fields, parsed: unknown): Fields {
    const merged: Record<string, unknown> = { ...headers, ...(parsed as object) };
    for (const { name, header } of isObjectLike(parsed) ? named : []) {
      if (name in (parsed as object)) merged[header] = merged[name];
      else if (merged[header] === "") delete merged[header];
    }
    return merged;
  }

  return ({ headers }) => {
    const input: Record<string, unknown> = isOpen ? { ...headers } : {};
    for (const { header } of isOpen ? named : []) delete input[header];
    for (const { name, header, isList } of named) {
      const value = own(headers, header);
      if (value === undefined) continue;
      // HTTP writes a list with commas, and joins repeated headers that way too.
      input[name] = isList && typeof value === "string" && value ? value.split(",").map((item) => item.trim()) : value;
    }
    return andThen(validate(input), (result) => (result.issues ? result : { value: merge(headers, result.value) }));
  };
}

export function bodyValidator(schema: StandardSchemaV1): PartValidator {
  const isFile = isFileSchema(schema);
  const validateJson = jsonValidatorOf(schema).validate;
  return (_, body, isForm) => {
    if (!isForm) return validateJson(body);
    // Made at the first form, so that a JSON API does not compile each schema twice.
    return textValidatorOf(schema).validate(isFile && isPlainObject(body) ? onlyFileIn(body) : body);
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

/** The fields that a schema names. It is open if it may read other keys too. */
function fieldsOf(schema: StandardSchemaV1): { fields: Field[]; isOpen: boolean } {
  const objects = alternativesOf(outlineOf(schema)).map((each) => (each.kind === "object" ? each.inner() : undefined));
  return {
    fields: objects.flatMap((object) => object?.fields ?? []),
    isOpen: objects.some((object) => !object || object.rest),
  };
}
