import { joinMounted, type Route, RouteDefinitionError, type RouteTable, show, tableOf } from "#core";
import type { Part } from "#core/tooling";

/** A route with its full pattern, which includes the prefixes of the mounts that lead to it. */
export interface Listed {
  readonly route: Route;
  readonly table: RouteTable;
  readonly pattern: string;
  /** The routes that mount its set, outermost first. */
  readonly mounts: readonly Route[];
}

/** The route name that marks a set as `routesPage()`, so that listings can leave its routes out. */
export const PAGE_ROUTE = "turnout_routes_page";

export function isRoutesPage(table: RouteTable): boolean {
  return table.named.has(PAGE_ROUTE);
}

export function expectTable(caller: string, routes: unknown): RouteTable {
  const table = tableOf(routes);
  if (table) return table;
  throw new RouteDefinitionError("bad_routes", `${caller}() got ${show(routes)}. Give it what draw() returns.`);
}

/** Every route in order, each mounted set's routes following their mount. */
export function listRoutes(table: RouteTable, mounts: readonly Route[] = []): Listed[] {
  const prefix = prefixOf(mounts);
  return table.routes.flatMap((route) => {
    const listed = { route, table, pattern: joinMounted(prefix, route.record.pattern), mounts };
    const { target } = route;
    return target.kind === "routes" && !isRoutesPage(target.table)
      ? [listed, ...listRoutes(target.table, [...mounts, route])]
      : listed;
  });
}

/** The joined patterns of the `r.mount` calls. A set given as a route's `to` sees the whole path, and adds nothing. */
export function prefixOf(mounts: readonly Route[]): string {
  return mounts.reduce(
    (prefix, mount) => (mount.ending === "segment" ? joinMounted(prefix, mount.record.pattern) : prefix),
    "",
  );
}

/** The parts of a listed route's whole pattern. */
export function partsOf({ route, mounts }: Listed): Part[] {
  const pieces = [...mounts.filter((mount) => mount.ending === "segment"), route].filter(
    ({ record }) => record.pattern !== "/",
  );
  return pieces.length > 0 ? pieces.flatMap(({ parts }) => parts) : [...route.parts];
}
