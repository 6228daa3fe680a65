import { hasForm } from "../body/content-type.js";
import { RouteContext } from "../context/route-context.js";
import type { Exchange } from "../exchange/exchange.js";
import type { RouteMatch } from "../recognition/match.js";
import { jsonReply, type Reply } from "../reply/reply.js";
import { type FieldError, HttpError } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import type { RequestHeaders } from "../support/native.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import type { InvalidInput, RequestSchemas } from "../support/schema.js";
import type { Query } from "../url/query.js";
import type { Failures } from "../validation/failures.js";
import type { JsonSchemaCompiler } from "../validation/json-schema-compiler.js";
import { type CheckedRequest, checkRequest, partsOf } from "../validation/request.js";
import { hideMethodField } from "./method-override.js";

const ERRORS_IN_DETAIL = 3;

const prepare = memoize((schema: RequestSchemas) => partsOf(schema));
const prepareWith = memoize((compiler: JsonSchemaCompiler) =>
  memoize((schema: RequestSchemas) => partsOf(schema, compiler)),
);

/**
 * Runs the request's schemas, and puts what they give in `c`. Gives the 400 for a request that fails, or else
 * `undefined`. That comes as a promise only if something had to wait.
 */
export function validateRequest(
  schema: RequestSchemas,
  c: RouteContext,
  exchange: Exchange,
): MaybePromise<Reply | undefined> {
  const { jsonSchemas } = exchange;
  const parts = jsonSchemas ? prepareWith(jsonSchemas)(schema) : prepare(schema);
  const hiding = exchange.settings.methodOverride ? hideMethodField(exchange, c, schema) : undefined;
  const readBody = (): unknown => (schema.body === undefined ? undefined : exchange.body());
  return andThen(andThen(hiding, readBody), (body) => {
    const isForm = schema.body !== undefined && hasForm(exchange.headers);
    return andThen(checkRequest(parts, c, body, isForm), (checked) => {
      // A refusal that is thrown would come after the host's own answer.
      if (exchange.response.isComplete) return undefined;
      return checked.failures === undefined ? useValues(schema, c, checked) : refuse(checked.failures, exchange);
    });
  });
}

function useValues(schema: RequestSchemas, c: RouteContext, checked: CheckedRequest): undefined {
  if (schema.params !== undefined) Object.assign(c.params, checked.params);
  if (schema.query !== undefined) c.query = checked.query as Query;
  if (schema.headers !== undefined) c.headers = checked.headers as RequestHeaders;
  if (schema.body !== undefined) RouteContext.replaceBody(c, checked.body);
}

/** The setting of the innermost route set that has one. */
function invalidInputOf(match: RouteMatch | undefined): InvalidInput | undefined {
  return match && (match.route.invalidInput ?? invalidInputOf(match.mountPoint.mount));
}

function refuse(failures: Failures, exchange: Exchange): Reply {
  const { errors } = failures;
  const nameOf = (error: FieldError): string => (error.field ? `${error.in}.${error.field}` : error.in);
  const detail = failures.describe(ERRORS_IN_DETAIL, nameOf);
  const count = failures.isCutShort && { errorCount: failures.count };
  if ((exchange.settings.invalidInput ?? invalidInputOf(exchange.match)) === "throw")
    throw Object.assign(new HttpError(400, detail, { code: "invalid_input", errors }), count, failures.details);
  const problem = { type: "about:blank", title: "Bad Request", status: 400, detail, errors, ...count };
  return jsonReply(problem, { status: 400, headers: { "content-type": "application/problem+json" } });
}
