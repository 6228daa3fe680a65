import { joinPatterns } from "../pattern/join.js";
import { FORMAT_SUFFIX } from "../pattern/parse.js";
import { HTTP_TOKEN } from "../reply/header-syntax.js";
import type { Target } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import { badOption } from "../support/options.js";
import { NO_ITEMS, own, show, toList } from "../support/values.js";
import { buildRoute, type RoutePlan } from "./build-route.js";
import type { DrawState } from "./draw-state.js";
import { composeName, isCanonical } from "./naming.js";
import { scopeForRoute } from "./nesting.js";
import type { DeclaredOptions } from "./options.js";
import { type Scope, withPath, withRequirements, withResponses } from "./scope.js";
import { type ActionSpelling, callableTarget, controllerIn, defaultMountName, mountTarget } from "./targets.js";

const PLAIN_WORDS = /^[\w\-/]+$/;
/** `get("photos/search")` with no target leads to `photos#search`. */
const SHORTHAND = /^\/?([\w-]+(?:\/[\w\-/]*)?)\/([\w-]*)$/;

/** Declares the route for `path`, as in `get("photos/search")`. */
export function declarePath(state: DrawState, path: string, options: DeclaredOptions): void {
  declare(state, path, options.path ?? path, options);
}

/** Declares the route for one of a resource's own actions, whose path follows from the action. */
export function declareAction(state: DrawState, action: string, options: DeclaredOptions): void {
  const { scope } = state;
  declare(state, action, isCanonical(scope, action) ? "" : (own(scope.pathNames, action) ?? action), options);
}

export function declareRoot(state: DrawState, options: DeclaredOptions): void {
  const { scope } = state;
  const place: Scope =
    scope.level === "resources" ? { ...withPath(scope, scope.resource?.path ?? ""), level: "root" } : scope;
  state.within(place, () => declarePath(state, "/", { as: "root", via: "get", ...options }));
}

export function declareMount(state: DrawState, app: unknown, options: DeclaredOptions): void {
  const target = mountTarget(app);
  if (!target) {
    const kinds = "a route set, an Express, Koa or Fastify app, a (req, res) function, or an object with fetch";
    throw new RouteDefinitionError(
      "bad_target",
      `${show(app)} cannot be mounted. The first argument of mount() is ${kinds}.`,
    );
  }
  if (options.at === undefined) throw badOption('mount() needs a place. Write mount(app, { at: "path" }).');
  const scope = withResponses(withRequirements(scopeForRoute(state.scope, options.on), options), options);
  const className = options.as === undefined ? defaultMountName(app as object) : undefined;
  add(state, {
    scope,
    options: { ...options, schema: undefined },
    path: joinPatterns(scope.path, options.at),
    name: options.as || className ? chooseName(state, scope, options.as, className) : null,
    verbs: readVerbs(options.via ?? "all"),
    ending: "segment",
    format: false,
    target,
  });
}

/**
 * `label` is the first argument of the call. One with no params, as in `get("search")`, also names the action and the
 * route.
 */
function declare(state: DrawState, label: string, path: string, options: DeclaredOptions): void {
  const verbs = readVerbs(options.via ?? state.scope.via);
  const scope = withRequirements(scopeForRoute(state.scope, options.on), options);
  const words = PLAIN_WORDS.test(label) ? label : undefined;
  const action = options.action ?? scope.action ?? (words?.includes("/") ? undefined : words?.replaceAll("-", "_"));
  add(state, {
    scope,
    options,
    action,
    actionAsPath: options.path === undefined && isCanonical(scope, path) && path === label ? path : undefined,
    path: joinPatterns(scope.path, path),
    name: chooseName(state, scope, options.as, words),
    verbs,
    ending: options.anchor === false ? "word" : "path",
    format: options.format ?? scope.format,
    target: chooseTarget(scope, options, label, action),
  });
}

function add(state: DrawState, plan: RoutePlan): void {
  const route = buildRoute(state, plan);
  if (plan.name !== null) state.registerName(plan.name, route);
  state.routes.push(route);
  const { resource, module } = plan.scope;
  const { controller } = route.record;
  if (resource && (controller === null || controller === controllerIn(module, resource.controller)))
    resource.routes.push(route);
  for (const { filter } of plan.scope.use) if (filter) state.reachOf(filter).push(route);
}

function chooseName(
  state: DrawState,
  scope: Scope,
  as: DeclaredOptions["as"],
  words: string | undefined,
): string | null {
  if (as === null || as === false) return null;
  const name = composeName(scope, as, words);
  // A derived name that is taken or invalid is dropped. Only an explicit `as` is an error.
  const isDropped = as === undefined && (!/^[_a-z]/i.test(name) || state.named.has(name));
  return name === "" || isDropped ? null : name;
}

function chooseTarget(
  scope: Scope,
  options: DeclaredOptions,
  label: string,
  action: string | undefined,
): Target | ActionSpelling {
  const to = options.to ?? scope.to;
  if (to !== undefined && typeof to !== "string") return callableTarget(to);
  const fixedAction = options.action ?? (scope.controller ? scope.action : undefined);
  const guesses = to === undefined && fixedAction === undefined && options.path === undefined;
  const shorthand = guesses ? SHORTHAND.exec(label.replace(FORMAT_SUFFIX, "")) : null;
  return {
    to: shorthand ? `${shorthand[1]}#${shorthand[2]}`.replaceAll("-", "_") : to,
    ownController: options.controller,
    scopeController: scope.controller,
    action,
    module: scope.module,
  };
}

/** Routes with one usual verb share its list, which saves memory in a large table. */
const SINGLE_VERBS = new Map(
  ["get", "post", "put", "patch", "delete", "options", "head"].map((verb) => [
    verb,
    Object.freeze([verb.toUpperCase()]),
  ]),
);

function readVerbs(via: DeclaredOptions["via"]): readonly string[] {
  const single = typeof via === "string" && SINGLE_VERBS.get(via.toLowerCase());
  if (single) return single;
  const verbs = [...new Set(toList(via ?? []).map((verb) => verb.toUpperCase().replaceAll("_", "-")))];
  if (verbs.length === 0) {
    throw new RouteDefinitionError(
      "missing_via",
      'match() needs its verbs. Add via: "get", a list, or "all", or call get() or post().',
    );
  }
  const unfit = verbs.find((verb) => !HTTP_TOKEN.test(verb) || verb.includes("|"));
  if (unfit !== undefined)
    throw badOption(`${show(unfit)} is no HTTP verb. Give several as a list: via: ["get", "post"].`);
  return verbs.includes("ALL") ? NO_ITEMS : Object.freeze(verbs);
}
