import type { RequestKey } from "../constraints/request.js";
import type { RouteRequest } from "../constraints/route-request.js";
import type { ValueConstraint } from "../constraints/value.js";
import type { Middleware } from "../context/context.js";
import type { FastifyRouteOptions } from "../route/fastify.js";
import type { Limits } from "../route/limits.js";
import type { OpenApiOptions } from "../route/openapi.js";
import type { RouteMeta } from "../route/record.js";
import type { NativeStep } from "../route/route.js";
import type { RouteSet } from "../route-set.js";
import type { RawRequest, RawResponse } from "../support/native.js";
import type { RouteSchema, SchemasByStatus } from "./schemas.js";

/** A verb in any letter case, a list of verbs, or `"all"`. */
export type Via = string | readonly string[];

/** Rules by segment or request property, or one rule for the whole request. */
export type Constraints =
  | ({ readonly [Key in RequestKey]?: ValueConstraint | boolean } & {
      readonly [segment: string]: ValueConstraint | boolean | undefined;
    })
  | ((request: RouteRequest) => unknown)
  | {
      /** Whether the route takes the request. */
      matches(request: RouteRequest): unknown;
    };

/** Written as a method, so that a listener typed with a framework's own request and response fits. */
export type Listener = {
  listener(req: RawRequest, res: RawResponse, next: (error?: unknown) => void): unknown;
}["listener"];

/** A route set, a Koa app, a Fastify instance, or an object with `fetch`. */
export type AppObject =
  | RouteSet
  | { callback(): unknown; use: unknown }
  | { routing: unknown; ready: unknown }
  | { fetch(request: Request): Response | Promise<Response> };

/** Leaves out a native step's own `run`, which would leave `c` untyped in `{ run: (c, next) => … }`. */
type Step = Middleware | Omit<NativeStep, "run">;

/** Any name. The standard ones are offered by editors, and make the compiler keep a written name as a literal. */
type AnyActionName = ActionName | (string & {});
type ActionNames = AnyActionName | readonly AnyActionName[];

/** Middleware for some actions only. */
type FilteredStep = StepWithOnly | StepWithExcept;

interface StepWithOnly {
  /** The middleware. */
  readonly run: Step;
  /** The actions that it runs for, as in `"show"` or `"users#show"`. */
  readonly only?: ActionNames;
  /** Not beside `only`. */
  readonly except?: undefined;
}

interface StepWithExcept {
  /** The middleware. */
  readonly run: Step;
  /** The actions that it does not run for, as in `"index"` or `"users#index"`. */
  readonly except: ActionNames;
  /** Not beside `except`. */
  readonly only?: undefined;
}

/** Under any option's name, these make a param or a constraint. */
type ParamValue = string | number | boolean | bigint | symbol | null | undefined | RegExp;

/** Anything, until the interface is augmented. */
type Augmentable<Fields> = keyof Fields extends never ? unknown : Partial<Fields>;

type FastifyOptions = Augmentable<FastifyRouteOptions>;

/** What many routes can share: the schemas of statuses outside 2xx. */
interface ScopeSchema {
  /** By status, as in `{ 401: problem, "5XX": problem }`. */
  readonly response?: SchemasByStatus;
}

interface SharedOptions<Defaults, OpenApi = OpenApiOptions> {
  /** The name for helpers, or `null` for none. */
  readonly as?: string | null;
  /** The verbs, for `match`. */
  readonly via?: Via;
  /** Rules that a request must meet, by segment or request property, or one function of the request. */
  readonly constraints?: Constraints;
  /** Params that the path does not give, or gives only optionally. */
  readonly defaults?: Defaults;
  /** Runs after the match, outermost first. */
  readonly use?: readonly (Step | FilteredStep)[];
  /** Your own data, at `c.route.meta`. */
  readonly meta?: Augmentable<RouteMeta> | ParamValue;
  /**
   * How large a body and how many form fields these routes take.
   *
   * @example
   * r.post("videos", "videos#create", { limits: { body: 50_000_000 } });
   */
  readonly limits?: Limits | ParamValue;
  /** Fastify's own route options, such as `config`, `bodyLimit` and hooks. */
  readonly fastify?: FastifyOptions | ParamValue;
  /** What `turnout openapi` says of the operation, such as its `summary` and `tags`. */
  readonly openapi?: OpenApi | ParamValue;
  /** Any other option becomes a param, or a constraint if it is a RegExp. */
  readonly [param: string]: unknown;
}

