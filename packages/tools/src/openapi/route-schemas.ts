import type { StandardSchemaV1 } from "@standard-schema/spec";
import { alternativesOf, isFileSchema, isOptionalSchema, mayHold, outlineOf, own, type Route } from "#core";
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
  /** By status. An answer without a body has no media type. */
  readonly responses: Record<string, Content>;
}

const JSON_TYPE = "application/json";
const TEXT = { type: "string" };
const FIELD_ERROR = {
  type: "object",
  properties: { in: { enum: ["params", "query", "headers", "body"] }, field: TEXT, message: TEXT },
};
const PROBLEM = {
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
  route: Route,
  captures: readonly OwnedCapture[],
  components: Components,
  warn: Warn,
): RouteSchemas {
  const { schema = {} } = route;
  const about =
    (what: string): Warn =>
    (problem) =>
      warn(`${what} ${problem}`);
  const fieldsIn = (part: "params" | "query" | "headers"): JsonField[] => {
    const warnOfPart = about(`its ${part} schema`);
    if (!schema[part]) return [];
    const fields = flatten(components.convert(schema[part], "input", warnOfPart), components, warnOfPart);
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
  const body = schema.body && describeBody(schema.body, components, about("its body schema"));

  const responses: Record<string, Content> = {};
  for (const [key, each] of Object.entries(route.responses?.schemas ?? {})) {
    const content =
      each === null || key === "204" ? {} : describeAnswer(each, components, about("its response schema"));
    responses[key === "2XX" && !responses[200] ? 200 : key] = content;
  }
  if (schema.params || schema.query || schema.headers || schema.body)
    responses[400] = { ...responses[400], "application/problem+json": components.define("ValidationProblem", PROBLEM) };
  return { params, query, headers, body, responses };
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

function describeBody(body: StandardSchemaV1, components: Components, warn: Warn): RouteSchemas["body"] {
  const schema = components.convert(body, "input", warn);
  return {
    mediaType: mayHold(outlineOf(body), ["file"]) ? "multipart/form-data" : JSON_TYPE,
    schema: isFileSchema(body) ? { type: "object", properties: { file: schema }, required: ["file"] } : schema,
    required: !isOptionalSchema(body),
  };
}

/** The media type follows from what the handler returns: a string is sent as text, and a file as its bytes. */
function describeAnswer(response: StandardSchemaV1, components: Components, warn: Warn): Content {
  const schema = components.convert(response, "output", warn);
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
