import { pathAndQuery, splitAfter } from "#host";
import { LOOKUP, Lookup, type RoutedRequest } from "./lookup.js";
import type { Registration } from "./registration.js";

/** Leaves a lookup with no match on the request, for one that enters the wildcard only to get its 404. */
export function lookUpNothing(registration: Registration, req: RoutedRequest): Lookup {
  const location = splitAfter(pathAndQuery(req.url ?? "/") ?? "/", registration.prefixSegments, req.baseUrl);
  req[LOOKUP] = new Lookup(registration, req, location, req.method ?? "GET");
  return req[LOOKUP];
}

/** Gives the registration's lookup of a request, and leaves it on the request, if one of its routes may take it. */
export function lookUp(registration: Registration, req: RoutedRequest): Lookup | undefined {
  const history = req[LOOKUP]?.history;
  const url = pathAndQuery(req.url ?? "/");
  if (url === undefined || history?.declined.includes(registration)) return undefined;
  const method = req.method ?? "GET";
  const location = splitAfter(url, registration.prefixSegments, req.baseUrl);
  const isBarePrefix =
    registration.prefixSegments > 0 && url[location.base.length - (req.baseUrl?.length ?? 0)] !== "/";
  if (isBarePrefix && registration.hasNativeRoot(method)) return undefined;

  const lookup = new Lookup(registration, req, location, method);
  lookup.run();
  if (!lookup.wanted) return undefined;
  if (history) lookup.ensureHistory().declined.push(...history.declined);
  req[LOOKUP] = lookup;
  return lookup;
}
