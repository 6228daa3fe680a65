import type { FastifyInstance } from "fastify";
import { splitUrl } from "#core";
import { directAuthority } from "#host";
import { fillIn } from "../expose/fastify-path.js";
import { ConstraintStorage, type ConstraintValue, Destination, Trial } from "./constraint-storage.js";
import { DirectEntry, maxParamLengthOf } from "./direct-entry.js";
import { type Lookup, ownRouteOf, type RoutedRequest } from "./lookup.js";
import type { Exposure, FastifyRoute, Registration } from "./registration.js";
import { RouteList } from "./route-list.js";
import { setPrefixParams } from "./route-search.js";
import { lookUpNothing } from "./start-lookup.js";

type Strategy = Parameters<FastifyInstance["addConstraintStrategy"]>[0];
type RawResponse = Parameters<FastifyInstance["routing"]>[1];

interface Found {
  readonly handler: unknown;
  readonly params: unknown;
}

/** A method and a path that lead find-my-way to a route. */
export interface Address {
  readonly method: string;
  readonly path: string;
}

/** Values for a param and a wildcard. No literal of a Fastify route has a `*`, and few have so many segments. */
const FILLERS = [
  ["*", "*"],
  ["*", "*/".repeat(24)],
  ["~", ""],
] as const;

const routers = new WeakMap<object, AppRouter>();

/**
 * Makes Fastify's router follow turnout's, through a constraint strategy that all registrations in an app share.
 *
 * A wildcard's constraint holds where a turnout route may take the request. With exposed routes, the strategy
 * first makes a trial lookup in which only the wildcards fit. If a native route wins that, nothing changes.
 * Otherwise it derives a value that fits only the matched route's own Fastify route. Where the URL does not lead
 * there, as `/de/login.json` does not to `/login`, it is swapped for one that does until the router arrives.
 * Most requests skip the trial: their URL is spelt as the route is, and no native route's path overlaps it.
 */
export class AppRouter {
  /** How many routes the plugin has on each node of find-my-way. */
  readonly routeCounts = new Map<string, number>();
  readonly #app: FastifyInstance;
  readonly #name: string;
  readonly #routeList: RouteList;
  readonly #direct: DirectEntry;
  /** A second constraint, which always holds. On one node, the route with the most constraints wins. */
  readonly #rankName: string;
  /** For `findRoute`. Reading a constraint that it lacks sets `#metOtherStrategy`. */
  readonly #constraints: Record<string, unknown>;
  #metOtherStrategy = false;
  /** The one function that Fastify gives find-my-way for all of its routes. */
  #routeHandler: unknown;
  #usesVersions: boolean | undefined;
  /** Stands in for the usual derivation, for the one request that `routeWith` is routing. */
  #sending: { readonly req: RoutedRequest; derive(): Destination } | undefined;

  static of(app: FastifyInstance): AppRouter {
    const router = routers.get(app.server) ?? new AppRouter(app);
    routers.set(app.server, router);
    return router;
  }

