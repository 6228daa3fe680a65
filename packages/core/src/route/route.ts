import type { RequestCondition, RequestRule } from "../constraints/request.js";
import type { SegmentConstraint } from "../constraints/segment.js";
import type { CapturePart, Part } from "../pattern/parse.js";
import { type ValuePattern, valuePatternOf } from "../pattern/value-pattern.js";
import type { Source } from "../support/errors.js";
import type { InvalidInput, RequestSchemas } from "../support/schema.js";
import { type Fields, own } from "../support/values.js";
import type { Limits } from "./limits.js";
import type { OpenApiOptions } from "./openapi.js";
import type { DrawnRecord, RouteRecord } from "./record.js";
import type { Responses } from "./responses.js";

/** A host's own handler or middleware, as an adapter's `native` wraps it. */
export interface NativeStep {
  /** Tells it from other objects in `use`. */
  readonly kind: "turnout.native";
  /** The adapter that can run it, or `undefined` where all can. */
  readonly host: string | undefined;
  /** The function that it wraps, for tools to name and read. */
  readonly source?: unknown;
  /** Called by turnout. Your own code has no need of it. */
  run(exchange: never, next: () => Promise<unknown>, role: "target" | "use"): Promise<unknown>;
}

/**
 * - `listener`: `(req, res)`, which answers everything itself
 * - `connect`: `(req, res, next)`
 * - `express`, `router`: an Express app, and a bare Express router, which needs an app around it
 */
export type AppKind = "listener" | "connect" | "express" | "router" | "koa" | "fastify" | "fetch";

/** A handler or middleware. Only dispatch knows the context that it is called with. */
export type UserFunction = (c: never, next: never) => unknown;

/** Middleware: turnout's kind, or a host's own inside `native()`. */
export type UseStep = UserFunction | NativeStep;

/** An action and its controller, as in `"admin/users#index"`. */
export interface ActionName {
  readonly controller: string | undefined;
  readonly action: string | undefined;
}

/** One name in an `only` or `except`. A bare `"index"` has no controller, and stands for that action in any. */
export interface FilterName extends ActionName {
  readonly action: string;
  readonly written: string;
}

/** The `only` or `except` of one entry of `use`. */
export interface ActionFilter {
  readonly kind: "only" | "except";
  readonly names: readonly FilterName[];
  /** The namespace that the written controllers are relative to, such as `"admin"`. */
  readonly module: string | undefined;
  readonly source: Source;
}

/** One entry of `use`. */
export interface UseEntry {
  readonly step: UseStep;
  readonly filter: ActionFilter | undefined;
}

export interface AppTarget {
  readonly kind: "app";
  readonly appKind: AppKind;
  readonly app: object;
}

export interface HandlerTarget {
  readonly kind: "handler";
  readonly handle: UserFunction;
  /** The user's function, where `handle` only wraps it. */
  readonly source?: unknown;
  /** How `turnout routes` shows it. */
  readonly label: string;
  /** While this gives `false`, the route is skipped as if it were not declared. */
  readonly isOn?: () => boolean;
  /** The status, where the handler is a `redirect()`. */
  readonly redirects?: number;
  /** The path or URL of a `redirect()`, with its placeholders. */
  readonly template?: string;
  /** The action's name, where the handler is an `action()`. */
  readonly action?: string;
  /** The controller's name, where that `action()` is a class's: `albums` for `AlbumsController`. */
  readonly controller?: string | undefined;
  /** Whether it only runs on a Node server, as a WebSocket handler does. */
  readonly needsNode?: boolean;
}

/** Where a route leads. An `action` target is named by the `controller` and `action` params. */
export type Target =
  | { readonly kind: "action" }
  | { readonly kind: "native"; readonly step: NativeStep }
  | { readonly kind: "routes"; readonly table: RouteTable }
  | HandlerTarget
  | AppTarget;

/** The options of `draw` that matter once it has returned. */
export interface Settings {
  readonly formats: readonly string[] | undefined;
  readonly defaultUrlOptions: Fields;
  readonly tldLength: number;
  readonly maxUrlLength: number;
  readonly invalidInput: InvalidInput | undefined;
  readonly methodOverride: boolean | undefined;
}

