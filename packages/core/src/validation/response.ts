import { isSchema, type RouteSchema } from "../support/schema.js";
import type { Validate } from "../support/schemas/issues.js";
import { memoize } from "../support/schemas/memoize.js";
import { validatorOf } from "../support/schemas/validator.js";

type ByStatus = (status: number) => Validate | undefined;

/** A lone response schema holds for every 2xx answer. */
export const responseValidatorsOf: (schema: RouteSchema) => ByStatus = memoize(({ response }): ByStatus => {
  if (!isSchema(response)) return (status) => response?.[status] && validatorOf(response[status]);
  const validate = validatorOf(response);
  return (status) => (status < 300 ? validate : undefined);
});
