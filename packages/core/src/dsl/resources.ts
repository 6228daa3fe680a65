import { badOption } from "../support/options.js";
import { isSchema } from "../support/schema.js";
import { type Fields, own } from "../support/values.js";
import type { DrawState } from "./draw-state.js";
import { type Section, scopeForChildren, sectionScope } from "./nesting.js";
import { type DeclaredOptions, RESOURCE_ACTIONS } from "./options.js";
import { checkActions, chooseActions, describeResource } from "./resource.js";
import { declareAction } from "./routes.js";
import { SCHEMA_PARTS } from "./schemas.js";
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
  const { as, controller, path, only, except, param, concerns, schema = {}, shallow, ...scopeOptions } = options;
  const [openapiByAction, openapi] = splitOpenApi(options.openapi, singleton);
  const outer = scopeForChildren(shallow ? { ...state.scope, shallow } : state.scope);
  const around = deriveScope(outer, { ...scopeOptions, shallow, openapi });
  const resource = describeResource(name, singleton, options, state.inflector);
  const actions = chooseActions(singleton, options, around.actions, state.apiOnly);
  checkSchemaKeys(schema, singleton);

  const scope: Scope = {
    ...around,
    level: singleton ? "resource" : "resources",
    resource,
    controller: resource.controller,
    underShallow: around.underShallow || around.shallow,
  };
  state.within(scope, declareInner);
  for (const [action, via, section] of singleton ? SINGULAR_ROUTES : PLURAL_ROUTES) {
    if (!actions.includes(action)) continue;
    const routeOptions = {
      via,
      schema: own(schema, action) as DeclaredOptions["schema"],
      openapi: openapiByAction[action],
    };
    state.within(sectionScope(scope, section), () => declareAction(state, action, routeOptions));
  }
}

/** Keys that name an action are for that action. The rest, such as `tags`, are for the whole resource. */
function splitOpenApi(given: Fields | undefined, singleton: boolean): [Record<string, Fields>, Fields | undefined] {
  const entries = Object.entries(given ?? {});
  const byAction = Object.fromEntries(entries.filter(([key]) => RESOURCE_ACTIONS.includes(key)));
  const shared = entries.filter(([key]) => !RESOURCE_ACTIONS.includes(key));
  checkActions("openapi", Object.keys(byAction), singleton);
  return [byAction as Record<string, Fields>, shared.length > 0 ? Object.fromEntries(shared) : undefined];
}

function checkSchemaKeys(schema: object, singleton: boolean): void {
  const keys = Object.keys(schema);
  if (isSchema(schema) || keys.some((key) => SCHEMA_PARTS.includes(key))) {
    throw badOption("A resource's schemas go by action. Write schema: { create: { body: … } }.");
  }
  checkActions("schema", keys, singleton);
}
