import { hasForm } from "../body/content-type.js";
import { describeRoute } from "../route/route.js";
import { type FieldError, HttpError, usageError } from "../support/errors.js";
import type { RequestHeaders } from "../support/native.js";
import { isThenable } from "../support/promises.js";
import type { RouteSchema } from "../support/schema.js";
import type { SchemaResult } from "../support/schemas/issues.js";
import { memoize } from "../support/schemas/memoize.js";
import type { Query } from "../url/query.js";
import { Failures } from "../validation/failures.js";
import { type CheckedRequest, checkRequest, type PartCheck, partsOf } from "../validation/request.js";
import { type ResponseValidators, responseValidatorsOf } from "../validation/response.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import { jsonReply, type Reply, withJson } from "./reply.js";
import { pass, toReply } from "./result.js";
import { RouteContext } from "./route-context.js";

const ERRORS_IN_DETAIL = 3;
const ERRORS_IN_LOG = 10;

/** A route's schemas, ready to run. */
interface Prepared {
  readonly schema: RouteSchema;
  readonly parts: readonly PartCheck[];
  readonly response: ResponseValidators | undefined;
}

const prepare = memoize(
  (schema: RouteSchema): Prepared => ({
    schema,
    parts: partsOf(schema),
    response: schema.response && responseValidatorsOf(schema.response),
  }),
);

/** Runs `handle` on parsed values, or refuses the request with a 400. Gives a promise only if something waited. */
export function runValidated(schema: RouteSchema, c: RouteContext, handle: Handler, exchange: Exchange): unknown {
  const prepared = prepare(schema);
  // The body is read first, so that waiting for it costs one promise and not one for each later step.
  const body = schema.body && exchange.body();
  if (isThenable(body)) return Promise.resolve(body).then(run.bind(null, prepared, c, handle, exchange));
  return run(prepared, c, handle, exchange, body);
}

function run(prepared: Prepared, c: RouteContext, handle: Handler, exchange: Exchange, body: unknown): unknown {
  const checked = checkRequest(
    prepared.parts,
    c,
    body,
    prepared.schema.body !== undefined && hasForm(exchange.headers),
  );
  if (checked instanceof Promise) return checked.then(runChecked.bind(null, prepared, c, handle, exchange));
  return runChecked(prepared, c, handle, exchange, checked);
}

function runChecked(
  { schema, response }: Prepared,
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
  if (!response) return result;
  if (isThenable(result)) return Promise.resolve(result).then(checkResponse.bind(null, response, c, exchange));
  return checkResponse(response, c, exchange, result);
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
function checkResponse(validators: ResponseValidators, c: RouteContext, exchange: Exchange, result: unknown): unknown {
  if (result === pass || result === undefined) return result;
  const reply = toReply(result);
  if (!reply.json) return reply;
  const validate = validators(reply.status ?? exchange.status);
  if (!validate) return result;
  const checked = validate(reply.json.value);
  if (checked instanceof Promise) return checked.then(toChecked.bind(null, c, result, reply));
  return toChecked(c, result, reply, checked);
}

function toChecked(c: RouteContext, result: unknown, reply: Reply, checked: SchemaResult): unknown {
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
  return result !== reply && (value === undefined || toReply(value).json) ? value : withJson(reply, value);
}
