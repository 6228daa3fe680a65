import type { FastifyInstance } from "fastify";
import { memoize, splitUrl } from "#core";
import { directAuthority } from "#host";
import { fillIn } from "../expose/fastify-path.js";
import { ConstraintStorage, type ConstraintValue, Destination, Trial } from "./constraint-storage.js";
import { type Lookup, mayHaveBody, type RoutedRequest } from "./lookup.js";
import type { Exposure, FastifyRoute } from "./registration.js";
import { setPrefixParams } from "./route-search.js";
import { lookUpNothing } from "./start-lookup.js";

type Strategy = Parameters<FastifyInstance["addConstraintStrategy"]>[0];
type RawResponse = Parameters<FastifyInstance["routing"]>[1];
type Found = Pick<ReturnType<FastifyInstance["findRoute"]>, "handler" | "params">;

/** A method and a path that lead find-my-way to a route. */
export interface Address {
  readonly method: string;
  readonly path: string;
}

/**
 * Values to put in a route's params and in its `*`, to make up a path that leads to it. A native route may match that
 * path first, so there are several to try. No literal segment has a `*`, and few routes have 24 segments.
 */
const PLACEHOLDERS = [
  ["*", "*"],
  ["*", "*/".repeat(24)],
  ["~", ""],
] as const;

const routers = new WeakMap<object, AppRouter>();

/**
 * Makes find-my-way, Fastify's router, pick the Fastify route that turnout's own routes call for. Every route that the
 * plugin adds has a `turnout` constraint, and this class derives a request's value for it. `constraint-storage.ts`
 * compares the two. All registrations in an app share one instance.
 *
 * With no exposed routes, the value is the request itself, which fits the wildcard if a turnout route may take it.
 * With exposed routes:
 *
 * 1. A trial lookup runs, in which the wildcards are the only routes of the plugin that fit.
 * 2. If a native route wins the trial, no value is derived, and that route wins the real lookup too.
 * 3. Otherwise the value is a `Destination`, which fits only the Fastify route of the matched turnout route.
 * 4. If the URL does not lead there, as `/de/login.json` does not lead to `/login`, `req.url` is swapped for one that
 *    does, and put back when find-my-way arrives.
 */
export class AppRouter {
  /** How many exposed routes the plugin has on each path. */
  readonly routeCounts = new Map<string, number>();
  hasExposedRoutes = false;
  readonly #app: FastifyInstance;
  readonly #name: string;
  /** A second constraint, which always holds. Of the routes on one path, the one with the most constraints wins. */
  readonly #priorityName: string;
  /** The constraints for `findRoute`. If find-my-way asks it for any other, `#metOtherStrategy` is set. */
  readonly #constraints: Record<string, unknown>;
  /** The last `#find` met a native route with a custom constraint, whose value only the real lookup derives. */
  #metOtherStrategy = false;
  /** The one function that Fastify gives find-my-way as the handler of all its routes. */
  #routeHandler: unknown;
  /** By verb. */
  readonly #addressesOf = memoize((_: FastifyRoute) => new Map<string, Address | undefined>());
  /** Replaces the usual derivation, for the one request that `routeWith` is routing. */
  #forced: { readonly req: RoutedRequest; derive(): Destination } | undefined;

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
    this.#priorityName = `${name}Rank`;
    const noteRead = (): undefined => {
      this.#metOtherStrategy = true;
    };
    const others = new Proxy({}, { get: noteRead });
    this.#constraints = { __proto__: others, [name]: null, [this.#priorityName]: always, host: "", version: undefined };

