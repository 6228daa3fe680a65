// The `schema` and `fastify` options of a resource, whose keys may be its actions. The block declares the custom
// actions, so these options are applied to the routes once it has run.
import { FASTIFY_HOOKS, FASTIFY_OPTION_NAMES, mergeFastifyOptions } from "../route/fastify.js";
import { mergeResponses } from "../route/responses.js";
import type { Route } from "../route/route.js";
import { badOption } from "../support/options.js";
import { nearest } from "../support/suggest.js";
import { type Fields, isPlainObject } from "../support/values.js";
import { actionKey } from "../support/words.js";
import { readFastify } from "./annotations.js";
import type { DeclaredOptions } from "./options.js";
import { noAction } from "./resource.js";
import { readRouteSchema, readScopeSchema, SCHEMA_PARTS } from "./schemas.js";
import type { Scope } from "./scope.js";

const FASTIFY_KEYS = [...FASTIFY_OPTION_NAMES, "schema"];

/** What one `resources` or `resource` call has declared. */
export interface ResourceRoutes {
  /** Those of nested resources too. */
  readonly all: readonly Route[];
  /** The routes to the resource's own actions, standard and custom. */
  readonly own: readonly Route[];
  /** Those of `own` that the block declared. */
  readonly custom: readonly Route[];
  /** The names of the standard actions, whether `only` and `except` leave them routes or not. */
  readonly standardActions: readonly string[];
  /** Those that have their standard route. */
  readonly routedActions: readonly string[];
}

/**
 * Gives each route what `outer` and the resource declare for it, beneath what it has from inside the resource. From
 * the outside in, that is: the enclosing scopes, the whole resource, the action, the scopes in the block, the route.
 */
export function applyByAction(routes: ResourceRoutes, outer: Scope, options: DeclaredOptions): void {
  const actions = [...routes.standardActions, ...routes.custom.flatMap(({ action }) => action.action ?? [])];
  const schema = splitByAction("schema", options.schema, actions, SCHEMA_PARTS);
  const fastify = splitByAction("fastify", options.fastify, actions, FASTIFY_KEYS);
  for (const key of Object.keys(schema.shared ?? {}))
    if (!SCHEMA_PARTS.includes(key)) throw noAction("schema", key, actions);
  for (const [key, value] of Object.entries(fastify.shared ?? {}))
    if (isMeantForAction(key, value, actions)) throw noAction("fastify", key, actions);

  const schemas = new Map([...schema.byAction].map(([key, given]) => [key, readRouteSchema(given)]));
  const fastifyOptions = new Map([...fastify.byAction].map(([key, given]) => [key, readFastify(given)]));
  for (const route of routes.own) {
    const { action = "" } = route.action;
    // A further route to a standard action, such as a collection's "latest" to show, may take other input.
    const isFurther = routes.custom.includes(route) && routes.routedActions.includes(action);
    const { request, responses } = (isFurther ? undefined : schemas.get(actionKey(action))) ?? {};
    if (request) Object.assign(route, { schema: { ...request, ...route.schema } });
    addBeneath(route, { responses, fastify: fastifyOptions.get(actionKey(action)) });
  }

  const shared = {
    responses: mergeResponses(outer.responses, readScopeSchema(schema.shared)),
    fastify: mergeFastifyOptions(outer.fastify, fastify.shared && readFastify(fastify.shared)),
  };
  for (const route of routes.all) addBeneath(route, shared);
}

function addBeneath(route: Route, { responses, fastify }: Pick<Route, "responses" | "fastify">): void {
  if (!responses && !fastify) return;
  Object.assign(route, {
    responses: mergeResponses(responses, route.responses),
    fastify: mergeFastifyOptions(fastify, route.fastify),
  });
}

/** `byAction` is keyed by `actionKey`. A key in `reserved` is never an action's. */
function splitByAction(
  option: string,
  given: Fields | undefined,
  actions: readonly string[],
  reserved: readonly string[],
): { shared: Fields | undefined; byAction: Map<string, unknown> } {
  const byAction = new Map<string, unknown>();
  const shared: [string, unknown][] = [];
  for (const [key, value] of Object.entries(given ?? {})) {
    if (value === undefined) continue;
    const isAction = !reserved.includes(key) && actions.some((action) => actionKey(action) === actionKey(key));
    if (!isAction) shared.push([key, value]);
    else if (!byAction.has(actionKey(key))) byAction.set(actionKey(key), value);
    else throw badOption(`"${option}" names the action "${key}" in two spellings. Keep one.`);
  }
  return { shared: shared.length > 0 ? Object.fromEntries(shared) : undefined, byAction };
}

/** Plugins add route options of their own, so an unknown key is refused only where it looks like an action's. */
function isMeantForAction(key: string, value: unknown, actions: readonly string[]): boolean {
  if (FASTIFY_KEYS.includes(key) || !isPlainObject(value)) return false;
  return (
    nearest(key, actions, 1) !== undefined ||
    ["schema", "config", "bodyLimit", ...FASTIFY_HOOKS].some((name) => name in value)
  );
}
