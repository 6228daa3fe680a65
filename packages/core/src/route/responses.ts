// Which schema holds for each status of a route's answers.
import { memoize } from "../support/memoize.js";
import type { Schema } from "../support/schema.js";

/** `null` declares a status that has no body. */
export type ResponseSchema = Schema | null;

/** The `schema.response` of a route, with those of the scopes around it. */
export interface Responses {
  /** By status, by class such as `"4XX"`, or `default`. A route's lone schema stands under `"2XX"`. */
  readonly schemas: Readonly<Record<string, ResponseSchema>>;
  /** A scope speaks only for statuses outside 2xx, so its `default` does too. The route's own holds for all. */
  readonly defaultCoversSuccess: boolean;
}

/** Each inner key replaces the outer one. */
export function mergeResponses(outer: Responses | undefined, inner: Responses | undefined): Responses | undefined {
  return outer && inner ? mergerFor(outer)(inner) : (outer ?? inner);
}

// A mount's responses are merged with a route's on each request.
const mergerFor = memoize((outer: Responses) =>
  memoize((inner: Responses): Responses => ({ ...inner, schemas: { ...outer.schemas, ...inner.schemas } })),
);

/** The most exact schema for a status, or `undefined` where the status is not declared. */
export function schemaFor(responses: Responses, status: number): ResponseSchema | undefined {
  return responses.schemas[statusKeyFor(responses, status)];
}

/** The most exact key that is declared for a status, or else the status itself. */
export function statusKeyFor({ schemas, defaultCoversSuccess }: Responses, status: number): number | string {
  if (schemas[status] !== undefined) return status;
  const statusClass = `${Math.floor(status / 100)}XX`;
  if (schemas[statusClass] !== undefined) return statusClass;
  return schemas.default !== undefined && (status >= 300 || defaultCoversSuccess) ? "default" : status;
}

/** The declared keys within 2xx, such as `["201", "204"]`. */
export function successKeysOf({ schemas }: Responses): string[] {
  return Object.keys(schemas).filter((key) => key.startsWith("2"));
}

/** The status of a handler that returns nothing: the one 2xx that is declared with no body, or else 204. */
export function emptyStatusOf(responses: Responses): number {
  const [only, ...others] = successKeysOf(responses).filter((key) => responses.schemas[key] === null);
  return only === undefined || only === "2XX" || others.length > 0 ? 204 : Number(only);
}

/** The status of a result that has none: 200, unless just one other 2xx is declared. One with a body comes first. */
export function defaultStatusOf(responses: Responses): number {
  const keys = successKeysOf(responses);
  const withBody = keys.filter((key) => responses.schemas[key] !== null);
  const [only, ...others] = withBody.length > 0 ? withBody : keys;
  return only === undefined || only === "2XX" || others.length > 0 ? 200 : Number(only);
}