  private constructor(app: FastifyInstance) {
    // Another copy of turnout may be in the same app.
    let name = "turnout";
    while (app.hasConstraintStrategy(name)) name += "_";
    this.#app = app;
    this.#name = name;
    this.#routeList = new RouteList(app, name);
    this.#direct = new DirectEntry(app, this.#routeList);
    this.#rankName = `${name}Rank`;
    const noteRead = (): undefined => {
      this.#metOtherStrategy = true;
    };
    const watcher = new Proxy({}, { get: noteRead });
    this.#constraints = { __proto__: watcher, [name]: null, [this.#rankName]: true, host: "", version: undefined };

    const add = (strategy: object): void => app.addConstraintStrategy(strategy as Strategy);
    add({ name, deriveConstraint: (req: RoutedRequest) => this.#derive(req), storage: () => new ConstraintStorage() });
    add({ name: this.#rankName, deriveConstraint: () => true, storage: () => ({ get: () => -1, set() {} }) });
  }

  get hasExposedRoutes(): boolean {
    return this.#direct.registrations.length > 0;
  }

  addExposing(registration: Registration): void {
    this.#direct.add(registration);
  }

  constraintsOf(route: FastifyRoute): Record<string, ConstraintValue> {
    const value = this.#routeList.constraintValueOf(route);
    return route.exposed ? { [this.#name]: value, [this.#rankName]: value } : { [this.#name]: value };
  }

  /** Whether any route, native or not, may take the request. Of a custom constraint, only a real lookup can tell. */
  mayHaveRouteFor(req: RoutedRequest): boolean {
    const found = this.#find(req.method ?? "GET", req.url ?? "/", req, directAuthority(req));
    return this.#metOtherStrategy || (found !== null && !this.#isRefusal(found));
  }

  /** How to reach an exposed route. `prefix` is the request's own, or else the registration's. */
  addressOf(route: FastifyRoute, verb: string, prefix?: string): Address | undefined {
    const { methods, spelling } = route.exposed as Exposure;
    const method = verb === "HEAD" && !methods.includes(verb) ? "GET" : verb;
    let hasArrived = false;
    const destination = new Destination(route, () => {
      hasArrived = true;
    });
    for (const base of [prefix, undefined]) {
      for (const [param, glob] of FILLERS) {
        const start = base ?? route.registration.prefix.replace(/:[^/]+/g, param);
        const path = start + fillIn(spelling, param, glob) || "/";
        const found = this.#find(method, path, destination, undefined);
        if (!hasArrived) continue;
        this.#routeHandler = found?.handler;
        return { method, path };
      }
    }
    return undefined;
  }

  /** Has Fastify route a request to `route`, which `address` leads to. Without a path, its URL does. */
  send(req: RoutedRequest, res: RawResponse, route: FastifyRoute, address: Partial<Address>): void {
    const { url, originalUrl } = req;
    this.routeWith(req, res, () => {
      // Fastify has applied the app's rewriteUrl a second time.
      if (req.url !== url || req.originalUrl !== originalUrl) Object.assign(req, { url, originalUrl });
      return steer(req, route, address);
    });
  }

  /** Has Fastify route a request, with `derive` in place of the usual derivation of its constraint. */
  routeWith(req: RoutedRequest, res: RawResponse, derive: () => Destination): void {
    this.#sending = { req, derive };
    try {
      this.#app.routing(req, res);
    } finally {
      this.#sending = undefined;
    }
  }

  #derive(req: RoutedRequest): RoutedRequest | Destination | undefined {
    if (!this.hasExposedRoutes) return req;
    const sending = this.#sending;
    if (sending?.req === req) {
      this.#sending = undefined;
      return sending.derive();
    }
    this.#usesVersions ??= this.#app.hasConstraintStrategy("version");
    if (this.#usesVersions && req.headers["accept-version"] !== undefined) return req;
    const lookup = this.#direct.lookUp(req);
    const route = lookup === undefined ? undefined : this.#direct.enter(lookup);
    return route === undefined ? this.#deriveByTrial(req, lookup) : new Destination(route);
  }

  #deriveByTrial(req: RoutedRequest, known: Lookup | undefined): RoutedRequest | Destination | undefined {
    const { method = "GET", url = "/" } = req;
    const trial = new Trial(req, known);
    const queryStart = url.indexOf("?");
    const host = directAuthority(req);
    const path = queryStart < 0 ? url : url.slice(0, queryStart);
    const found = this.#find(method, path, trial, host);
    // A native route on the way has a custom constraint, so only the real lookup can tell who wins.
    if (this.#metOtherStrategy) return req;
    const { lookup } = trial;
    if (!found) return undefined;
    if (!lookup) return this.#isRefusal(found) ? this.#avoid414(trial, method, path, host) : undefined;

    setPrefixParams(lookup, found.params);
    const route = ownRouteOf(lookup);
    if (!route) return new Destination(lookup.route);
    const isOnTheWay = lookup.matchedMethod === method && trial.visited.some((storage) => storage.has(route));
    const address = isOnTheWay ? undefined : this.addressOf(route, lookup.matchedMethod, prefixAsSent(lookup));
    if (isOnTheWay || address) lookup.route = route;
    return address ? steer(req, route, address) : new Destination(lookup.route);
  }

  /** `findRoute` gives Fastify's answer to a bad URL or a long param as if it were a route. */
  #isRefusal({ handler }: Found): boolean {
    return this.#routeHandler !== undefined && handler !== this.#routeHandler;
  }

  /** `maxParamLength` is no rule of turnout's. Unless the long value is in a native route's path, a miss is a 404. */
  #avoid414({ registration, req }: Trial, method: string, path: string, host: unknown): Destination | undefined {
    const limit = maxParamLengthOf(this.#app);
    const shortened = path.split("/").map((segment) => (segment.length > limit ? "1" : segment));
    if (!registration || this.#find(method, shortened.join("/"), undefined, host)) return undefined;
    return new Destination(lookUpNothing(registration, req).route);
  }

  #find(method: string, url: string, value: unknown, host: unknown): Found | null {
    const constraints = this.#constraints;
    constraints[this.#name] = value;
    constraints.host = host;
    this.#metOtherStrategy = false;
    const found = this.#app.findRoute({ method, url, constraints } as never);
    constraints[this.#name] = null;
    return found;
  }
}

export function prefixAsSent({ base, req }: Lookup): string {
  return base.slice(req.baseUrl?.length ?? 0);
}

/** find-my-way reads the method and the URL after it has derived the constraints, and before it asks their storage. */
export function steer(
  req: RoutedRequest,
  route: FastifyRoute,
  address: Partial<Address>,
  then?: () => void,
): Destination {
  const { method, url = "/" } = req;
  req.method = address.method ?? method;
  if (address.path !== undefined) req.url = address.path + splitUrl(url).search;
  return new Destination(route, () => {
    req.method = method;
    req.url = url;
    then?.();
  });
}
