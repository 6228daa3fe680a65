import {
  isRequestKey,
  REQUEST_KEYS,
  type RequestCondition,
  refuseRailsKey,
  requestCondition,
} from "../constraints/request.js";
import { type SegmentConstraint, segmentConstraint } from "../constraints/segment.js";
import { listedValues } from "../constraints/value.js";
import { capturesOf, FORMAT_SUFFIX, type Part, parsePattern, printPattern } from "../pattern/parse.js";
import { oneOf, valuePatternOf } from "../pattern/value-pattern.js";
import { settleFilters } from "../route/filters.js";
import { createRecord } from "../route/record.js";
import { mergeResponses } from "../route/responses.js";
import type { ActionName, DefaultValuePatterns, Route, Target } from "../route/route.js";
import { currentSource } from "../support/call-site.js";
import { RouteDefinitionError } from "../support/errors.js";
import { nearest } from "../support/suggest.js";
import { type Fields, NO_FIELDS, NO_ITEMS, own, show } from "../support/values.js";
import type { DrawState } from "./draw-state.js";
import type { DeclaredOptions } from "./options.js";
import { readRouteSchema } from "./schemas.js";
import type { Scope } from "./scope.js";
import { ACTION_TARGET, type ActionSpelling, controllerIn, resolveAction } from "./targets.js";

/** A route as the DSL has placed and named it. `scope` includes the route's own constraints and defaults. */
export interface RoutePlan {
  readonly scope: Scope;
  readonly options: DeclaredOptions;
  readonly path: string;
  readonly name: string | null;
  readonly verbs: readonly string[];
  readonly ending: Route["ending"];
  readonly format: DeclaredOptions["format"];
  readonly target: Target | ActionSpelling;
  /** The action that the options or the path name, whatever the target. */
  readonly action?: string | undefined;
  readonly actionAsPath?: string | undefined;
}

/** Rails adds no `(.:format)` to a path that ends in a format of its own or in a slash. */
const TAKES_NO_SUFFIX = /(?:\(\.:format\)+|\.:format|\/)$/;

export function buildRoute(state: DrawState, plan: RoutePlan): Route {
  const { scope, format } = plan;
  const pattern = withSuffix(plan, state.settings.formats);
  const parts = parsePattern(pattern, state.knownParts);
  const names = capturesOf(parts).map((capture) => capture.name);
  const endpoint = "kind" in plan.target ? undefined : resolveAction(plan.target, names);
  const target = "kind" in plan.target ? plan.target : ACTION_TARGET;

  const constraints = allConstraints(plan, names);
  const valuePatterns = state.valuePatterns.choose(
    format,
    names.includes("format"),
    suffixSource(own(constraints, "format")),
  );
  const { segments, conditions } = sortConstraints(constraints, parts, valuePatterns);
  const defaults = state.share(
    allDefaults(plan, endpoint, names.includes("action") && !Object.hasOwn(segments, "action")),
  );
  if (target.kind === "handler" && target.template)
    checkTemplate(target.template, [...names, ...Object.keys(defaults)]);
  const { request, responses } = readRouteSchema(plan.options.schema);
  const isDynamic = endpoint !== undefined && (names.includes("controller") || names.includes("action"));
  const action = endpoint ? state.share(declaredAction(endpoint, names)) : actionOfFunction(plan, target);

  return {
    record: createRecord(
      {
        index: state.routes.length,
        name: plan.name,
        verbs: plan.verbs,
        pattern: printPattern(pattern),
        controller: endpoint?.controller === undefined ? null : (defaults.controller as string),
        action: endpoint?.action === undefined ? null : (defaults.action as string),
        source: currentSource(),
      },
      scope.meta,
    ),
    parts,
    ending: plan.ending,
    valuePatterns,
    defaults,
    segments,
    conditions,
    rules: scope.rules,
    hasChecks: conditions.length > 0 || scope.rules.length > 0 || Object.values(segments).some(({ test }) => test),
    target,
    action,
    isDynamic,
    use: settleFilters(scope.use, { target, action, isDynamic }),
    fastify: scope.fastify,
    openapi: scope.openapi,
    limits: scope.limits,
    schema: request,
    invalidInput: state.settings.invalidInput,
    responses: mergeResponses(scope.responses, responses),
    unknownKeys: findUnknownKeys(plan, names),
    actionAsPath: plan.actionAsPath,
  };
}

/** A segment overrides the controller or action that the target names, which is then only its default. */
function declaredAction({ controller, action }: Partial<ActionName>, segments: readonly string[]): ActionName {
  return {
    controller: segments.includes("controller") ? undefined : controller,
    action: segments.includes("action") ? undefined : action,
  };
}

