import type { FastifyInstance } from "fastify";
import { type DirectUrls, directUrlsOf, isDirect } from "./direct-urls.js";
import { LOOKUP, ownRouteOf, type RoutedRequest } from "./lookup.js";
import type { FastifyRoute, Registration } from "./registration.js";
import type { RouteList } from "./route-list.js";
import { lookUpByPath } from "./start-lookup.js";

/** Finds the exposed route of a request with no trial lookup, where the result of one is known beforehand. */
export class DirectEntry {
  /** Those with exposed routes, longest prefix first. */
  readonly registrations: Registration[] = [];
  readonly #app: FastifyInstance;
  readonly #routeList: RouteList;

  constructor(app: FastifyInstance, routeList: RouteList) {
    this.#app = app;
    this.#routeList = routeList;
  }

  add(registration: Registration): void {
    this.registrations.push(registration);
    this.registrations.sort((a, b) => b.prefix.length - a.prefix.length);
  }

  /** Where it gives a route, it leaves the lookup on the request. */
  routeFor(req: RoutedRequest): FastifyRoute | undefined {
    const { method = "GET", url = "/" } = req;
    const registration = this.#registrationFor(url);
    const lookup = registration && lookUpByPath(registration, req, url);
    const route = lookup && ownRouteOf(lookup);
    // HEAD, for one, has to be sent to the route for GET.
    if (!lookup?.match || !route?.exposed?.methods.includes(method) || lookup.matchedMethod !== method)
      return undefined;
    if (route.directUrls === undefined) route.directUrls = this.#directUrlsOf(route);
    if (!route.directUrls || !isDirect(route.directUrls, url, lookup.match.params)) return undefined;
    lookup.route = route;
    req[LOOKUP] = lookup;
    return route;
  }

  #registrationFor(url: string): Registration | undefined {
    const { registrations } = this;
    for (let index = 0; index < registrations.length; index++) {
      const registration = registrations[index] as Registration;
      if (registration.prefixSegments === 0 || url.startsWith(registration.prefix)) return registration;
    }
    return undefined;
  }

  #directUrlsOf({ registration, exposed }: FastifyRoute): DirectUrls | null {
    if (!exposed || registration.hasPrefixParams || endsPathAtSemicolon(this.#app)) return null;
    const rivals = this.#routeList.rivalsOf(registration, exposed.methods);
    return rivals ? directUrlsOf(exposed.url, exposed.spelling, rivals, maxParamLengthOf(this.#app)) : null;
  }
}

export function maxParamLengthOf({ initialConfig }: FastifyInstance): number {
  return initialConfig.routerOptions?.maxParamLength ?? initialConfig.maxParamLength ?? 100;
}

/** find-my-way then ends a path where turnout reads on. */
function endsPathAtSemicolon({ initialConfig }: FastifyInstance): boolean {
  return [initialConfig, initialConfig.routerOptions ?? {}].some((each) => Reflect.get(each, "useSemicolonDelimiter"));
}
