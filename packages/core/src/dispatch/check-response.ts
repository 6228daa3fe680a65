import { describeRoute } from "../route/route.js";
import type { SchemaResult } from "../schemas/issues.js";
import { usageError } from "../support/errors.js";
import { Failures } from "../validation/failures.js";
import type { ResponseSchemas } from "../validation/response.js";
import type { Exchange } from "./exchange.js";
import { type Reply, withJson } from "./reply.js";
import { pass, toReply } from "./result.js";
import type { RouteContext } from "./route-context.js";

const ERRORS_IN_LOG = 10;

/** Sends what the schema makes of a JSON answer, so that fields it does not name stay on the server. */
export function checkResponse(schemas: ResponseSchemas, c: RouteContext, exchange: Exchange, result: unknown): unknown {
  if (result === pass || result === undefined) return result;
  const reply = toReply(result);
  if (reply.json === undefined) return reply;
  const schema = schemas(reply.status ?? exchange.status);
  if (schema === undefined) return result;
  exchange.jsonWriter = schema.writer;
  const checked = schema.validate(reply.json.value);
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