    const add = (strategy: object): void => app.addConstraintStrategy(strategy as Strategy);
    add({ name, deriveConstraint: (req: RoutedRequest) => this.#derive(req), storage: () => new ConstraintStorage() });
    add({ name: this.#priorityName, deriveConstraint: () => always, storage: () => new Map() });
  }

  /** The `constraints` option of one of the plugin's routes. */
  constraintsOf(route: FastifyRoute): Record<string, unknown> {
    const value: ConstraintValue = () => route;
    return route.exposed ? { [this.#name]: value, [this.#priorityName]: always } : { [this.#name]: value };
  }

  /** Whether any route, native or not, may take the request. A route with a custom constraint counts as one that may. */
  mayHaveRouteFor(req: RoutedRequest): boolean {
    const found = this.#find(req.method ?? "GET", req.url ?? "/", req, directAuthority(req));
    return this.#metOtherStrategy || (found !== null && !this.#isRefusal(found));
  }

  /**
   * Makes up an address that leads to an exposed route, or gives `undefined` if native routes match all that it tries.
   * `prefix` is the plugin's prefix as a request has it, with its params filled in.
   */
  addressOf(route: FastifyRoute, verb: string, prefix?: string): Address | undefined {
    const exposed = route.exposed as Exposure;
    const method = verb === "HEAD" && !exposed.methods.includes(verb) ? "GET" : verb;
    let hasArrived = false;
    const destination = new Destination(route, () => {
      hasArrived = true;
    });
    for (const base of [prefix, undefined]) {
      for (const [param, glob] of PLACEHOLDERS) {
        const start = base ?? route.registration.prefix.replace(/:[^/]+/g, param);
        const path = start + fillIn(exposed.path, param, glob) || "/";
        const found = this.#find(method, path, destination, undefined);
        if (!hasArrived) continue;
        this.#routeHandler = found?.handler;
        return { method, path };
      }
    }
    return undefined;
  }

  /** For the start-up check: whether `#isRefusal` and `#metOtherStrategy` work with this version of Fastify. */
  canReadLookups(route: FastifyRoute, { method, path }: Address): boolean {
    const wildcard = this.#find(method, path, new Destination(route.registration.wildcard), undefined);
    // Leaving out the priority constraint makes it look like a custom constraint of the app's.
    delete this.#constraints[this.#priorityName];
    this.#find(method, path, new Destination(route), undefined);
    this.#constraints[this.#priorityName] = always;
    return this.#metOtherStrategy && !(wildcard && this.#isRefusal(wildcard));
  }

  /** Has Fastify route a request again, to `route`. An `address` with no path leaves the URL as it is. */
  send(req: RoutedRequest, res: RawResponse, route: FastifyRoute, address: Partial<Address>): void {
    const { url, originalUrl } = req;
    this.routeWith(req, res, () => {
      // Fastify has applied the app's rewriteUrl a second time.
      if (req.url !== url || req.originalUrl !== originalUrl) Object.assign(req, { url, originalUrl });
      return swapAddress(req, route, address);
    });
  }

  /** Has Fastify route a request, with `derive` in place of the usual derivation of its constraint. */
  routeWith(req: RoutedRequest, res: RawResponse, derive: () => Destination): void {
    this.#forced = { req, derive };
    try {
      this.#app.routing(req, res);
    } finally {
      this.#forced = undefined;
    }
  }

  /** Every request starts here. `undefined` fits no route of the plugin. */
  #derive(req: RoutedRequest): RoutedRequest | Destination | undefined {
    if (!this.hasExposedRoutes) return req;
    const forced = this.#forced;
    if (forced?.req === req) {
      this.#forced = undefined;
      return forced.derive();
    }
    // Fastify gives such a request only to routes with a `version` constraint, which the plugin's never have.
    if (req.headers["accept-version"] !== undefined && this.#app.hasConstraintStrategy("version")) return req;
    return this.#deriveByTrial(req);
  }

  #deriveByTrial(req: RoutedRequest): RoutedRequest | Destination | undefined {
    const { method = "GET", url = "/" } = req;
    const trial = new Trial(req);
    const host = directAuthority(req);
    // Without the query, which `findRoute` would parse for nothing.
    const queryStart = url.indexOf("?");
    const path = queryStart < 0 ? url : url.slice(0, queryStart);
    const found = this.#find(method, path, trial, host);
    // Only the real lookup can tell who wins. If the wildcard does, the request is rerouted from there as needed.
    if (this.#metOtherStrategy) return req;
    const { lookup } = trial;
    if (!found) return undefined;
    if (!lookup) return this.#isRefusal(found) ? this.#avoid414(trial, method, path, host) : undefined;

    setPrefixParams(lookup, found.params);
    const route = exposedRouteToEnter(lookup);
    if (!route) return new Destination(lookup.route);
    const urlLeadsThere = lookup.matchedMethod === method && trial.visited.some((storage) => storage.has(route));
    const address = urlLeadsThere ? undefined : this.#addressFor(route, lookup);
    if (urlLeadsThere || address) lookup.route = route;
    return address ? swapAddress(req, route, address) : new Destination(lookup.route);
  }

  /** Fastify's routes are fixed by the time of a request, so an address is made up once, unless the prefix varies. */
  #addressFor(route: FastifyRoute, lookup: Lookup): Address | undefined {
    const { matchedMethod: verb } = lookup;
    const prefix = prefixAsSent(lookup);
    if (prefix !== route.registration.prefix) return this.addressOf(route, verb, prefix);
    const known = this.#addressesOf(route);
    if (!known.has(verb)) known.set(verb, this.addressOf(route, verb, prefix));
    return known.get(verb);
  }

  /** For a malformed URL or too long a param, `findRoute` gives a handler that sends the 400 or 414. It is no route. */
  #isRefusal({ handler }: Found): boolean {
    return this.#routeHandler !== undefined && handler !== this.#routeHandler;
  }

  /**
   * Fastify answers 414 where no route matches and some param was longer than `maxParamLength`. That limit is not for
   * turnout's routes. So unless the param is a native route's, the request goes to the wildcard, which gives a 404.
   */
  #avoid414({ registration, req }: Trial, method: string, path: string, host: unknown): Destination | undefined {
    const config = this.#app.initialConfig;
    const limit = config.routerOptions?.maxParamLength ?? config.maxParamLength ?? 100;
    const shortened = path.split("/").map((segment) => (segment.length > limit ? "1" : segment));
    if (!registration || this.#find(method, shortened.join("/"), undefined, host)) return undefined;
    return new Destination(lookUpNothing(registration, req).route);
  }

  /** Asks find-my-way which route it would pick if `value` were derived, and runs nothing. */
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

/** The value of the priority constraint, for routes and requests alike. `printRoutes` omits a function. */
function always(): void {}

/** The Fastify route of the matched route, unless it would needlessly parse a body that a mounted app may need. */
function exposedRouteToEnter(lookup: Lookup): FastifyRoute | undefined {
  const own = lookup.match && lookup.registration.exposedRouteOf(lookup.match);
  const losesBody = lookup.keepsBodyUnread && !own?.keepsBodyUnread && mayHaveBody(lookup);
  return losesBody && !own?.isCustom ? undefined : own;
}

/** The plugin's prefix as it is written in `req.url`. `baseUrl` is set where the Fastify app is itself mounted. */
export function prefixAsSent({ base, req }: Lookup): string {
  return base.slice(req.baseUrl?.length ?? 0);
}

/**
 * Gives the request another method and path until find-my-way arrives at `route`. This works because find-my-way reads
 * them after it has derived the constraints. `self-check.ts` makes sure of that at start-up.
 */
export function swapAddress(
  req: RoutedRequest,
  route: FastifyRoute,
  address: Partial<Address>,
  onArrival?: () => void,
): Destination {
  const { method, url = "/" } = req;
  req.method = address.method ?? method;
  if (address.path !== undefined) req.url = address.path + splitUrl(url).search;
  return new Destination(route, () => {
    req.method = method;
    req.url = url;
    onArrival?.();
  });
}