function actionOfFunction({ scope, options, action }: RoutePlan, target: Target): ActionName {
  const handler = target.kind === "handler" ? target : undefined;
  const controller = options.controller ?? handler?.controller ?? scope.controller;
  return { controller: controller && controllerIn(scope.module, controller), action: handler?.action ?? action };
}

function withSuffix({ path, format }: RoutePlan, formats: readonly string[] | undefined): string {
  if (format === true) return `${path}.:format`;
  const isOff = format === false || (format === undefined && formats?.length === 0);
  return isOff || TAKES_NO_SUFFIX.test(path) ? path : path + FORMAT_SUFFIX;
}

function allConstraints({ scope, format }: RoutePlan, names: readonly string[]): Fields {
  const hasFormat = typeof format === "string" || format instanceof RegExp;
  if (!hasFormat && !names.includes("controller")) return scope.constraints;
  // A :controller segment may span slashes, to reach "admin/users".
  return { controller: /.+?/, ...(hasFormat && { format }), ...scope.constraints };
}

/** The RegExp source for the formats that a route's constraint allows. */
function suffixSource(constraint: unknown): string | undefined {
  const listed = typeof constraint === "string" ? [constraint] : listedValues(constraint);
  if (listed) return oneOf(listed);
  return constraint instanceof RegExp && !/[uv]/.test(constraint.flags) ? valuePatternOf(constraint).source : undefined;
}

/** Separates the constraints on segments from those on the request, such as `subdomain`. */
function sortConstraints(
  constraints: Fields,
  parts: readonly Part[],
  valuePatterns: DefaultValuePatterns,
): Pick<Route, "segments" | "conditions"> {
  if (constraints === NO_FIELDS) return { segments: NO_FIELDS, conditions: NO_ITEMS };
  const segments: [string, SegmentConstraint][] = [];
  const conditions: RequestCondition[] = [];
  for (const [key, declared] of Object.entries(constraints)) {
    if (declared === undefined) continue;
    const capture = capturesOf(parts).find(({ name }) => name === key);
    if (capture)
      segments.push([
        key,
        segmentConstraint(
          key,
          declared,
          valuePatterns[key === "format" ? key : capture.type],
          !parts.includes(capture),
        ),
      ]);
    else if (isRequestKey(key)) conditions.push(requestCondition(key, declared ?? false));
    else refuseRailsKey(key);
  }
  return {
    segments: segments.length > 0 ? Object.fromEntries(segments) : NO_FIELDS,
    conditions: conditions.length > 0 ? conditions : NO_ITEMS,
  };
}

/** As in Rails, an unconstrained `:action` segment (`actionIsOpen`) defaults to `index`. */
function allDefaults({ scope, format }: RoutePlan, endpoint: Fields | undefined, actionIsOpen: boolean): Fields {
  const defaults: Record<string, unknown> = typeof format === "string" ? { format } : {};
  Object.assign(defaults, scope.defaults, scope.extras, endpoint);
  if (actionIsOpen) defaults.action ??= "index";
  return Object.keys(defaults).length > 0 ? defaults : NO_FIELDS;
}

function checkTemplate(template: string, params: readonly string[]): void {
  for (const [, placeholder, segment] of template.matchAll(/%\{(\w+)\}|\/:(\w+)/g)) {
    if (placeholder !== undefined && !params.includes(placeholder)) {
      throw new RouteDefinitionError(
        "bad_target",
        `The redirect uses %{${placeholder}}, but the route's params are ${show(params)}. Use one of those.`,
      );
    }
    if (segment !== undefined && params.includes(segment)) {
      throw new RouteDefinitionError(
        "bad_target",
        `The redirect would send :${segment} as it stands. Write %{${segment}}.`,
      );
    }
  }
}

function findUnknownKeys({ scope, options }: RoutePlan, names: readonly string[]): Route["unknownKeys"] {
  if (scope.constraints === NO_FIELDS && scope.extras === NO_FIELDS) return undefined;
  // A scope's constraint serves many routes, so it need not name a segment of each.
  const isOwn = (key: string): boolean =>
    Object.hasOwn(Object(options.constraints), key) || Object.hasOwn(options.extras ?? NO_FIELDS, key);
  const isMisspelt = (key: string): boolean => nearest(key, REQUEST_KEYS, key.length > 5 ? 2 : 0) !== undefined;
  const constraints = Object.keys(scope.constraints).filter(
    (key) => !names.includes(key) && !isRequestKey(key) && (isOwn(key) || isMisspelt(key)),
  );
  const extras = Object.keys(scope.extras).filter((key) => !names.includes(key));
  return constraints.length + extras.length > 0 ? { constraints, options: extras } : undefined;
}
