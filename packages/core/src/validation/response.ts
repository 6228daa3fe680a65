import type { StandardSchemaV1 } from "@standard-schema/spec";
import { isSchema, type RouteSchema } from "../support/schema.js";
import type { Validate } from "../support/schemas/issues.js";
import { memoize } from "../support/schemas/memoize.js";
import { createValidator } from "../support/schemas/validator.js";

export type ResponseValidators = (status: number) => Validate | undefined;

const compilingValidatorOf = memoize((schema: StandardSchemaV1) => createValidator(schema, { compiles: true }));

/** A lone response schema holds for every 2xx answer. */
export function responseValidatorsOf(response: NonNullable<RouteSchema["response"]>): ResponseValidators {
  if (isSchema(response)) {
    const validate = compilingValidatorOf(response);
    return (status) => (status < 300 ? validate : undefined);
  }
  const byStatus = new Map(
    Object.entries(response).map(([status, each]) => [Number(status), compilingValidatorOf(each)]),
  );
  return (status) => byStatus.get(status);
}
