// What holds for every request to a route: its middleware, its state, and the schemas of its input and answers.
import { isJsonSchema, isSchema, type RequestSchemas, type Schema } from "../support/schema.js";
import { type Fields, isObjectLike } from "../support/values.js";
import { settleFilters, stepsFor } from "./filters.js";
import { provisionOf } from "./provision.js";
import { defaultStatusOf, mergeResponses, type Responses } from "./responses.js";
import type { ActionName, Route, UseEntry } from "./route.js";

type RequestPart = keyof RequestSchemas;

export interface Contract {
  /** The `use` of the mounts and of the route, outermost first. An entry has a filter only where the request decides. */
  readonly middleware: readonly UseEntry[];
  /** The keys that `provide` has put in `c.state` when the handler runs: always, or for some requests. */
  readonly state: { readonly certain: readonly string[]; readonly possible: readonly string[] };
  /** The route's own `schema`. */
  readonly request: { readonly [Part in RequestPart]?: Schema };
  /** The same parts of `fastify.schema`, which Fastify enforces before `use`, and other hosts ignore. */
  readonly fastifyRequest: { readonly [Part in RequestPart]?: Schema };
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
  return {
    middleware,
    state: { certain, possible: providedKeys(middleware).filter((key) => !certain.includes(key)) },
    request: route.schema ?? {},
    fastifyRequest: fastifyRequestOf(owners.findLast(({ fastify }) => fastify?.schema)?.fastify?.schema),
    responses,
    defaultStatus: responses ? defaultStatusOf(responses) : 200,
  };
}

function providedKeys(middleware: readonly UseEntry[]): string[] {
  return [...new Set(middleware.flatMap(({ step }) => provisionOf(step)?.key ?? []))];
}

function fastifyRequestOf(schema: unknown): Contract["fastifyRequest"] {
  const { params, querystring, query = querystring, headers, body }: Fields = isObjectLike(schema) ? schema : {};
  const parts = Object.entries({ params, query, headers, body });
  return Object.fromEntries(parts.filter(([, part]) => isSchema(part) || isJsonSchema(part)));
}
