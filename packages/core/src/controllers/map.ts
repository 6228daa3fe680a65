import { type ActionName, describeRoute, type Route, type RouteTable } from "../route/route.js";
import { allRoutesOf } from "../route/table.js";
import { formatSource, RouteDefinitionError } from "../support/errors.js";
import { isThenable } from "../support/promises.js";
import { didYouMean } from "../support/suggest.js";
import { isObjectLike, show } from "../support/values.js";
import { looseName } from "../support/words.js";
import { type ActionHandler, actionNamesOf, findAction } from "./actions.js";
import { declaredFields, type FieldLister, instanceFields } from "./members.js";

/** From a name, such as `"photos"` or `"admin/users"`, to an object, a module or a class. */
export type Controllers = Readonly<Record<string, object>>;

export interface MissingAction {
  readonly route: Route;
  readonly problem: string;
}

/** Gives the handler that runs where a route's action does not exist, or `undefined` to let later routes try. */
export type MissingActionHandlers = (route: Route) => ActionHandler | undefined;

/** Finds the handlers behind `"controller#action"` routes. */
export class ControllerMap {
  readonly #exact: ReadonlyMap<string, object>;
  readonly #loose: ReadonlyMap<string, object>;
  readonly #resolved = new Map<Route, ActionHandler | undefined>();
  readonly #mayConstruct: boolean;
  readonly #whenMissing: MissingActionHandlers | undefined;

  /**
   * `mayConstruct` is false under `createController`, where turnout must not call `new` on a class to list its fields.
   */
  constructor(controllers: Controllers = {}, mayConstruct = true, whenMissing?: MissingActionHandlers) {
    this.#whenMissing = whenMissing;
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

  handlerFor(route: Route, { controller: name, action }: ActionName): ActionHandler | undefined {
    const known = this.#resolved.get(route);
    if (known) return known;
    const controller = this.#controllerFor(route, name);
    const found =
      controller && typeof action === "string" ? findAction(controller, action, this.#fieldsFor(route)) : undefined;
    const handler = found ?? this.#whenMissing?.(route);
    if (!route.isDynamic) this.#resolved.set(route, handler);
    return handler;
  }

  /** Whether a match has something to run: a route to a missing action has only `whenMissing`. */
  canAnswer({ route, action }: { readonly route: Route; readonly action: ActionName }): boolean {
    const { target } = route;
    if (target.kind === "handler") return target.isOn?.() ?? true;
    return target.kind !== "action" || this.handlerFor(route, action) !== undefined;
  }

  /**
   * The actions that a route with a `:controller` or `:action` segment can reach. `undefined` if it lacks its
   * controller, or if `whenMissing` answers for every other name.
   */
  actionsOf(route: Route): ActionName[] | undefined {
    if (this.#whenMissing?.(route)) return undefined;
    const fixed = route.action;
    const controllers = fixed.controller === undefined ? [...this.#exact.keys()] : [fixed.controller];
    const lists = controllers.map((controller) => {
      const found = this.#controllerFor(route, controller);
      const actions =
        fixed.action === undefined ? found && actionNamesOf(found, this.#fieldsFor(route)) : [fixed.action];
      return actions?.map((action) => ({ controller, action }));
    });
    return lists.includes(undefined) ? undefined : (lists.flat() as ActionName[]);
  }

  /** The routes, here and in mounted sets, whose action does not exist. */
  findMissing(table: RouteTable): MissingAction[] {
    const routes = allRoutesOf(table);
    return routes.flatMap((route) => {
      const { controller: name, action } = route.record;
      if (name === null || action === null || route.isDynamic || this.handlerFor(route, route.action)) return [];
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

  /** Under `createController` a field may hold an injected function, so an `:action` segment reaches only methods. */
  #fieldsFor(route: Route): FieldLister {
    if (this.#mayConstruct) return instanceFields;
    return route.isDynamic ? () => [] : declaredFields;
  }

  /** A name from a URL must be exact, or one controller would have several paths for guards to cover. */
  #controllerFor(route: Route, name: string | undefined): object | undefined {
    if (typeof name !== "string") return undefined;
    const isFromUrl = route.action.controller === undefined;
    return this.#exact.get(name) ?? (isFromUrl ? undefined : this.#loose.get(looseName(name)));
  }
}

function badControllers(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_controllers", message);
}
