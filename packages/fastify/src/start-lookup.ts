import { pathAndQuery, splitAfter } from "#host";
import { createLookup, historyOf, LOOKUP, type Lookup, type RoutedRequest } from "./lookup.js";
import type { Registration } from "./registration.js";
import { searchByPath, searchRoutes } from "./route-search.js";

/** Leaves a lookup with no match on the request, for one that enters the wildcard only to get its 404. */
export function lookUpNothing(registration: Registration, req: RoutedRequest): Lookup {
  req[LOOKUP] = startLookup(registration, req, pathAndQuery(req.url ?? "/") ?? "/");
  return req[LOOKUP];
}

/** For a request that is routed for the first time, where its path alone leads to a route. It is not left on the request. */
export function lookUpByPath(registration: Registration, req: RoutedRequest, url: string): Lookup | undefined {
  if (req[LOOKUP] || url[0] !== "/") return undefined;
  const lookup = startLookup(registration, req, url);
  return searchByPath(lookup) ? lookup : undefined;
}

/** Gives the registration's lookup of a request, and leaves it on the request, if one of its routes may take it. */
export function lookUp(registration: Registration, req: RoutedRequest): Lookup | undefined {
  const history = req[LOOKUP]?.history;
  const url = pathAndQuery(req.url ?? "/");
  if (url === undefined || history?.declined.includes(registration)) return undefined;
  const lookup = startLookup(registration, req, url);
  const isBarePrefix = registration.prefixSegments > 0 && url[lookup.base.length - (req.baseUrl?.length ?? 0)] !== "/";
  if (isBarePrefix && registration.hasNativeRoot(lookup.sentMethod)) return undefined;

  searchRoutes(lookup);
  if (!lookup.wanted) return undefined;
  if (history) historyOf(lookup).declined.push(...history.declined);
  req[LOOKUP] = lookup;
  return lookup;
}

function startLookup(registration: Registration, req: RoutedRequest, url: string): Lookup {
  const location = splitAfter(url, registration.prefixSegments, req.baseUrl);
  return createLookup(registration, req, location, req.method ?? "GET");
}
