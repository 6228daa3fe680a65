import { STATUS_CODES } from "node:http";
import type { CapturePart, Route, RouteSchema } from "#core";
import { isRange, isSchema, listedValues, own, valuePatternOf } from "#core";
import type { JsonSchema } from "../json-schema.js";
import { fieldsOf } from "../json-schema.js";
import type { Listed } from "../listing.js";
import type { Components, Warn } from "./components.js";

export interface Parameter {
  name: string;
  readonly in: "path" | "query";
  readonly [field: string]: unknown;
}

export interface Operation {
  operationId?: string;
  parameters?: Parameter[];
  readonly [field: string]: unknown;
}

const TEXT = { type: "string" };
const FIELD_ERROR = {
  type: "object",
  properties: { in: { enum: ["params", "query", "body"] }, field: TEXT, message: TEXT },
};
const PROBLEM = {
  type: "object",
  properties: {
    type: TEXT,
    title: TEXT,
    status: { type: "integer" },
    detail: TEXT,
    errors: { type: "array", items: FIELD_ERROR },
  },
};

/** What a route takes and gives, on one spelling of its path that has `captures`. */
export function describeOperation(
  { route, mounts }: Listed,
  captures: readonly CapturePart[],
  components: Components,
  warn: Warn,
): Operation {
  const { schema = {}, record } = route;
  const about =
    (what: string): Warn =>
    (problem) =>
      warn(`${what} ${problem}`);
  const fieldsIn = (part: "params" | "query"): NonNullable<ReturnType<typeof fieldsOf>> => {
    if (!schema[part]) return [];
    const fields = fieldsOf(components.resolve(components.convert(schema[part], "input", about(`its ${part} schema`))));
    if (!fields) warn(`its ${part} schema is no plain object schema, so its fields are left out`);
    return fields ?? [];
  };

  const declared = fieldsIn("params");
  const parameters = [
    ...captures.map(({ name, type }): Parameter => {
      if (type === "glob") warn(`*${name} can span slashes, which a path parameter cannot`);
      const constraint = [route, ...mounts]
        .map(({ segments }) => own(segments, name)?.declared)
        .find((rule) => rule !== undefined);
      const fromConstraint = constraintSchema(constraint, components, about(`the constraint on ${name}`));
      const fromSchema = declared.find((field) => field.name === name)?.schema;
      return {
        name,
        in: "path",
        required: true,
        schema:
          fromSchema?.type === "string" && fromConstraint.type === "string"
            ? { ...fromConstraint, ...fromSchema }
            : (fromSchema ?? fromConstraint),
      };
    }),
    ...fieldsIn("query").map((field): Parameter => {
      const isObject = components.resolve(field.schema).type === "object";
      return { ...field, in: "query", ...(isObject && { style: "deepObject", explode: true }) };
    }),
  ];
  return {
    ...(record.controller && { tags: [record.controller] }),
    ...(parameters.length > 0 && { parameters }),
    ...(schema.body && {
      requestBody: {
        required: true,
        content: asJson(components.convert(schema.body, "input", about("its body schema"))),
      },
    }),
    responses: describeResponses(route, schema, components, about("its response schema")),
  };
}

function constraintSchema(constraint: unknown, components: Components, warn: Warn): JsonSchema {
  if (constraint === undefined) return TEXT;
  if (isRange(constraint)) {
    const { min, max } = constraint;
    return {
      type: "integer",
      ...(Number.isFinite(min) && { minimum: min }),
      ...(Number.isFinite(max) && { maximum: max }),
    };
  }
  if (isSchema(constraint)) return components.convert(constraint, "input", warn);
  if (constraint instanceof RegExp) {
    const pattern = `^(?:${valuePatternOf(constraint).source})$`;
    if (!constraint.ignoreCase && !valuePatternOf(constraint).looksAround && isUnicodePattern(pattern))
      return { ...TEXT, pattern };
    warn("is a RegExp that a JSON Schema pattern cannot mirror, and is left out");
    return TEXT;
  }
  if (typeof constraint !== "function") return { ...TEXT, enum: listedValues(constraint) ?? [String(constraint)] };
  warn("is a function, and is left out");
  return TEXT;
}

/** Validators compile patterns with the u flag, which refuses some escapes. */
function isUnicodePattern(source: string): boolean {
  try {
    return new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
}

function describeResponses(
  { target }: Route,
  schema: RouteSchema,
  components: Components,
  warn: Warn,
): Record<string, unknown> {
  const responses: Record<string, unknown> = {};
  const { response = {} } = schema;
  for (const [status, body] of Object.entries(isSchema(response) ? { 200: response } : response)) {
    responses[status] = {
      description: STATUS_CODES[status] ?? "Response",
      content: asJson(components.convert(body, "output", warn)),
    };
  }
  if (target.kind === "handler" && target.redirects)
    responses[target.redirects] = { description: "Redirect", headers: { Location: { schema: TEXT } } };
  if (Object.keys(responses).length === 0) responses.default = { description: "Not described" };
  if (schema.params || schema.query || schema.body) {
    components.schemas.ValidationProblem ??= PROBLEM;
    const problem = { schema: { $ref: "#/components/schemas/ValidationProblem" } };
    responses[400] ??= {
      description: "The request does not fit the schema",
      content: { "application/problem+json": problem },
    };
  }
  return responses;
}

function asJson(schema: JsonSchema): object {
  return { "application/json": { schema } };
}
