// Decides which entries of `use` run for an action. The server and `turnout routes -m` both ask here.
import type { Params } from "../pattern/params.js";
import { actionKey, looseName } from "../support/words.js";
import type { ActionFilter, ActionName, FilterName, Route, UseEntry } from "./route.js";

/**
 * The action that a route runs for a request. Call it before user code has seen `params`: constraints, hooks and
 * schemas may all change them.
 */
export function actionOf(route: Route, params: Params): ActionName {
  return route.isDynamic ? { controller: params.controller, action: params.action } : route.action;
}

export function namesAction(name: FilterName, { controller, action }: ActionName): boolean {
  if (typeof action !== "string" || actionKey(action) !== actionKey(name.action)) return false;
  if (name.controller === undefined) return true;
  return typeof controller === "string" && looseName(controller) === looseName(name.controller);
}

/** A route without an action is in no list, so `except` covers it and `only` does not. */
function applies({ filter }: UseEntry, action: ActionName): boolean {
  return !filter || filter.names.some((name) => namesAction(name, action)) === (filter.kind === "only");
}

/** The entries of `use` that run for an action. */
export function stepsFor(use: readonly UseEntry[], action: ActionName): readonly UseEntry[] {
  return use.some(hasFilter) ? use.filter((entry) => applies(entry, action)) : use;
}

/** Applies each filter whose outcome is the same for all of a route's requests. The other entries keep theirs. */
export function settleFilters(use: readonly UseEntry[], route: RouteAction): readonly UseEntry[] {
  if (!use.some(hasFilter)) return use;
  return use.flatMap((entry) => {
    if (entry.filter && dependsOnRequest(entry.filter, route)) return entry;
    return applies(entry, route.action) ? { step: entry.step, filter: undefined } : [];
  });
}

type RouteAction = Pick<Route, "target" | "action" | "isDynamic">;

function dependsOnRequest({ names }: ActionFilter, { target, action, isDynamic }: RouteAction): boolean {
  if (!isDynamic) return target.kind === "routes";
  return action.action === undefined || names.some(({ controller }) => controller !== undefined);
}

function hasFilter({ filter }: UseEntry): boolean {
  return filter !== undefined;
}
