import type { Params } from "../pattern/params.js";
import { capturesOf } from "../pattern/parse.js";
import { RouteDefinitionError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { camelCase } from "../support/words.js";
import type { ActionFilter, Route, RouteTable } from "./route.js";
import { withMounted } from "./table.js";

/** One key for all spellings that reach the same method: `mark_read`, `mark-read` and `markRead`. */
export function actionKey(name: string): string {
  return camelCase(name.replaceAll("-", "_"));
}

/** Whether a filtered step runs. A route without an action is in no list, so `except` covers it and `only` does not. */
export function filterApplies({ kind, names }: ActionFilter, action: string | undefined): boolean {
  return (action !== undefined && names.has(actionKey(action))) === (kind === "only");
}

export function hasActionSegment({ parts }: Pick<Route, "parts">): boolean {
  return capturesOf(parts).some(({ name }) => name === "action");
}

/** The steps of `owner` that run for a match. `owner` is the matched route, or a mount on the way to it. */
export function stepsFor(owner: Route, match: { readonly route: Route; readonly params: Params }): Route["use"] {
  const { use, filters } = owner;
  if (filters === undefined) return use;
  const { route, params } = match;
  const action = route.target.kind === "action" || hasActionSegment(route) ? params.action : route.action;
  const name = action === undefined ? undefined : String(action);
  return use.filter((_, index) => !filters[index] || filterApplies(filters[index], name));
}

/** The actions that a route with an `:action` segment can reach, or `undefined` where that cannot be known. */
export type ActionLister = (route: Route) => readonly string[] | undefined;

/** Throws where `only` or `except` names an action that none of the filter's routes has. */
export function assertFilterNames(table: RouteTable, actionsOf: ActionLister): void {
  for (const { filterReach } of withMounted(table)) {
    for (const [filter, routes] of filterReach ?? []) assertNamesOf(filter, routes, actionsOf);
  }
}

/** Gives whether every name was confirmed. */
export function assertNamesOf(filter: ActionFilter, routes: readonly Route[], actionsOf: ActionLister): boolean {
  const lists = routes
    .flatMap((route) =>
      route.target.kind === "routes" ? [...withMounted(route.target.table)].flatMap((inner) => inner.routes) : route,
    )
    .map((route) => (hasActionSegment(route) ? actionsOf(route) : (route.action ?? [])));
  const actions = new Set(lists.flatMap((list) => list ?? []));
  const keys = new Set([...actions].map(actionKey));
  const unknown = [...filter.names].find(([key]) => !keys.has(key))?.[1];
  if (unknown === undefined || lists.includes(undefined)) return unknown === undefined;
  const hint =
    didYouMean(unknown, actions, 2) ||
    ' Remove it, or name the action of a route whose target is a function with its "action" option.';
  throw new RouteDefinitionError(
    "unknown_action",
    `"${filter.kind}" in use names "${unknown}", but none of the routes that it covers has that action.${hint}`,
    filter.source,
  );
}
