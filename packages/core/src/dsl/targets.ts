import { underscore } from "inflected";
import type { Handler } from "../context/context.js";
import type { HandlerTarget, Target } from "../route/route.js";
import { tableOf } from "../route/table.js";
import { appKindOf, isNativeStep, TARGET } from "../route/target.js";
import { RouteDefinitionError } from "../support/errors.js";
import { hasMethod, isClass, isObjectLike, show } from "../support/values.js";

export const ACTION_TARGET: Target = { kind: "action" };

/** A mount is named after its app's class, unless that is one of these, which every app of a framework has. */
const LIBRARY_CLASSES = /^_?(?:Object|\w*Function|Application|Hono|OpenAPIHono|Router|EventEmitter|)\d*$/;

export function mountTarget(app: unknown): Target | undefined {
  const table = tableOf(app);
  if (table) return { kind: "routes", table };
  const appKind = appKindOf(app);
  return appKind && { kind: "app", appKind, app: app as object };
}

/** Reads any `to` that is not a string. A function of one argument is a handler; of more, a Node app. */
export function callableTarget(to: unknown): Target {
  if (isNativeStep(to)) return { kind: "native", step: to };
  if (isObjectLike(to) && TARGET in to) return to[TARGET] as HandlerTarget;
  if (typeof to === "function" && to.length < 2 && !isClass(to) && !hasMethod(to, "fetch")) {
    return {
      kind: "handler",
      handle: to as Handler,
      label: to.name && to.name !== "to" ? `${to.name}()` : "(handler)",
    };
  }
  if (hasMethod(to, "call") && to.call !== Function.prototype.call) {
    return { kind: "handler", handle: (c) => to.call(c), source: to.call, label: classNameOf(to) ?? "(handler)" };
  }
  const app = mountTarget(to);
  if (app && !isMiddlewareShaped(to)) return app;
  if (app)
    throw badTarget(
      "A target takes no next(). Write a handler, (c) => …, put middleware in use, or wrap Koa's own in native().",
    );
  const hint = isClass(to)
    ? `Name the action: action(${to.name}, "show").`
    : 'Give "controller#action", a function, an object with call(c), redirect() or an app.';
  throw new RouteDefinitionError("bad_target", `${show(to)} cannot answer a request. ${hint}`);
}

/** A function of two arguments is taken for a Node app, `(req, res)`. One written as `(c, next)` would never answer. */
function isMiddlewareShaped(to: unknown): boolean {
  return typeof to === "function" && /^[^(]*\(\s*\w+\s*,\s*_?next\s*\)/.test(to.toString());
}

export function classNameOf(app: object): string | undefined {
  const name: unknown = isClass(app) ? app.name : app.constructor?.name;
  return typeof name === "string" && !LIBRARY_CLASSES.test(name) ? name : undefined;
}

export function defaultMountName(app: object): string | undefined {
  const name = classNameOf(app);
  return name && /^\w+$/.test(name) ? underscore(name.replace(/^_/, "")) : undefined;
}

export interface ActionSpelling {
  /** `"photos#show"`, or an action's name alone. */
  readonly to: string | undefined;
  readonly ownController: string | undefined;
  readonly scopeController: string | undefined;
  readonly action: string | undefined;
  readonly module: string | undefined;
}

/** A controller's full name: `users` in the module `admin` is `admin/users`. A leading slash leaves the module. */
export function controllerIn(module: string | undefined, name: string | undefined): string {
  return name?.startsWith("/") ? name.slice(1) : [module, name].filter(Boolean).join("/");
}

/** The controller and action of a route. Either may be left to a segment of its path. */
export function resolveAction(
  spelling: ActionSpelling,
  segments: readonly string[],
): { controller?: string; action?: string } {
  const { to, module } = spelling;
  const pieces = to?.split("#") ?? [];
  if (pieces.length > 2) throw badTarget(`${show(to)} has more than one "#". Write "controller#action".`);
  const named =
    spelling.ownController ?? (pieces.length === 2 ? pieces[0] || undefined : undefined) ?? spelling.scopeController;
  const controller = controllerIn(module, named);
  const action = pieces.at(-1) || spelling.action;

  if (module && segments.includes("controller")) {
    throw badTarget(
      "A :controller segment cannot stand in a namespace or module. Constrain it instead: { controller: /admin\\/[^/]+/ }.",
    );
  }
  if (!controller && !segments.includes("controller")) {
    throw badTarget(
      `${to === undefined ? "The route" : show(to)} has no controller. Give it a target: "controller#action" or a function.`,
    );
  }
  if (!action && !segments.includes("action")) {
    throw badTarget(`The route has no action. Give it a target: "${controller || "controller"}#action" or a function.`);
  }
  if (controller && !/^\w[\w/-]*$/.test(controller)) {
    throw badTarget(
      `${show(controller)} cannot name a controller. Use letters, digits, "_", "-" and "/", as in "admin/users".`,
    );
  }
  if (!controller) return action ? { action } : {};
  return action ? { controller, action } : { controller };
}

function badTarget(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_target", message);
}
