import { hasForm } from "../body/content-type.js";
import { RequestView } from "../recognition/request.js";
import { describeRoute } from "../route/route.js";
import { type FieldError, HttpError, usageError } from "../support/errors.js";
import type { RequestHeaders } from "../support/native.js";
import { andThen } from "../support/promises.js";
import type { RouteSchema } from "../support/schema.js";
import { NO_FIELDS } from "../support/values.js";
import type { Query } from "../url/query.js";
import { Failures } from "../validation/failures.js";
import { type CheckedRequest, checkRequest } from "../validation/request.js";
import { responseValidatorsOf } from "../validation/response.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import { isReply, jsonReply, type Reply, withJson } from "./reply.js";
import { pass, toReply } from "./result.js";
import { RouteContext } from "./route-context.js";

const ERRORS_IN_DETAIL = 3;
const ERRORS_IN_LOG = 10;

/** Runs `handle` on parsed values, or refuses the request with a 400. Gives a promise only if something waited. */
export function runValidated(schema: RouteSchema, c: RouteContext, handle: Handler, exchange: Exchange): unknown {
  if (!schema.body) return run(schema, c, handle, exchange, undefined);
  // The body is read first, so that waiting for it costs one promise and not one for each later step.
  return andThen(exchange.body(), (body) => run(schema, c, handle, exchange, body));
}

function run(schema: RouteSchema, c: RouteContext, handle: Handler, exchange: Exchange, body: unknown): unknown {
  const query = schema.query && RequestView.queryToConvert(c);
  const checked = checkRequest(
    schema,
    { params: c.params, query, headers: schema.headers ? c.headers : NO_FIELDS },
    body,
    schema.body !== undefined && hasForm(exchange.headers),
  );
  if (checked instanceof Promise) return checked.then(runChecked.bind(null, schema, c, handle, exchange));
  return runChecked(schema, c, handle, exchange, checked);
}

function runChecked(
  schema: RouteSchema,
  c: RouteContext,
  handle: Handler,
  exchange: Exchange,
  checked: CheckedRequest,
): unknown {
  // The host may have answered while the body was read or a schema waited, as on a timeout.
  if (exchange.isComplete) return undefined;
  if (checked.failures) return refuse(checked.failures, exchange);
  if (schema.params) Object.assign(c.params, checked.params);
  if (schema.query) c.query = checked.query as Query;
  if (schema.headers) c.headers = checked.headers as RequestHeaders;
  if (schema.body) RouteContext.replaceBody(c, checked.body);
  const result = handle(c);
  return schema.response ? andThen(result, checkResponse.bind(null, schema, c, exchange)) : result;
}

function refuse(failures: Failures, exchange: Exchange): Reply {
  const { errors } = failures;
  const nameOf = (error: FieldError): string => (error.field ? `${error.in}.${error.field}` : error.in);
  const detail = failures.describe(ERRORS_IN_DETAIL, nameOf);
  const count = failures.isCutShort && { errorCount: failures.count };
  if (exchange.settings.invalidInput === "throw")
    throw Object.assign(new HttpError(400, detail, { code: "invalid_input", errors }), count);
  const problem = { type: "about:blank", title: "Bad Request", status: 400, detail, errors, ...count };
  return jsonReply(problem, { status: 400, headers: { "content-type": "application/problem+json" } });
}

/** Sends what the schema makes of a JSON answer, so that fields it does not name stay on the server. */
function checkResponse(schemas: RouteSchema, c: RouteContext, exchange: Exchange, result: unknown): unknown {
  if (result === pass || result === undefined) return result;
  const reply = toReply(result);
  if (!reply.json) return reply;
  const validate = responseValidatorsOf(schemas)(reply.status ?? exchange.status);
  if (!validate) return result;
  return andThen(validate(reply.json.value), (checked) => {
    if (checked.issues) {
      const failures = new Failures().add("body", checked.issues);
      const fields = failures.describe(ERRORS_IN_LOG, ({ field }) => field || "the value");
      throw usageError(
        "bad_response",
        `The answer of ${describeRoute(c.route)} does not fit its response schema (${fields}). Change one to fit the other.`,
      );
    }
    // Middleware gets a plain result back as one, wherever that too would be sent as JSON.
    const { value } = checked;
    return !isReply(result) && (value === undefined || toReply(value).json) ? value : withJson(reply, value);
  });
}