/** The function behind a custom helper. */
export type DirectHelper = (...args: unknown[]) => unknown;

/** The text that an unconstrained param, glob or format matches. It follows from the `formats` and `format` options. */
export interface DefaultValuePatterns {
  readonly param: ValuePattern;
  readonly glob: ValuePattern;
  readonly format: ValuePattern;
}

/** All that is known of a route. Everything after the DSL reads this and nothing else. */
export interface Route {
  /** What users see of the route, in `routes.table` and `c.route`. */
  readonly record: DrawnRecord;
  /** The parsed pattern. */
  readonly parts: readonly Part[];
  /** Where a match may stop: at the end of the path, at a word boundary (`anchor: false`), or at a slash (a mount). */
  readonly ending: "path" | "word" | "segment";
  readonly valuePatterns: DefaultValuePatterns;
  readonly defaults: Fields;
  /** The constraints on params and globs, by name. */
  readonly segments: Readonly<Record<string, SegmentConstraint>>;
  /** The constraints on one property of the request, such as `subdomain`. */
  readonly conditions: readonly RequestCondition[];
  /** The constraints that are functions of the whole request. */
  readonly rules: readonly RequestRule[];
  /** Whether a constraint may be left to test once the path has matched. `checksOf` gives those that really are. */
  readonly hasChecks: boolean;
  readonly target: Target;
  /**
   * The name that `only` and `except` know the route by. A function has the action that its path or options name, and
   * the controller of its scope. A part that a segment picks is `undefined` here: see `actionOf`.
   */
  readonly action: ActionName;
  /** Whether a `:controller` or `:action` segment picks the handler. */
  readonly isDynamic: boolean;
  /** Outermost first. An entry keeps its filter only where that depends on the request: read it through `stepsFor`. */
  readonly use: readonly UseEntry[];
  /** Fastify's route options. Each hook is a list. */
  readonly fastify: Fields | undefined;
  readonly openapi: OpenApiOptions | undefined;
  readonly limits: Limits | undefined;
  readonly schema: RequestSchemas | undefined;
  /** The option of its `draw`. A mount's holds for a set behind it that has none. */
  readonly invalidInput: InvalidInput | undefined;
  /** A mount's hold for the routes behind it too. */
  readonly responses: Responses | undefined;
  /** Constraints that name nothing, and unknown options that became params: likely slips, kept for `check`. */
  readonly unknownKeys: { readonly constraints: readonly string[]; readonly options: readonly string[] } | undefined;
  /** A standard action whose name became its path, as from `r.delete("destroy")` in a collection. Kept for `check`. */
  readonly actionAsPath: string | undefined;
}

/** The inside of a route set. */
export interface RouteTable {
  readonly routes: readonly Route[];
  readonly named: ReadonlyMap<string, Route | DirectHelper>;
  readonly settings: Settings;
  /** Where each `direct` helper was declared. */
  readonly directSources?: ReadonlyMap<string, Source>;
  /** Each `only` and `except` in `use`, with the routes that it was declared over. */
  readonly filterReach: ReadonlyMap<ActionFilter, readonly Route[]>;
  /** Filled by `matcherOf`. A field, because it is read on every request. */
  matcher: object | undefined;
}

export const PLAIN_PARAM: ValuePattern = valuePatternOf(/[^/.?]+/);

export function valuePatternFor(route: Route, capture: CapturePart): ValuePattern {
  const constrained = own(route.segments, capture.name)?.valuePattern;
  return (
    constrained ?? route.valuePatterns[capture.type === "param" && capture.name === "format" ? "format" : capture.type]
  );
}

export function describeRoute({ verbs, pattern }: RouteRecord): string {
  return `${verbs.join("|") || "ALL"} ${pattern}`;
}

export function isWebSocketRoute({ target }: Route): boolean {
  return target.kind === "handler" && target.needsNode === true;
}
