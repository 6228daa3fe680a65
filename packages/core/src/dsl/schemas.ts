// Reads the `schema` option of routes and scopes.
import { type ResponseSchema, type Responses, successKeysOf } from "../route/responses.js";
import { badOption } from "../support/options.js";
import { isJsonSchema, isSchema, type RequestSchemas, type Schema } from "../support/schema.js";
import { didYouMean } from "../support/suggest.js";
import { type Fields, isPlainObject, show } from "../support/values.js";

export const SCHEMA_PARTS = ["params", "query", "headers", "body", "response"];

const STATUS_KEY = /^(?:[2-5](?:\d\d|XX|xx)|default)$/;

export interface DeclaredSchemas {
  readonly request: RequestSchemas | undefined;
  readonly responses: Responses | undefined;
}

export function readRouteSchema(given: unknown): DeclaredSchemas {
  if (given === undefined) return { request: undefined, responses: undefined };
  const { response, ...request } = readParts(given);
  for (const [part, schema] of Object.entries(request)) if (!isAnySchema(schema)) throw notASchema(part, schema);
  return {
    request: Object.keys(request).length > 0 ? request : undefined,
    responses: response === undefined ? undefined : readResponses(response, true),
  };
}

/** Each route has inputs and a success of its own, so a scope, resource or mount declares only the other statuses. */
export function readScopeSchema(given: unknown): Responses | undefined {
  if (given === undefined) return undefined;
  const { response, ...request } = readParts(given);
  const responses = response === undefined ? undefined : readResponses(response, false);
  const [part] = Object.keys(request);
  const hasSuccess = responses !== undefined && successKeysOf(responses).length > 0;
  if (part === undefined && !hasSuccess) return responses;
  const subject = part === undefined ? "The schema of a 2xx answer" : `schema.${part}`;
  throw badOption(
    `${subject} belongs on a route, or by action on a resource: schema: { create: { … } }. Many routes share only the schemas of other statuses: schema: { response: { 401: problem } }.`,
  );
}

function readParts(given: unknown): Fields {
  if (!isPlainObject(given) || isAnySchema(given)) {
    throw badOption(
      "A schema must say which part it is for. Write schema: { body: … }, or params, query, headers or response.",
    );
  }
  const stray = Object.keys(given).find((part) => !SCHEMA_PARTS.includes(part));
  if (stray !== undefined) throw badOption(`A schema has no part "${stray}".${didYouMean(stray, SCHEMA_PARTS)}`);
  return Object.fromEntries(Object.entries(given).filter(([, schema]) => schema !== undefined));
}

function readResponses(response: unknown, isOfRoute: boolean): Responses {
  if (isAnySchema(response)) return { schemas: { "2XX": response }, defaultCoversSuccess: false };
  if (!isPlainObject(response)) throw notASchema("response", response);
  const schemas: Record<string, ResponseSchema> = {};
  for (const [key, schema] of Object.entries(response)) {
    if (!STATUS_KEY.test(key)) {
      throw badOption(
        `schema.response has the key ${show(key)}. Give a Standard Schema, or one for each status from 200 to 599, "4XX", "5XX" or default.`,
      );
    }
    if (schema === undefined) continue;
    if (schema !== null && !isAnySchema(schema)) throw notASchema(`response.${key}`, schema);
    schemas[key.replace("xx", "XX")] = schema;
  }
  return { schemas, defaultCoversSuccess: isOfRoute && "default" in schemas };
}

function isAnySchema(value: unknown): value is Schema {
  return isSchema(value) || isJsonSchema(value);
}

function notASchema(place: string, value: unknown): Error {
  return badOption(
    `schema.${place} is ${show(value)}. Give a Standard Schema, such as z.object({ … }), or on Fastify a JSON Schema that has a "type".`,
  );
}
