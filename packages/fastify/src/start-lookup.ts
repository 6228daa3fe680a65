import { pathAndQuery, splitAfter } from "#host";
import { createLookup, historyOf, LOOKUP, type Lookup, type RoutedRequest } from "./lookup.js";
import type { Registration } from "./registration.js";
import { searchRoutes } from "./route-search.js";

/** Leaves a lookup with no match on the request, for one that enters the wildcard only to get its 404. */
export function lookUpNothing(registration: Registration, req: RoutedRequest): Lookup {
  const lookup = startLookup(registration, req, pathAndQuery(req.url ?? "/") ?? "/");
  req[LOOKUP] = lookup;
  return lookup;
}

/** What a registration makes of a request, or `undefined` where it may not have it. */
export function lookUp(registration: Registration, req: RoutedRequest): Lookup | undefined {
  const history = req[LOOKUP]?.history;
  const url = pathAndQuery(req.url ?? "/");
  if (url === undefined || history?.declined.includes(registration)) return undefined;
  const lookup = startLookup(registration, req, url);
  const isBarePrefix = registration.prefixSegments > 0 && url[lookup.base.length - (req.baseUrl?.length ?? 0)] !== "/";
  if (isBarePrefix && registration.hasNativeRoot(lookup.sentMethod)) return undefined;

  searchRoutes(lookup);
  if (history !== undefined) historyOf(lookup).declined.push(...history.declined);
  return lookup;
}

function startLookup(registration: Registration, req: RoutedRequest, url: string): Lookup {
  const location = splitAfter(url, registration.prefixSegments, req.baseUrl);
  return createLookup(registration, req, location, req.method ?? "GET");
}
