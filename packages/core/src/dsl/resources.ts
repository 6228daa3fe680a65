import { badOption } from "../support/options.js";
import { isSchema } from "../support/schema.js";
import type { Fields } from "../support/values.js";
import { RESOURCE_ACTIONS } from "./annotations.js";
import { applyByAction } from "./by-action.js";
import type { DrawState } from "./draw-state.js";
import { type Section, scopeForChildren, sectionScope } from "./nesting.js";
import type { DeclaredOptions } from "./options.js";
import { allActions, checkActions, chooseActions, describeResource } from "./resource.js";
import { declareAction } from "./routes.js";
import { deriveScope, type Scope } from "./scope.js";

type ActionRoute = readonly [action: string, verb: string, section: Section];

const MEMBER_ROUTES: readonly ActionRoute[] = [
  ["edit", "get", "member"],
  ["show", "get", "member"],
  ["update", "patch", "member"],
  ["update", "put", "member"],
  ["destroy", "delete", "member"],
];
const CREATE: ActionRoute = ["create", "post", "collection"];
const NEW: ActionRoute = ["new", "get", "new"];

// The order decides which route gets a shared name, and that /photos/new wins over /photos/:id.
const PLURAL_ROUTES: readonly ActionRoute[] = [["index", "get", "collection"], CREATE, NEW, ...MEMBER_ROUTES];
const SINGULAR_ROUTES: readonly ActionRoute[] = [NEW, ...MEMBER_ROUTES, CREATE];

/** Declares what `declareInner` adds, then the resource's own routes. */
export function declareResource(
  state: DrawState,
  name: string,
  singleton: boolean,
  options: DeclaredOptions,
  declareInner: () => void,
): void {
  const { as, controller, path, only, except, param, concerns, schema, fastify, shallow, ...scopeOptions } = options;
  const [openapiByAction, openapi] = splitOpenApi(options.openapi, singleton);
  const outer = scopeForChildren(shallow ? { ...state.scope, shallow } : state.scope);
  const around = deriveScope(outer, { ...scopeOptions, shallow, openapi });
  const resource = describeResource(name, singleton, options, state.inflector);
  const actions = chooseActions(singleton, options, around.actions, state.apiOnly);
  if (isSchema(schema)) throw badOption("A resource's schemas go by action. Write schema: { create: { body: … } }.");

  const scope: Scope = {
    ...around,
    level: singleton ? "resource" : "resources",
    resource,
    controller: resource.controller,
    underShallow: around.underShallow || around.shallow,
    // `applyByAction` adds these.
    fastify: undefined,
    responses: undefined,
  };
  const firstIndex = state.routes.length;
  state.within(scope, declareInner);
  const custom = [...resource.routes];
  for (const [action, via, section] of singleton ? SINGULAR_ROUTES : PLURAL_ROUTES) {
    if (!actions.includes(action)) continue;
    state.within(sectionScope(scope, section), () =>
      declareAction(state, action, { via, openapi: openapiByAction[action] }),
    );
  }
  const all = state.routes.slice(firstIndex);
  applyByAction(
    { all, own: resource.routes, custom, standardActions: allActions(singleton), routedActions: actions },
    outer,
    {
      schema,
      fastify,
    },
  );
}

/** Keys that name an action are for that action. The rest, such as `tags`, are for the whole resource. */
function splitOpenApi(given: Fields | undefined, singleton: boolean): [Record<string, Fields>, Fields | undefined] {
  const entries = Object.entries(given ?? {});
  const byAction = Object.fromEntries(entries.filter(([key]) => RESOURCE_ACTIONS.includes(key)));
  const shared = entries.filter(([key]) => !RESOURCE_ACTIONS.includes(key));
  checkActions("openapi", Object.keys(byAction), singleton);
  return [byAction as Record<string, Fields>, shared.length > 0 ? Object.fromEntries(shared) : undefined];
}
