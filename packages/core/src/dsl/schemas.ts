import { badOption } from "../support/options.js";
import { isSchema, type RouteSchema } from "../support/schema.js";
import { didYouMean } from "../support/suggest.js";
import { isPlainObject, show } from "../support/values.js";

export const SCHEMA_PARTS = ["params", "query", "headers", "body", "response"];

export function readSchema(given: unknown): RouteSchema | undefined {
  if (given === undefined) return undefined;
  if (!isPlainObject(given) || isSchema(given)) {
    throw badOption(
      "A schema must say which part it is for. Write schema: { body: … }, or params, query, headers or response.",
    );
  }
  for (const [part, schema] of Object.entries(given)) {
    if (!SCHEMA_PARTS.includes(part))
      throw badOption(`A schema has no part "${part}".${didYouMean(part, SCHEMA_PARTS)}`);
    if (schema === undefined || isSchema(schema) || (part === "response" && isByStatus(schema))) continue;
    throw badOption(`schema.${part} is ${show(schema)}. Give a Standard Schema, such as z.object({ … }).`);
  }
  return { ...given };
}

function isByStatus(value: unknown): boolean {
  return (
    isPlainObject(value) &&
    Object.entries(value).every(([status, schema]) => /^[2-5]\d\d$/.test(status) && isSchema(schema))
  );
}
