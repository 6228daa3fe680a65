import { hasMethod, isClass, isObjectLike } from "../support/values.js";
import type { AppKind, NativeStep } from "./route.js";

/** The key under which the results of `redirect()` and `action()` hold their target. */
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
