import type { Part, Route, Routing } from "#core";
import { joinMounted, RouteDefinitionError, routingOf, show } from "#core";

/** A route as it reads from the root, behind whatever mounts lead to it. */
export interface Listed {
  readonly route: Route;
  readonly routing: Routing;
  readonly pattern: string;
  /** The routes that mount its set, outermost first. */
  readonly mounts: readonly Route[];
}

/** The name of the route by which the tools know turnout's own page. */
export const PAGE_ROUTE = "turnout_routes_page";

export function isRoutesPage(routing: Routing): boolean {
  return routing.named.has(PAGE_ROUTE);
}

export function expectRouting(caller: string, routes: unknown): Routing {
  const routing = routingOf(routes);
  if (routing) return routing;
  throw new RouteDefinitionError("bad_routes", `${caller}() got ${show(routes)}. Give it what draw() returns.`);
}

/** Every route in order, each mounted set's routes following their mount. */
export function listRoutes(routing: Routing, mounts: readonly Route[] = []): Listed[] {
  const prefix = prefixOf(mounts);
  return routing.routes.flatMap((route) => {
    const listed = { route, routing, pattern: joinMounted(prefix, route.record.pattern), mounts };
    const { target } = route;
    return target.kind === "routes" && !isRoutesPage(target.routing)
      ? [listed, ...listRoutes(target.routing, [...mounts, route])]
      : listed;
  });
}

/** A set that is a route's `to` sees the whole path, so only true mounts add to the prefix. */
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
