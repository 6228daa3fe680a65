// What holds for every request to a route: its middleware, its state, and the schemas of its input and answers.
import { type InvalidInput, isJsonSchema, isSchema, type RequestSchemas, type Schema } from "../support/schema.js";
import type { Fields } from "../support/values.js";
import { settleFilters, stepsFor } from "./filters.js";
import { provisionOf } from "./provision.js";
import { defaultStatusOf, mergeResponses, type Responses } from "./responses.js";
import type { ActionName, Route, UseEntry } from "./route.js";

type SchemasByType = Readonly<Record<string, Schema>>;

export interface Contract {
  /** The `use` of the mounts and of the route, outermost first. An entry has a filter only where the request decides. */
  readonly middleware: readonly UseEntry[];
  /** The keys that `provide` has put in `c.state` when the handler runs: always, or for some requests. */
  readonly state: { readonly certain: readonly string[]; readonly possible: readonly string[] };
  /** The route's own `schema`. */
  readonly request: RequestSchemas;
  /** From `draw`: that of the innermost set that has one. An adapter's option wins over it. */
  readonly invalidInput: InvalidInput;
  /** The same parts of `fastify.schema`, which Fastify enforces before `use`, and other hosts ignore. */
  readonly fastifyRequest: RequestSchemas;
  /** `fastify.schema.response`, by status key and then by media type. Fastify applies it after `responses`. */
  readonly fastifyResponses: Readonly<Record<string, SchemasByType>>;
  /** `fastify.schema.body`, by media type. */
  readonly fastifyBodies: SchemasByType;
  /** All of `fastify.schema`, which may also hold a summary, tags and the like. */
  readonly fastifySchema: Fields;
  /** With those of the scopes and mounts. `schemaFor` picks the one for a status. */
  readonly responses: Responses | undefined;
  /** The status of a result that has none of its own. */
  readonly defaultStatus: number;
}

/**
 * `mounts` are the routes that lead to the route's set, outermost first. Behind a `:controller` or `:action` segment,
 * `action` narrows the contract to the requests that pick that action.
 */
export function contractOf(route: Route, mounts: readonly Route[], action?: ActionName): Contract {
  const owners = [...mounts, route];
  const use = owners.flatMap((owner) => owner.use);
  const middleware = action
    ? stepsFor(use, action).map(({ step }) => ({ step, filter: undefined }))
    : settleFilters(use, route);
  const certain = providedKeys(middleware.filter(({ filter }) => !filter));
  const responses = owners.map((owner) => owner.responses).reduceRight((inner, outer) => mergeResponses(outer, inner));
  const fastifySchema: Fields = Object(owners.findLast(({ fastify }) => fastify?.schema)?.fastify?.schema);
  const { params, querystring, query = querystring, headers, body, consumes, response } = fastifySchema;
  return {
    middleware,
    state: { certain, possible: providedKeys(middleware).filter((key) => !certain.includes(key)) },
    request: route.schema ?? {},
    invalidInput: owners.findLast((owner) => owner.invalidInput)?.invalidInput ?? "answer",
    fastifyRequest: schemasAmong({ params, query, headers, body }),
    fastifyResponses: Object.fromEntries(
      Object.entries(response ?? {}).map(([key, given]) => [key.replace("xx", "XX"), schemasByType(given)]),
    ),
    fastifyBodies: schemasByType(body, Array.isArray(consumes) ? consumes : undefined),
    fastifySchema,
    responses,
    defaultStatus: responses ? defaultStatusOf(responses) : 200,
  };
}

function providedKeys(middleware: readonly UseEntry[]): string[] {
  return [...new Set(middleware.flatMap(({ step }) => provisionOf(step)?.key ?? []))];
}

/** Whether a `provide` runs for the route, which throws a 404 where it finds nothing. */
export function mayNotFind({ state }: Contract): boolean {
  return state.certain.length + state.possible.length > 0;
}

/** Whether a route's own `schema` has a JSON Schema, which only Fastify can run. */
export function usesJsonSchema({ schema, responses }: Route): boolean {
  if (!schema && !responses) return false;
  return [...Object.values(schema ?? {}), ...Object.values(responses?.schemas ?? {})].some(isJsonSchema);
}

/** Fastify takes one schema, or one for each media type: `{ content: { "text/csv": { schema } } }`. */
function schemasByType(given: unknown, types: readonly string[] = ["application/json"]): SchemasByType {
  const { content = Object.fromEntries(types.map((type) => [type, { schema: given }])) } = Object(given);
  return schemasAmong(Object.fromEntries(Object.keys(content).map((type) => [type, content[type]?.schema])));
}

/** Fastify also takes a builder of fluent-json-schema, whose `valueOf` gives the JSON Schema. */
function schemasAmong(given: Fields): Record<string, Schema> {
  const entries = Object.entries(given).map(([key, each]) => [
    key,
    Object(each).isFluentSchema ? Object(each).valueOf() : each,
  ]);
  return Object.fromEntries(entries.filter(([, each]) => isSchema(each) || isJsonSchema(each)));
}