interface TargetOptions<Path, Defaults, OpenApi = OpenApiOptions> extends SharedOptions<Defaults, OpenApi> {
  /** The pattern, in place of the one that the name gives. */
  readonly path?: Path | null;
  /** A RegExp constrains the segment of that name. */
  readonly controller?: string | RegExp;
  /** The action to run. A RegExp constrains the segment of that name. */
  readonly action?: string | RegExp;
  /** A prefix for controllers: `"admin"` makes `users` into `admin/users`. */
  readonly module?: string | null;
  /** `false` for no suffix, `true` to require one, or the one that is allowed. */
  readonly format?: boolean | string | RegExp;
}

export interface RouteOptions<Path, Defaults, Schema, On> extends TargetOptions<Path, Defaults> {
  /** Inside a resource: `"member"`, `"collection"` or `"new"`. */
  readonly on?: On;
  /** `false` also matches longer paths. */
  readonly anchor?: boolean;
  /** Schemas for `params`, `query`, `headers`, `body` and `response`. */
  readonly schema?: Schema;
}

type ActionName = "index" | "create" | "new" | "show" | "update" | "destroy" | "edit";

type ByAction<Value> = { readonly [Action in ActionName]?: Value };

interface ByCustomAction {
  readonly [action: string]: FastifyOptions | FastifyRouteOptions[keyof FastifyRouteOptions];
}

/** No schema fits this, and the compiler's error then shows what to write. */
interface OnlyByAction {
  readonly "schema: { create: { body } }": never;
}

type ResourceSchema = ByAction<RouteSchema> &
  ScopeSchema & { readonly [Part in Exclude<keyof RouteSchema, "response">]?: OnlyByAction } & {
    readonly [action: string]: RouteSchema | SchemasByStatus | undefined;
  };

interface GroupOptions<Path, Defaults, Shallow, OpenApi = OpenApiOptions>
  extends TargetOptions<Path, Defaults, OpenApi> {
  /** The target of each route inside that has none of its own. */
  readonly to?: string | Middleware | object;
  /** The standard actions that get routes. */
  readonly only?: ActionName | readonly ActionName[];
  /** The standard actions that get no routes. */
  readonly except?: ActionName | readonly ActionName[];
  /** Leaves the parent's path out of the member routes of nested resources. */
  readonly shallow?: Shallow;
  /** A prefix for the paths of shallow routes. */
  readonly shallowPath?: string;
  /** A prefix for the names of shallow routes. */
  readonly shallowPrefix?: string;
  /** Other words for `new` and `edit` in paths. */
  readonly pathNames?: { readonly new?: string; readonly edit?: string };
}

export interface ScopeOptions<Path, Defaults, Shallow> extends GroupOptions<Path, Defaults, Shallow> {
  /** The schemas of errors and other statuses outside 2xx, for every route inside. */
  readonly schema?: ScopeSchema;
}

export interface ResourceOptions<Path, Defaults, Shallow, As extends string, Param>
  extends GroupOptions<Path, Defaults, Shallow, OpenApiOptions & ByAction<OpenApiOptions>> {
  readonly as?: As;
  /** The name of the member's segment, in place of `id`. */
  readonly param?: Param;
  /** The concerns whose routes it gets. */
  readonly concerns?: string | readonly string[];
  /** By action, custom ones included. `response` holds the statuses outside 2xx that all its routes share. */
  readonly schema?: ResourceSchema;
  /** Fastify's route options for all its routes, and under an action's name for that action. */
  readonly fastify?: FastifyOptions | (FastifyOptions & ByAction<FastifyOptions> & ByCustomAction) | ParamValue;
}

export interface MountOptions extends SharedOptions<object> {
  /** The path that the app is served under. */
  readonly at: string;
  /** The schemas of errors and other statuses outside 2xx, for the routes of a mounted set. */
  readonly schema?: ScopeSchema;
}
