import type { Lookup, RoutedRequest } from "./lookup.js";
import type { FastifyRoute, Registration } from "./registration.js";
import { lookUp } from "./start-lookup.js";

/** What a route is constrained to. A function, because find-my-way compares those by identity and prints nothing. */
export type ConstraintValue = () => FastifyRoute;

/** As a request's constraint: it fits this one Fastify route. */
export class Destination {
  readonly route: FastifyRoute;
  readonly onArrival: (() => void) | undefined;

  constructor(route: FastifyRoute, onArrival?: () => void) {
    this.route = route;
    this.onArrival = onArrival;
  }
}

/** As a request's constraint: only the wildcards fit, as for a plain request, and the way there is recorded. */
export class Trial {
  readonly req: RoutedRequest;
  readonly visited: ConstraintStorage[] = [];
  lookup: Lookup | undefined;
  /** The last one whose wildcard was met. */
  registration: Registration | undefined;

  constructor(req: RoutedRequest) {
    this.req = req;
  }
}

/** Holds find-my-way's entries for the plugin's routes at one of its nodes, and picks among them. */
export class ConstraintStorage {
  readonly #entries = new Map<FastifyRoute, unknown>();
  /** Those that have their wildcards here. */
  readonly #registrations: Registration[] = [];

  set(value: ConstraintValue, entry: unknown): void {
    const route = value();
    this.#entries.set(route, entry);
    if (route === route.registration.wildcard) this.#registrations.push(route.registration);
  }

  has(route: FastifyRoute): boolean {
    return this.#entries.has(route);
  }

  /** Gets each route's value once while routes are added, and after that what the strategy derives. */
  get(value: ConstraintValue | RoutedRequest | Destination | Trial): unknown {
    if (typeof value === "function") return null;
    if (value instanceof Destination) {
      const entry = this.#entries.get(value.route);
      if (entry !== undefined) value.onArrival?.();
      return entry;
    }
    const trial = value instanceof Trial ? value : undefined;
    trial?.visited.push(this);
    for (const registration of this.#registrations) {
      const lookup = lookUp(registration, trial ? trial.req : (value as RoutedRequest));
      if (trial) {
        trial.registration = registration;
        trial.lookup = lookup ?? trial.lookup;
      }
      if (lookup) return this.#entries.get(lookup.route);
    }
    return null;
  }
}
