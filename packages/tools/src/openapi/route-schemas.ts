import { type Contract, mayNotFind, type Route } from "#core";
import {
  alternativesOf,
  isFileSchema,
  isOptionalSchema,
  mayHold,
  outlineOf,
  own,
  type Schema,
  successKeysOf,
} from "#core/tooling";
import { fieldsOf, type JsonField, type JsonSchema } from "../json-schema.js";
import type { Components, Warn } from "./components.js";
import { combine, constraintSchema } from "./constraint-schema.js";

/** Schemas by media type. */
export type Content = Record<string, JsonSchema>;

/** A param or glob of a path, with the route or mount whose pattern has it. */
export interface OwnedCapture {
  readonly name: string;
  readonly owner: Route;
}

/** What one route takes and gives. */
export interface RouteSchemas {
  /** One for each capture, in order. */
  readonly params: JsonField[];
  readonly query: JsonField[];
  readonly headers: JsonField[];
  readonly body: { readonly mediaType: string; readonly schema: JsonSchema; readonly required: boolean } | undefined;
  /** The body's further media types, which only `fastify.schema` can have. */
  readonly otherBodies: Content;
  /** By status. An answer without a body has no media type. */
  readonly responses: Record<string, Content>;
  /** Whether `responses` says what a successful answer is. A scope's errors alone do not. */
  readonly describesSuccess: boolean;
}

const JSON_TYPE = "application/json";
const BODYLESS_STATUSES = [204, 205, 304];
const TEXT = { type: "string" };
const FIELD_ERROR = {
  type: "object",
  properties: { in: { enum: ["params", "query", "headers", "body"] }, field: TEXT, message: TEXT },
};
/** The body of the 400 for invalid input. */
export const PROBLEM = {
  type: "object",
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: "integer" },
    detail: TEXT,
    errors: { type: "array", items: FIELD_ERROR },
    errorCount: { type: "integer" },
  },
};

export function schemasOfRoute(
  contract: Contract,
  captures: readonly OwnedCapture[],
  components: Components,
  warn: Warn,
): RouteSchemas {
  const { request, fastifyRequest, fastifyBodies } = contract;
  const about =
    (what: string): Warn =>
    (problem) =>
      warn(`${what} ${problem}`);
  const fieldsIn = (part: "params" | "query" | "headers"): JsonField[] => {
    const warnOfPart = about(`its ${part} schema`);
    const schema = convertAll([fastifyRequest[part], request[part]], components, warnOfPart);
    if (!schema) return [];
    const fields = flatten(schema, components, warnOfPart);
    if (!fields) warnOfPart("is no plain object schema, so its fields are left out");
    return fields ?? [];
  };

  const declared = fieldsIn("params");
  const params = captures.map(({ name, owner }, index): JsonField => {
    const constraint = own(owner.segments, name)?.declared;
    // Of two params with one name, the handler and its schema see the inner one.
    const isVisible = captures.findLastIndex((capture) => capture.name === name) === index;
    const field = isVisible ? declared.find((each) => each.name === name) : undefined;
    const fromConstraint = constraintSchema(constraint, components, about(`the constraint on ${name}`));
    return { name, required: true, schema: combine(fromConstraint, field?.schema) };
  });
  const query = fieldsIn("query");
  const headers = fieldsIn("headers");
  const bodies = describeBodies(request.body, fastifyBodies, components, about("its body schema"));
  const responses = describeAnswers(contract, components, about("its response schema"));
  return { params, query, headers, ...bodies, responses, describesSuccess: describesSuccess(contract) };
}

/** Input must fit both `fastify.schema` and `schema`, where a route has the two. */
function convertAll(
  schemas: readonly (Schema | undefined)[],
  components: Components,
  warn: Warn,
): JsonSchema | undefined {
  const allOf = schemas.flatMap((schema) => (schema ? [components.convert(schema, "input", warn)] : []));
  return allOf.length > 1 ? { allOf } : allOf[0];
}

