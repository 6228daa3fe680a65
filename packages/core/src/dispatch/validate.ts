import { hasForm } from "../body/content-type.js";
import { type FieldError, HttpError } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import type { RequestHeaders } from "../support/native.js";
import { isThenable } from "../support/promises.js";
import type { RouteSchema } from "../support/schema.js";
import type { Query } from "../url/query.js";
import type { Failures } from "../validation/failures.js";
import { type CheckedRequest, checkRequest, type PartCheck, partsOf } from "../validation/request.js";
import { type ResponseSchemas, responseSchemasOf } from "../validation/response.js";
import { checkResponse } from "./check-response.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import { jsonReply, type Reply } from "./reply.js";
import { RouteContext } from "./route-context.js";

const ERRORS_IN_DETAIL = 3;

/** A route's schemas, ready to run. */
interface Prepared {
  readonly schema: RouteSchema;
  readonly parts: readonly PartCheck[];
  readonly response: ResponseSchemas | undefined;
}

/** One request on its way through a route's schemas. */
interface Run {
  readonly prepared: Prepared;
  readonly c: RouteContext;
  readonly handle: Handler;
  readonly exchange: Exchange;
  readonly hasMiddleware: boolean;
}

const prepare = memoize(
  (schema: RouteSchema): Prepared => ({
    schema,
    parts: partsOf(schema),
    response: schema.response && responseSchemasOf(schema.response),
  }),
);

/** Runs `handle` on parsed values, or refuses the request with a 400. Gives a promise only if something waited. */
export function runValidated(
  schema: RouteSchema,
  c: RouteContext,
  handle: Handler,
  exchange: Exchange,
  hasMiddleware: boolean,
): unknown {
  const run: Run = { prepared: prepare(schema), c, handle, exchange, hasMiddleware };
  if (schema.body === undefined) return checkInput(run, undefined);
  // The body is read first, so that waiting for it costs one promise and not one for each later step.
  const body = exchange.body();
  return isThenable(body) ? Promise.resolve(body).then(checkInput.bind(null, run)) : checkInput(run, body);
}

function checkInput(run: Run, body: unknown): unknown {
  const { parts, schema } = run.prepared;
  const checked = checkRequest(parts, run.c, body, schema.body !== undefined && hasForm(run.exchange.headers));
  return checked instanceof Promise ? checked.then(runHandler.bind(null, run)) : runHandler(run, checked);
}

function runHandler({ prepared, c, handle, exchange, hasMiddleware }: Run, checked: CheckedRequest): unknown {
  const { schema, response } = prepared;
  // The host may have answered while the body was read or a schema waited, as on a timeout.
  if (exchange.isComplete) return undefined;
  if (checked.failures !== undefined) return refuse(checked.failures, exchange);
  if (schema.params !== undefined) Object.assign(c.params, checked.params);
  if (schema.query !== undefined) c.query = checked.query as Query;
  if (schema.headers !== undefined) c.headers = checked.headers as RequestHeaders;
  if (schema.body !== undefined) RouteContext.replaceBody(c, checked.body);
  const result = handle(c);
  if (response === undefined) return result;
  if (!isThenable(result)) return checkResponse(response, c, exchange, result);
  const check = checkResponse.bind(null, response, c, exchange);
  if (hasMiddleware) return Promise.resolve(result).then(check);
  // Dispatch is the next to wait for the result, so the check needs no promise of its own.
  exchange.pendingCheck = check;
  return result;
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
