import { type Contract, contractOf, looseName, type RouteTable } from "#core";
import { actionKey } from "#core/tooling";
import { type Listed, listRoutes } from "../listing.js";

/** A route that leads to an action, with its contract for that action. */
export interface ActionRoute extends Listed {
  readonly contract: Contract;
}

export interface ActionRoutes {
  /** The routes that name the action, in any spelling. */
  readonly named: readonly ActionRoute[];
  /** Those whose `:controller` or `:action` segment may pick it. */
  readonly dynamic: readonly ActionRoute[];
}

/** By each `"controller#action"` that a route names. */
export function routesByAction(root: RouteTable): Map<string, ActionRoutes> {
  const listing = listRoutes(root);
  const open = listing.filter(({ route }) => route.isDynamic);
  const byKey = new Map<string, { named: ActionRoute[]; dynamic: ActionRoute[] }>();
  const byName = new Map<string, ActionRoutes>();
  for (const listed of listing) {
    const { controller, action } = listed.route.record;
    if (controller === null || action === null) continue;
    const withContract = (each: Listed): ActionRoute => ({
      ...each,
      contract: contractOf(each.route, each.mounts, { controller, action }),
    });
    const key = keyOf(controller, action);
    const mayPick = ({ route }: Listed): boolean =>
      keyOf(route.action.controller ?? controller, route.action.action ?? action) === key;
    const routes = byKey.get(key) ?? { named: [], dynamic: open.filter(mayPick).map(withContract) };
    routes.named.push(withContract(listed));
    byKey.set(key, routes);
    byName.set(`${controller}#${action}`, routes);
  }
  return byName;
}

function keyOf(controller: string, action: string): string {
  return `${looseName(controller)}#${actionKey(action)}`;
}
