import type { Params } from "../pattern/params.js";
import { describeRoute, type Route, type RouteTable } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { formatSource, RouteDefinitionError } from "../support/errors.js";
import { isThenable } from "../support/promises.js";
import { didYouMean } from "../support/suggest.js";
import { isObjectLike, show } from "../support/values.js";
import { type ActionHandler, actionNamesOf, findAction } from "./actions.js";
import { declaredFields, type FieldLister, instanceFields } from "./members.js";

/** From a name, such as `"photos"` or `"admin/users"`, to an object, a module or a class. */
export type Controllers = Readonly<Record<string, object>>;

export interface MissingAction {
  readonly route: Route;
  readonly problem: string;
}

/** Finds the handlers behind `"controller#action"` routes. */
export class ControllerMap {
  readonly #exact: ReadonlyMap<string, object>;
  readonly #loose: ReadonlyMap<string, object>;
  readonly #resolved = new Map<Route, ActionHandler | undefined>();
  readonly #mayConstruct: boolean;

  /** `mayConstruct` is false where the app makes its own instances. */
  constructor(controllers: Controllers = {}, mayConstruct = true) {
    this.#mayConstruct = mayConstruct;
    if (isThenable(controllers))
      throw badControllers("The controllers are a promise. Write: await loadControllers(directory).");
    if (!isObjectLike(controllers))
      throw badControllers(
        `The controllers are ${show(controllers)}. Give { photos: PhotosController }, or await loadControllers(directory).`,
      );
    const entries: [string, object][] = controllers instanceof Map ? [...controllers] : Object.entries(controllers);
    for (const [name, controller] of entries) {
      if (!isObjectLike(controller))
        throw badControllers(`The controller "${name}" is ${show(controller)}. Give an object, a module or a class.`);
    }
    this.#exact = new Map(entries);
    this.#loose = new Map(entries.map(([name, controller]) => [looseName(name), controller]));
  }

  handlerFor(route: Route, params: Params): ActionHandler | undefined {
    const known = this.#resolved.get(route);
    if (known) return known;
    const controller = this.#controllerFor(route, params.controller);
    const handler =
      controller && typeof params.action === "string"
        ? findAction(controller, params.action, this.#fieldsFor(route))
        : undefined;
    if (!isDynamic(route)) this.#resolved.set(route, handler);
    return handler;
  }

  /** Whether a match has something to run: a route to a missing action does not. */
  canAnswer({ route, params }: { readonly route: Route; readonly params: Params }): boolean {
    return route.target.kind !== "action" || this.handlerFor(route, params) !== undefined;
  }

  /** The actions that a route with an `:action` segment can reach, or `undefined` where that is not known. */
  actionsOf(route: Route): string[] | undefined {
    if (route.target.kind !== "action") return undefined;
    const named = route.record.controller && this.#controllerFor(route, route.record.controller);
    const reached = hasControllerSegment(route) ? [...this.#exact.values()] : named && [named];
    return reached ? reached.flatMap((each) => actionNamesOf(each, this.#fieldsFor(route))) : undefined;
  }

  /** The routes, here and in mounted sets, whose action does not exist. */
  findMissing(table: RouteTable): MissingAction[] {
    const routes = [...withMounted(table)].flatMap((mounted) => mounted.routes);
    return routes.flatMap((route) => {
      const { controller: name, action } = route.record;
      if (name === null || action === null || isDynamic(route) || this.handlerFor(route, route.defaults as Params))
        return [];
      const controller = this.#controllerFor(route, name);
      const problem = controller
        ? `the controller has no action "${action}".${didYouMean(action, actionNamesOf(controller, this.#fieldsFor(route)), 2)}`
        : `there is no controller "${name}".${didYouMean(name, this.#exact.keys(), 3)}`;
      return { route, problem: `${name}#${action}: ${problem}` };
    });
  }

  assertComplete(table: RouteTable): void {
    const missing = this.findMissing(table);
    const [first] = missing;
    if (!first) return;
    const lines = missing.map(
      ({ route, problem }) => `  ${problem} (${describeRoute(route.record)}, ${formatSource(route.record.source)})`,
    );
    const hint =
      'Add them to the controllers, leave the routes out with only or except, or set missingActions: "pass".';
    throw new RouteDefinitionError(
      "missing_actions",
      ["Routes lead to actions that do not exist:", ...lines, hint].join("\n"),
      first.route.record.source,
    );
  }

  /** A field may hold an injected function, which no URL may name. */
  #fieldsFor(route: Route): FieldLister {
    if (this.#mayConstruct) return instanceFields;
    return isDynamic(route) ? () => [] : declaredFields;
  }

  /** A name from a URL must be exact, or one controller would have several paths for guards to cover. */
  #controllerFor(route: Route, name: string | undefined): object | undefined {
    if (typeof name !== "string") return undefined;
    return this.#exact.get(name) ?? (hasControllerSegment(route) ? undefined : this.#loose.get(looseName(name)));
  }
}

function hasControllerSegment(route: Route): boolean {
  return /[:*]controller\b/.test(route.record.pattern);
}

/** Whether the URL, not the declaration, names the controller or the action. */
export function isDynamic(route: Route): boolean {
  return /[:*](?:controller|action)\b/.test(route.record.pattern);
}

/** `line_items`, `line-items` and `LineItems` are one name. */
export function looseName(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

function badControllers(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_controllers", message);
}
