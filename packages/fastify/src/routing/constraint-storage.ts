import { LOOKUP, type Lookup, type RoutedRequest } from "./lookup.js";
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
  /** A lookup that has been made already, and need not be made again. */
  readonly known: Lookup | undefined;
  readonly visited: ConstraintStorage[] = [];
  lookup: Lookup | undefined;
  /** The last one whose wildcard was met. */
  registration: Registration | undefined;

  constructor(req: RoutedRequest, known: Lookup | undefined) {
    this.req = req;
    this.known = known;
  }
}

/** Holds find-my-way's entries for the plugin's routes at one of its nodes, and picks among them. */
export class ConstraintStorage {
  /** A handful, which are quicker to scan than a Map is to ask. */
  readonly #held: { readonly route: FastifyRoute; readonly entry: unknown }[] = [];
  /** Those that have their wildcards here. */
  readonly #registrations: Registration[] = [];

  set(value: ConstraintValue, entry: unknown): void {
    const route = value();
    this.#held.unshift({ route, entry });
    if (route === route.registration.wildcard) this.#registrations.push(route.registration);
  }

  has(route: FastifyRoute): boolean {
    return this.#entryOf(route) !== undefined;
  }

  /** Gets each route's value once while routes are added, and after that what the strategy derives. */
  get(value: ConstraintValue | RoutedRequest | Destination | Trial): unknown {
    if (value instanceof Destination) {
      const entry = this.#entryOf(value.route);
      if (entry !== undefined) value.onArrival?.();
      return entry;
    }
    if (typeof value === "function") return null;
    return value instanceof Trial ? this.#pickWildcard(value.req, value) : this.#pickWildcard(value, undefined);
  }

  /** Leaves the lookup on the request, if a registration wants it. */
  #pickWildcard(req: RoutedRequest, trial: Trial | undefined): unknown {
    trial?.visited.push(this);
    for (let index = 0; index < this.#registrations.length; index++) {
      const registration = this.#registrations[index] as Registration;
      const lookup = trial?.known?.registration === registration ? trial.known : lookUp(registration, req);
      if (trial !== undefined) trial.registration = registration;
      if (lookup === undefined || !lookup.wanted) continue;
      if (trial !== undefined) trial.lookup = lookup;
      req[LOOKUP] = lookup;
      return this.#entryOf(lookup.route);
    }
    return null;
  }

  #entryOf(route: FastifyRoute): unknown {
    for (let index = 0; index < this.#held.length; index++) {
      const held = this.#held[index] as { route: FastifyRoute; entry: unknown };
      if (held.route === route) return held.entry;
    }
    return undefined;
  }
}
