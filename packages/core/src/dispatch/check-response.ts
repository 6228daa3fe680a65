// Checks a route's answers against its response schemas.

import type { StandardSchemaV1 } from "@standard-schema/spec";
import { refuseDroppedReply } from "../context/dropped-reply.js";
import type { Exchange } from "../exchange/exchange.js";
import type { RouteMatch } from "../recognition/match.js";
import { createReply, type Reply, withJson } from "../reply/reply.js";
import { pass, toReply } from "../reply/result.js";
import {
  defaultStatusOf,
  emptyStatusOf,
  mergeResponses,
  type Responses,
  schemaFor,
  statusKeyFor,
  successKeysOf,
} from "../route/responses.js";
import { describeRoute, type Route } from "../route/route.js";
import type { SchemaResult, Validate } from "../schemas/issues.js";
import { createValidator } from "../schemas/validator.js";
import { usageError } from "../support/errors.js";
import { memoize } from "../support/memoize.js";
import { andThen, isThenable } from "../support/promises.js";
import { safeLog } from "../support/safe-log.js";
import { isSchema, type Schema } from "../support/schema.js";
import { Failures } from "../validation/failures.js";
import type { JsonSchemaCompiler } from "../validation/json-schema-compiler.js";

const ERRORS_IN_LOG = 10;
const NOTHING: unique symbol = Symbol("nothing");

const responseValidator = memoize((schema: StandardSchemaV1) => createValidator(schema, { compiles: true }));
const statusesOf = memoize((responses: Responses) => ({
  defaultStatus: defaultStatusOf(responses),
  emptyStatus: emptyStatusOf(responses),
  successKeys: successKeysOf(responses),
}));
/** The codes of the warnings that have been logged for a route. */
const warningsOf = memoize((_: Route) => new Set<string>());

/** Gives `undefined` for a route that has no response schemas, of its own or from a mount. */
export function responseCheckFor(exchange: Exchange, match: RouteMatch): ResponseCheck | undefined {
  let { responses } = match.route;
  for (let { mount } = match.mountPoint; mount !== undefined; mount = mount.mountPoint.mount)
    responses = mergeResponses(mount.route.responses, responses);
  return responses && new ResponseCheck(exchange, match.route, responses);
}

/**
 * Checks one request's answer in two steps. `ofHandler` runs inside the middleware, which so never sees a field that
 * the schema drops. `ofRoute` runs outside it, on what is about to be sent.
 */
export class ResponseCheck {
  readonly #exchange: Exchange;
  readonly #route: Route;
  readonly #responses: Responses;
  /** These two take the declared statuses once the handler has returned. Middleware that answers in its place keeps 200 and 204. */
  #defaultStatus = 200;
  #emptyStatus = 204;
  /** The JSON that needs no further check. A schema may transform, so it must not run on its own result. */
  #checked: unknown = NOTHING;

  constructor(exchange: Exchange, route: Route, responses: Responses) {
    this.#exchange = exchange;
    this.#route = route;
    this.#responses = responses;
  }

  /** Gives what the schema makes of the handler's JSON. Throws where that does not fit. */
  ofHandler(result: unknown): unknown {
    if (isThenable(result)) return andThen(result, (settled) => this.ofHandler(settled));
    const statuses = statusesOf(this.#responses);
    this.#defaultStatus = statuses.defaultStatus;
    this.#emptyStatus = statuses.emptyStatus;
    const reply = this.#replyOf(result);
    if (reply?.json === undefined) return result;
    const status = this.#statusOf(reply);
    const schema = schemaFor(this.#responses, status);
    if (!schema) return result;
    return andThen(this.#validatorOf(schema, status)(reply.json.value), (checked) => {
      if (checked.issues) throw usageError("bad_response", `The answer of ${this.#describeMisfit(checked)}`);
      const { value } = checked;
      this.#checked = value;
      // Middleware gets a plain result back as one, wherever that too would be sent as JSON.
      return result !== reply && (value === undefined || toReply(value).json) ? value : withJson(reply, value);
    });
  }

  /** Lets turnout's own refusal of bad input through as it is. */
  exempt(reply: Reply): void {
    this.#checked = reply.json?.value;
  }

  /** Gives the reply its default status, and checks an error that middleware answered with. */
  ofRoute(result: unknown): unknown {
    if (isThenable(result)) return andThen(result, (settled) => this.ofRoute(settled));
    if (result === undefined && this.#emptyStatus !== 204 && !this.#exchange.response.isAnswered(undefined)) {
      refuseDroppedReply(this.#exchange, "handler");
      return createReply(undefined, undefined, this.#emptyStatus);
    }
    const given = this.#replyOf(result);
    if (given === undefined) return result;
    const status = this.#statusOf(given);
    const reply = given.status === undefined && status !== 200 ? { ...given, status } : given;
    if (reply.json === undefined || reply.json.value === this.#checked) return reply;
    const schema = schemaFor(this.#responses, status);
    if (schema === undefined && status < 300) this.#warnOfUndeclared(status);
    // A 2xx from middleware is its own to shape, as when it puts the handler's result in an envelope.
    if (!schema || status < 300) return reply;
    return andThen(this.#validatorOf(schema, status)(reply.json.value), (checked) => {
      if (!checked.issues) return withJson(reply, checked.value);
      // A guard's refusal must reach the client, whatever its shape.
      this.#warnOnce("unfit_response", () => `The ${status} from a middleware of ${this.#describeMisfit(checked)}`);
      return reply;
    });
  }

  #validatorOf(schema: Schema, status: number): Validate {
    if (isSchema(schema)) return responseValidator(schema);
    // Start-up has refused a JSON Schema on a host that has no compiler.
    const compiler = this.#exchange.jsonSchemas as JsonSchemaCompiler;
    return compiler.response(schema, String(statusKeyFor(this.#responses, status)));
  }

  /** `undefined` where turnout has nothing to send. */
  #replyOf(result: unknown): Reply | undefined {
    return result === pass || result === undefined || this.#exchange.response.isAnswered(result)
      ? undefined
      : toReply(result);
  }

  #statusOf(reply: Reply): number {
    if (reply.status !== undefined) return reply.status;
    const setOnHost = this.#exchange.response.status;
    return setOnHost === 200 ? this.#defaultStatus : setOnHost;
  }

  #describeMisfit({ issues = [] }: SchemaResult): string {
    const fields = new Failures().add("body", issues).describe(ERRORS_IN_LOG, ({ field }) => field || "the value");
    return `${describeRoute(this.#route.record)} does not fit its response schema (${fields}). Change one to fit the other.`;
  }

  #warnOfUndeclared(status: number): void {
    const { successKeys } = statusesOf(this.#responses);
    if (successKeys.length === 0) return;
    this.#warnOnce(
      "undeclared_status",
      () =>
        `${describeRoute(this.#route.record)} sent JSON with the status ${status}, unchecked, since its response schemas are for ${successKeys.join(" and ")}. Answer with a declared status, or declare this one.`,
    );
  }

  #warnOnce(code: string, message: () => string): void {
    const logged = warningsOf(this.#route);
    if (logged.has(code)) return;
    logged.add(code);
    safeLog(this.#exchange, "warn", { code, route: this.#route.record.pattern }, message());
  }
}
