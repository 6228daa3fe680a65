import type { Routing } from "../routing.js";
import { hasMethod, isClass, isObjectLike } from "../support/values.js";
import type { Handler, NativeStep } from "../types/context.js";

/**
 * - `listener`: `(req, res)`, which answers everything itself
 * - `connect`: `(req, res, next)`
 * - `express`, `router`: an Express app, and a bare Express router, which needs an app around it
 */
export type AppKind = "listener" | "connect" | "express" | "router" | "koa" | "fastify" | "fetch";

export interface AppTarget {
  readonly kind: "app";
  readonly appKind: AppKind;
  readonly app: object;
}

export interface HandlerTarget {
  readonly kind: "handler";
  readonly handle: Handler;
  /** How `turnout routes` shows it. */
  readonly label: string;
  /** The status, where the handler is a `redirect()`. */
  readonly redirects?: number;
  /** The path or URL of a `redirect()`, with its placeholders. */
  readonly template?: string;
}

/** Where a route leads. An `action` target is named by the `controller` and `action` params. */
export type Target =
  | { readonly kind: "action" }
  | { readonly kind: "native"; readonly step: NativeStep }
  | { readonly kind: "routes"; readonly routing: Routing }
  | HandlerTarget
  | AppTarget;

/** Carries the target behind what `redirect()` and `action()` return. */
export const TARGET: unique symbol = Symbol.for("turnout.target");

export function isNativeStep(value: unknown): value is NativeStep {
  return isObjectLike(value) && value.kind === "turnout.native";
}

/** Tells apps apart by their members, since no framework is imported here. */
export function appKindOf(app: unknown): AppKind | undefined {
  if (hasMethod(app, "routing") && hasMethod(app, "ready")) return "fastify";
  if (hasMethod(app, "callback") && hasMethod(app, "use")) return "koa";
  if (hasMethod(app, "fetch")) return "fetch";
  if (typeof app !== "function" || isClass(app)) return undefined;
  if (hasMethod(app, "handle") && hasMethod(app, "route")) return hasMethod(app, "set") ? "express" : "router";
  return app.length >= 3 ? "connect" : "listener";
}
