// Finds slips in the names that `only` and `except` give in `use`.
import { RouteDefinitionError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { looseName } from "../support/words.js";
import { namesAction } from "./filters.js";
import type { ActionFilter, ActionName, FilterName, Route, RouteTable } from "./route.js";
import { allRoutesOf, withMounted } from "./table.js";

/** Gives the actions behind a `:controller` or `:action` segment, or `undefined` where the controllers are unknown. */
export type ActionLister = (route: Route) => readonly ActionName[] | undefined;

export interface FilterProblem {
  /** No route has the action, or a bare name reaches the actions of several controllers. */
  readonly code: "unknown_action" | "ambiguous_action";
  readonly message: string;
  readonly filter: ActionFilter;
  /** The first route that the filter covers, if there is one. */
  readonly route: Route | undefined;
}

/** The problems of the filters in a table and in the sets that it mounts. */
export function findFilterProblems(root: RouteTable, actionsOf: ActionLister): FilterProblem[] {
  return [...withMounted(root)].flatMap(({ filterReach }) =>
    [...filterReach].flatMap(([filter, routes]) => problemsOf(filter, routes, actionsOf)),
  );
}

/** Throws for the first name that no route has. */
export function assertKnownNames(problems: readonly FilterProblem[]): void {
  const unknown = problems.find(({ code }) => code === "unknown_action");
  if (unknown) throw new RouteDefinitionError(unknown.code, unknown.message, unknown.filter.source);
}

function problemsOf(filter: ActionFilter, routes: readonly Route[], actionsOf: ActionLister): FilterProblem[] {
  const lists = routes
    .flatMap((route) => (route.target.kind === "routes" ? allRoutesOf(route.target.table) : route))
    .map((route) => (route.isDynamic ? actionsOf(route) : [route.action]));
  const actions = lists.flatMap((list) => list ?? []);
  const [route] = routes;
  return filter.names.flatMap((name): FilterProblem | [] => {
    const reached = actions.filter((action) => namesAction(name, action));
    if (reached.length === 0 && !lists.includes(undefined))
      return { code: "unknown_action", message: unknownName(filter, name, actions), filter, route };
    const spellings = exactSpellings(filter, reached);
    if (spellings.length < 2) return [];
    return { code: "ambiguous_action", message: ambiguousName(filter, name, spellings), filter, route };
  });
}

/** How the filter would name each of these actions with its controller. */
function exactSpellings({ module }: ActionFilter, actions: readonly ActionName[]): string[] {
  const spellings = new Map<string, string>();
  for (const { controller, action } of actions) {
    if (controller === undefined || action === undefined) continue;
    const isInside = module !== undefined && controller.startsWith(`${module}/`);
    const relative = isInside ? controller.slice(module.length + 1) : `${module ? "/" : ""}${controller}`;
    const key = looseName(`${controller}#${action}`);
    if (!spellings.has(key)) spellings.set(key, `${relative}#${action}`);
  }
  return [...spellings.values()];
}

function unknownName(filter: ActionFilter, name: FilterName, actions: readonly ActionName[]): string {
  const isBare = name.controller === undefined;
  const known = isBare ? actions.flatMap(({ action }) => action ?? []) : exactSpellings(filter, actions);
  const sameAction = actions.filter((action) => namesAction({ ...name, controller: undefined }, action));
  const hint =
    didYouMean(name.written, known, 2) ||
    (sameAction.length > 0
      ? ` Write ${quote(exactSpellings(filter, sameAction), " or ") || `"${name.action}"`}.`
      : ' Remove it, or name the action of a route whose target is a function with its "action" option.');
  return `"${filter.kind}" in use names "${name.written}", but none of the routes that it covers has that action.${hint}`;
}

function ambiguousName({ kind }: ActionFilter, { written }: FilterName, spellings: readonly string[]): string {
  const effect = kind === "except" ? "so the middleware runs for none of them" : "so the middleware runs for each";
  return `"${kind}" in use names "${written}", which is an action of ${spellings.length} controllers, ${effect}. Name those that you mean: ${quote(spellings, ", ")}.`;
}

function quote(names: readonly string[], separator: string): string {
  return names.map((name) => `"${name}"`).join(separator);
}
