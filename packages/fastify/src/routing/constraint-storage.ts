// The storage half of turnout's constraint strategy. find-my-way makes one for each path that has a route of the
// plugin. When a URL reaches that path, it calls `get` with what `router.ts` derived for the request, which is one of:
//
// - the request itself: search turnout's routes, and pick the wildcard route if one of them may take the request
// - a `Trial`: the same, and record what happened
// - a `Destination`: pick that one Fastify route
import { LOOKUP, type Lookup, type RoutedRequest } from "./lookup.js";
import type { FastifyRoute, Registration } from "./registration.js";
import { lookUp } from "./start-lookup.js";

/** A route's constraint. It is a function so that find-my-way compares it by identity, and `printRoutes` omits it. */
export type ConstraintValue = () => FastifyRoute;

/** A derived constraint that fits one Fastify route and no other route of the plugin. */
export class Destination {
  readonly route: FastifyRoute;
  /** Called when find-my-way reaches the route's path. */
  readonly onArrival: (() => void) | undefined;

  constructor(route: FastifyRoute, onArrival?: () => void) {
    this.route = route;
    this.onArrival = onArrival;
  }
}

/** A derived constraint for a dry run of find-my-way, which tells whether a native route or the wildcard wins a URL. */
export class Trial {
  readonly req: RoutedRequest;
  /** The storage of each path that the URL matched, up to the winner's. */
  readonly visited: ConstraintStorage[] = [];
  /** Set if a wildcard of the plugin took the request. */
  lookup: Lookup | undefined;
  /** The last registration whose routes were searched. */
  registration: Registration | undefined;

  constructor(req: RoutedRequest) {
    this.req = req;
  }
}

export class ConstraintStorage {
  /** What find-my-way gave `set` for each route. Returning it from `get` selects the route. */
  readonly #entries = new Map<FastifyRoute, unknown>();
  /** The registrations whose wildcard route is on this path. */
  readonly #registrations: Registration[] = [];

  set(value: ConstraintValue, entry: unknown): void {
    const route = value();
    this.#entries.set(route, entry);
    if (route === route.registration.wildcard) this.#registrations.push(route.registration);
  }

  has(route: FastifyRoute): boolean {
    return this.#entries.has(route);
  }

  get(value: ConstraintValue | RoutedRequest | Destination | Trial): unknown {
    if (value instanceof Destination) {
      const entry = this.#entries.get(value.route);
      if (entry !== undefined) value.onArrival?.();
      return entry;
    }
    // While routes are being added, find-my-way asks whether an earlier route has the same value. None has.
    if (typeof value === "function") return null;
    return value instanceof Trial ? this.#pickWildcard(value.req, value) : this.#pickWildcard(value, undefined);
  }

  /** Selects the wildcard of the first registration that wants the request, and leaves its lookup on the request. */
  #pickWildcard(req: RoutedRequest, trial: Trial | undefined): unknown {
    trial?.visited.push(this);
    for (const registration of this.#registrations) {
      const lookup = lookUp(registration, req);
      if (trial) trial.registration = registration;
      if (!lookup?.isWanted) continue;
      if (trial) trial.lookup = lookup;
      req[LOOKUP] = lookup;
      return this.#entries.get(lookup.route);
    }
    return null;
  }
}
