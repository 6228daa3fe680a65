import { isRule, type RequestRule, requestRule } from "../constraints/request.js";
import { ORIGIN_OPTIONS } from "../helpers/origin.js";
import { joinPatterns } from "../pattern/join.js";
import { mergeFastifyOptions } from "../route/fastify.js";
import { type Limits, mergeLimits } from "../route/limits.js";
import { mergeOpenApi, type OpenApiOptions } from "../route/openapi.js";
import { mergeMeta } from "../route/record.js";
import { mergeResponses, type Responses } from "../route/responses.js";
import type { UseEntry } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import { type Fields, isPlainObject, NO_FIELDS, NO_ITEMS } from "../support/values.js";
import type { DeclaredOptions } from "./options.js";
import type { Resource } from "./resource.js";
import { readScopeSchema } from "./schemas.js";
import { useInModule } from "./use.js";

/** Which kind of block is running. It decides how routes are named and where they go. */
export type Level = "resource" | "resources" | "collection" | "member" | "new" | "nested" | "root";

/** What enclosing blocks hand down to a route. A nested scope is a new object; the parent never changes. */
export interface Scope {
  readonly path: string;
  readonly as?: string | undefined;
  readonly shallow?: boolean | undefined;
  readonly shallowPath: string;
  readonly shallowPrefix?: string | undefined;
  readonly module?: string | undefined;
  readonly controller?: string | undefined;
  readonly action?: string | undefined;
  readonly to?: unknown;
  readonly via?: DeclaredOptions["via"];
  readonly format?: DeclaredOptions["format"];
  readonly actions?: Pick<DeclaredOptions, "only" | "except"> | undefined;
  readonly pathNames: Readonly<Record<string, string>>;
  readonly constraints: Fields;
  readonly rules: readonly RequestRule[];
  readonly defaults: Fields;
  /** Unknown options, which become params. */
  readonly extras: Fields;
  readonly use: readonly UseEntry[];
  readonly meta: Fields;
  readonly fastify?: Fields | undefined;
  readonly responses?: Responses | undefined;
  readonly openapi?: OpenApiOptions | undefined;
  readonly limits?: Limits | undefined;
  readonly level?: Level | undefined;
  readonly resource?: Resource | undefined;
  /** Whether an enclosing resource was declared shallow. */
  readonly underShallow?: boolean | undefined;
}

export const ROOT_SCOPE: Scope = {
  path: "",
  shallowPath: "",
  pathNames: NO_FIELDS,
  constraints: NO_FIELDS,
  rules: NO_ITEMS,
  defaults: NO_FIELDS,
  extras: NO_FIELDS,
  use: NO_ITEMS,
  meta: NO_FIELDS,
};

export function withPath(scope: Scope, path: string): Scope {
  return { ...scope, path: joinPatterns(scope.path, path) };
}

export function deriveScope(parent: Scope, options: DeclaredOptions): Scope {
  // A shallow route keeps the prefixes of the scopes outside its resources, and drops the rest.
  const outside = parent.level !== "nested";
  const shallowPath = options.shallowPath ?? (outside ? options.path : undefined);
  const shallowPrefix = options.shallowPrefix ?? (outside ? options.as : undefined);
  const { only, except } = options;
  return {
    ...withResponses(withRequirements(parent, options), options),
    path: typeof options.path === "string" ? joinPatterns(parent.path, options.path) : parent.path,
    as: joinNames(parent.as, options.as || undefined),
    shallow: options.shallow ?? parent.shallow,
    shallowPath: typeof shallowPath === "string" ? joinPatterns(parent.shallowPath, shallowPath) : parent.shallowPath,
    shallowPrefix: joinNames(parent.shallowPrefix, shallowPrefix || undefined),
    controller: options.controller ?? parent.controller,
    action: options.action ?? parent.action,
    to: options.to ?? parent.to,
    via: options.via ?? parent.via,
    format: options.format ?? parent.format,
    actions: only || except ? { only, except } : parent.actions,
    pathNames: merge(parent.pathNames, options.pathNames),
  };
}

/** Adds the `schema` of a scope or a mount. */
export function withResponses(parent: Scope, { schema }: DeclaredOptions): Scope {
  return schema ? { ...parent, responses: mergeResponses(parent.responses, readScopeSchema(schema)) } : parent;
}

/** Adds the options that mean the same on a scope and on a single route. */
export function withRequirements(parent: Scope, options: DeclaredOptions): Scope {
  const { constraints: given, defaults, use, module, extras, meta, fastify, openapi, limits } = options;
  if (!(given || defaults || use || module || extras || meta || fastify || openapi || limits)) return parent;

  const constraints = isPlainObject(given) && !isRule(given) ? given : undefined;
  const entries = Object.entries(extras ?? NO_FIELDS);
  const patterns = Object.fromEntries(entries.filter(([, value]) => value instanceof RegExp));
  const params = Object.fromEntries(entries.filter(([, value]) => !(value instanceof RegExp)));
  // A fixed host, port or the like is also what the route's URLs should have.
  const implied = Object.entries(constraints ?? NO_FIELDS).filter(
    ([key, value]) => ORIGIN_OPTIONS.includes(key) && (typeof value === "string" || typeof value === "number"),
  );
  const fullModule = module ? [parent.module, module].filter(Boolean).join("/") : parent.module;
  return {
    ...parent,
    module: fullModule,
    constraints: merge(parent.constraints, patterns, constraints),
    rules: given && !constraints ? [...parent.rules, requestRule(given)] : parent.rules,
    defaults: merge(parent.defaults, Object.fromEntries(implied), defaults),
    extras: merge(parent.extras, params),
    use: use ? [...parent.use, ...useInModule(use, fullModule)] : parent.use,
    meta: mergeMeta(parent.meta, meta ?? NO_FIELDS),
    fastify: mergeFastifyOptions(parent.fastify, fastify),
    openapi: mergeOpenApi(parent.openapi, openapi),
    limits: mergeLimits(parent.limits, limits),
  };
}

/** Joins name prefixes with an underscore. As in Rails, an empty prefix from `as: ""` still gets one. */
export function joinNames(parent: string | undefined, child: string | undefined): string | undefined {
  if (child === undefined) return parent;
  const name = child.replaceAll("-", "_");
  return parent === undefined ? name : `${parent}_${name}`;
}

function merge<Value>(...layers: (Readonly<Record<string, Value>> | undefined)[]): Readonly<Record<string, Value>> {
  const filled = layers.filter((layer) => layer && Object.keys(layer).length > 0);
  if (filled.some((layer) => Object.hasOwn(layer as object, "__proto__"))) {
    throw new RouteDefinitionError("bad_option", "No param can be named __proto__. Rename it.");
  }
  return filled.length === 0 ? NO_FIELDS : Object.assign({}, ...filled);
}
