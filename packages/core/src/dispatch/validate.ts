import type { StandardSchemaV1 } from "@standard-schema/spec";
import { describeRoute } from "../route/route.js";
import { usageError } from "../support/errors.js";
import type { RouteSchema } from "../support/schema.js";
import { isSchema } from "../support/schema.js";
import { isPlainObject } from "../support/values.js";
import type { Query } from "../url/query.js";
import { issuePath, validateText } from "../validation/coerce.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import type { Reply } from "./reply.js";
import { isReply, jsonReply } from "./reply.js";
import { pass, toReply } from "./result.js";
import { RouteContext } from "./route-context.js";

interface FieldError {
  readonly in: "params" | "query" | "body";
  /** The keys that lead to the field, joined by dots. Empty for the value as a whole. */
  readonly field: string;
  readonly message: string;
}

/** Runs `handle` on parsed values, or answers 400 with every field that failed. */
export async function runValidated(
  schema: RouteSchema,
  c: RouteContext,
  handle: Handler,
  exchange: Exchange,
): Promise<unknown> {
  const errors: FieldError[] = [];
  const read = (part: FieldError["in"], result: StandardSchemaV1.Result<unknown>): unknown => {
    if (!result.issues) return result.value;
    errors.push(
      ...result.issues.map((issue) => ({ in: part, field: issuePath(issue).join("."), message: issue.message })),
    );
    return undefined;
  };

  const params = schema.params && read("params", await validateText(schema.params, paramsFor(schema.params, c)));
  const query = schema.query && read("query", await validateText(schema.query, c.query));
  const body = schema.body && read("body", await validateBody(schema.body, c));
  if (errors.length > 0) return problem(errors);

  if (schema.params) Object.assign(c.params, params);
  if (schema.query) c.query = query as Query;
  if (schema.body) RouteContext.replaceBody(c, body);
  const result = await handle(c);
  return schema.response && result !== pass && result !== undefined
    ? checkResponse(schema.response, result, c, exchange.status)
    : result;
}

/** Leaves out the params that routing adds, unless the schema names them, so that a strict schema can pass. */
function paramsFor(schema: StandardSchemaV1, { params }: RouteContext): object {
  const { shape, entries } = schema as { shape?: unknown; entries?: unknown };
  const named = [shape, entries].find(isPlainObject);
  const belongs = (key: string): boolean =>
    named ? Object.hasOwn(named, key) : key !== "controller" && key !== "action";
  return Object.fromEntries(Object.entries(params).filter(([key]) => belongs(key)));
}

async function validateBody(schema: StandardSchemaV1, c: RouteContext): Promise<StandardSchemaV1.Result<unknown>> {
  const body = await c.body();
  const isForm = /^(?:application\/x-www-form-urlencoded|multipart\/)/i.test(c.headers["content-type"] ?? "");
  return isForm ? validateText(schema, body) : schema["~standard"].validate(body);
}

function problem(errors: readonly FieldError[]): Reply {
  const detail = errors
    .slice(0, 3)
    .map((error) => `${[error.in, error.field].filter(Boolean).join(".")}: ${error.message}`)
    .join("; ");
  const document = { type: "about:blank", title: "Bad Request", status: 400, detail, errors };
  return jsonReply(document, { status: 400, headers: { "content-type": "application/problem+json" } });
}

/** Sends what the schema makes of a JSON answer, so that fields it does not name stay on the server. */
async function checkResponse(
  schemas: NonNullable<RouteSchema["response"]>,
  result: unknown,
  c: RouteContext,
  hostStatus: number,
): Promise<unknown> {
  const reply = toReply(result);
  const status = reply.status ?? hostStatus;
  const schema = isSchema(schemas) ? (status < 300 ? schemas : undefined) : schemas[status];
  if (!schema || !reply.json) return reply.json ? result : reply;
  const checked = await schema["~standard"].validate(reply.json.value);
  if (!checked.issues)
    return isReply(result) || typeof checked.value === "string"
      ? { ...reply, json: { value: checked.value } }
      : checked.value;
  const fields = checked.issues
    .map((issue) => `${issuePath(issue).join(".") || "the value"}: ${issue.message}`)
    .join("; ");
  throw usageError(
    "bad_response",
    `The answer of ${describeRoute(c.route)} does not fit its response schema (${fields}). Change one to fit the other.`,
  );
}
