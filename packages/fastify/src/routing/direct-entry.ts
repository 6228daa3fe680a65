import type { FastifyInstance } from "fastify";
import { LOOKUP, type Lookup, ownRouteOf, type RoutedRequest } from "./lookup.js";
import type { Exposure, FastifyRoute, Registration } from "./registration.js";
import type { RouteList } from "./route-list.js";
import { lookUp } from "./start-lookup.js";
import { ALL_URLS, trialUrlsOf } from "./trial-urls.js";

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

  /** The lookup of the registration that the request is likeliest to reach. */
  lookUp(req: RoutedRequest): Lookup | undefined {
    const { registrations } = this;
    for (let index = 0; index < registrations.length; index++) {
      const registration = registrations[index] as Registration;
      if (registration.prefixSegments === 0 || req.url?.startsWith(registration.prefix))
        return lookUp(registration, req);
    }
    return undefined;
  }

  /** Where it gives a route, it leaves the lookup on the request. */
  enter(lookup: Lookup): FastifyRoute | undefined {
    const { req, sentMethod } = lookup;
    const route = ownRouteOf(lookup);
    if (route?.exposed === undefined || lookup.matchedMethod !== sentMethod) return undefined;
    // HEAD, for one, has to be sent to the route for GET. Most routes have one verb, which spares the `includes`.
    const { methods } = route.exposed;
    if (methods[0] !== sentMethod && !methods.includes(sentMethod)) return undefined;
    route.trialUrls ??= this.#trialUrlsOf(route.registration, route.exposed);
    if (route.trialUrls.test(req.url as string)) return undefined;
    lookup.route = route;
    req[LOOKUP] = lookup;
    return route;
  }

  #trialUrlsOf(registration: Registration, { url, methods, spelling }: Exposure): RegExp {
    if (registration.hasPrefixParams) return ALL_URLS;
    const rivals = this.#routeList.rivalsOf(registration, methods);
    return rivals ? trialUrlsOf(url, spelling, rivals, maxParamLengthOf(this.#app)) : ALL_URLS;
  }
}

export function maxParamLengthOf({ initialConfig }: FastifyInstance): number {
  return initialConfig.routerOptions?.maxParamLength ?? initialConfig.maxParamLength ?? 100;
}