function describeAnswers(contract: Contract, components: Components, warn: Warn): RouteSchemas["responses"] {
  const { request, responses: declared, fastifyResponses, invalidInput } = contract;
  const contentOf = (schema: Schema | null | undefined): Content =>
    schema ? describeAnswer(schema, components, warn) : {};
  const responses: Record<string, Content> = {};
  for (const [key, schema] of Object.entries(declared?.schemas ?? {}))
    responses[key === "2XX" && !responses[200] ? 200 : key] = contentOf(schema);
  // Fastify's serializer runs last, so its schema says what arrives.
  for (const [key, { [JSON_TYPE]: json, ...others }] of Object.entries(fastifyResponses)) {
    const content = contentOf(json);
    for (const [type, schema] of Object.entries(others)) content[type] = components.convert(schema, "output", warn);
    responses[key] = content;
  }
  for (const status of BODYLESS_STATUSES) if (responses[status]) responses[status] = {};

  // In a document, a status hides its class and `default`, whose bodies the route can still send with that status.
  function add(status: number, content: Content): void {
    const inherited = responses[status] ?? responses["4XX"] ?? responses.default;
    responses[status] = { ...inherited, ...content };
  }
  // A thrown error's body is the host's or the app's, and so is the status of a thrown failure.
  if (mayNotFind(contract)) add(404, {});
  if (invalidInput === "answer" && Object.keys(request).length > 0)
    add(400, { "application/problem+json": components.define("ValidationProblem", PROBLEM) });
  return responses;
}

function describesSuccess({ responses, fastifyResponses }: Contract): boolean {
  if (responses && (responses.defaultCoversSuccess || successKeysOf(responses).length > 0)) return true;
  return Object.keys(fastifyResponses).some((key) => key.startsWith("2") || key === "default");
}

/** Parameters are listed one by one, so the members of a union or an intersection are merged. */
function flatten(schema: JsonSchema, components: Components, warn: Warn): JsonField[] | undefined {
  const resolved = components.resolve(schema);
  const members = (resolved.allOf ?? resolved.anyOf ?? resolved.oneOf) as JsonSchema[] | undefined;
  if (!members || resolved.properties) return fieldsOf(resolved);
  const lists = members.filter(({ type }) => type !== "null").map((member) => flatten(member, components, warn));
  if (lists.includes(undefined)) return undefined;
  if (!resolved.allOf && lists.length > 1) warn("is a union, and which of its fields go together is left out");

  const all = lists.flat() as JsonField[];
  return [...new Set(all.map(({ name }) => name))].map((name) => {
    const namesakes = all.filter((field) => field.name === name);
    const schemas = [...new Map(namesakes.map((field) => [JSON.stringify(field.schema), field.schema])).values()];
    const needed = namesakes.filter(({ required }) => required).length;
    return {
      name,
      schema: schemas.length > 1 ? { [resolved.allOf ? "allOf" : "anyOf"]: schemas } : (schemas[0] as JsonSchema),
      required: resolved.allOf ? needed > 0 : needed === lists.length,
    };
  });
}

function describeBodies(
  declared: Schema | undefined,
  ofFastify: Contract["fastifyBodies"],
  components: Components,
  warn: Warn,
): Pick<RouteSchemas, "body" | "otherBodies"> {
  const [first, ...others] = Object.entries(ofFastify).map(([mediaType, each]) => ({
    mediaType,
    schema: convertAll([each, declared], components, warn) as JsonSchema,
    required: true,
  }));
  return {
    body: first ?? (declared && describeBody(declared, components, warn)),
    otherBodies: Object.fromEntries(others.map(({ mediaType, schema }) => [mediaType, schema])),
  };
}

function describeBody(given: Schema, components: Components, warn: Warn): RouteSchemas["body"] {
  const body = components.asStandard(given);
  const schema = components.convert(given, "input", warn);
  const hasFile =
    mayHold(outlineOf(body), ["file"]) || fieldsOf(components.resolve(schema))?.some((field) => isFile(field.schema));
  return {
    mediaType: hasFile ? "multipart/form-data" : JSON_TYPE,
    schema: isFileSchema(body) ? { type: "object", properties: { file: schema }, required: ["file"] } : schema,
    required: !isOptionalSchema(body),
  };
}

/** OpenAPI 3.1 writes raw bytes as a media type with no JSON type. */
function isFile({ type, contentMediaType, items }: JsonSchema): boolean {
  return type === "array" ? isFile(Object(items)) : type === undefined && contentMediaType !== undefined;
}

/** The media type follows from what the handler returns: a string is sent as text, and a file as its bytes. */
function describeAnswer(given: Schema, components: Components, warn: Warn): Content {
  const response = components.asStandard(given);
  const schema = components.convert(given, "output", warn);
  const content: Content = {};
  const { type, contentMediaType } = components.resolve(schema);
  for (const outline of alternativesOf(outlineOf(response))) {
    const kinds = outline.kind === "literal" ? outline.values.map((value) => typeof value) : [outline.kind];
    for (const kind of kinds) {
      if (kind === "file") content[String(contentMediaType ?? "*/*")] = schema;
      else if (kind === "string" || (kind === "any" && type === "string"))
        content["text/plain"] = type === "string" ? schema : { ...TEXT };
      else content[JSON_TYPE] = schema;
    }
  }
  if (outlineOf(response).kind === "nullable") content[JSON_TYPE] = schema;
  return content;
}
