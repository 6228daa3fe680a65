import { STATUS_CODES } from "node:http";
import { type Contract, isSchema, type Route } from "#core";
import { isOptionalSchema } from "#core/tooling";
import type { JsonField, JsonSchema } from "../json-schema.js";
import type { Components, Warn } from "./components.js";
import { type Content, type OwnedCapture, type RouteSchemas, schemasOfRoute } from "./route-schemas.js";

/** The parameters, body and responses of a route on one of its paths. `names` are its `captures` as that path spells them. */
export function describeOperation(
  { route, contract }: { route: Route; contract: Contract },
  verb: string,
  { captures, names }: { captures: readonly OwnedCapture[]; names: readonly string[] },
  components: Components,
  warn: Warn,
): object {
  const schemas = schemasOfRoute(contract, captures, components, warn);
  const { params, query, headers, body, otherBodies } = schemas;
  const parameter = (place: string, { name, required, schema }: JsonField): object => {
    const { description, deprecated } = components.resolve(schema);
    return {
      name,
      in: place,
      required,
      schema,
      ...(!!description && { description }),
      ...(!!deprecated && { deprecated }),
    };
  };
  const parameters = [
    ...params.map((field, index) => ({ ...parameter("path", field), name: names[index] })),
    ...query.map((field) => ({ ...parameter("query", field), ...queryStyleOf(field, components, warn) })),
    ...headers.map((field) => parameter("header", field)),
  ];
  return {
    ...(parameters.length > 0 && { parameters }),
    ...(body && {
      requestBody: {
        required: body.required,
        content: mediaTypesOf({ [body.mediaType]: body.schema, ...otherBodies }),
      },
    }),
    responses: describeResponses(route, contract, verb, schemas),
  };
}

function queryStyleOf({ name, schema }: JsonField, components: Components, warn: Warn): object | undefined {
  const choices = choicesOf(schema, components);
  const isObject = ({ type }: JsonSchema): boolean => type === "object";
  if (choices.some(({ items }) => items && choicesOf(items as JsonSchema, components).some(isObject)))
    warn(`the query's ${name} is a list of objects, which OpenAPI has no way to write`);
  return choices.some(isObject) ? { style: "deepObject", explode: true } : undefined;
}

function choicesOf(schema: JsonSchema, components: Components): JsonSchema[] {
  const resolved = components.resolve(schema);
  const members = (resolved.anyOf ?? resolved.oneOf ?? resolved.allOf ?? []) as JsonSchema[];
  return [resolved, ...members.map((member) => components.resolve(member))];
}

function mediaTypesOf(content: Content): object {
  return Object.fromEntries(
    Object.entries(content).map(([type, schema]) => [type, { schema: structuredClone(schema) }]),
  );
}

function describeResponses(
  { target }: Route,
  { responses: declared }: Contract,
  verb: string,
  { responses: contents, describesSuccess }: RouteSchemas,
): object {
  const responses: Record<string, object> = {};
  const describe = (description: string, content: Content): object => ({
    description,
    ...(Object.keys(content).length > 0 && { content: mediaTypesOf(content) }),
  });
  for (const [status, content] of Object.entries(contents)) {
    const isProblem = "application/problem+json" in content && Object.keys(content).length === 1;
    const description = isProblem ? "The request does not fit the schema" : (STATUS_CODES[status] ?? "Response");
    responses[status] = describe(description, content);
  }
  // A response schema without a status holds for every 2xx answer, and a POST or PUT may answer 201 or 202.
  const lone = declared?.schemas["2XX"];
  if (lone && verb !== "GET" && verb !== "HEAD") responses["2XX"] ??= describe("Success", contents[200] as Content);
  // A handler that returns nothing answers 204.
  if (isSchema(lone) && isOptionalSchema(lone)) responses[204] = describe("No Content", {});
  if (target.kind === "handler" && target.redirects)
    responses[target.redirects] = { description: "Redirect", headers: { Location: { schema: { type: "string" } } } };
  // A scope's `default` is for errors, and must not seem to cover success.
  else if (!describesSuccess) responses[responses.default ? "2XX" : "default"] = { description: "Not described" };
  return responses;
}
