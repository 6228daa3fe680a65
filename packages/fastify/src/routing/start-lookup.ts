import { splitUrl } from "#core";
import { pathAndQuery, splitAfter } from "#host";
import { historyOf, LOOKUP, Lookup, type RoutedRequest } from "./lookup.js";
import type { Registration } from "./registration.js";
import { searchRoutes } from "./route-search.js";

/** Leaves a lookup with no match on the request, for one that enters the wildcard only to get its 404. */
export function lookUpNothing(registration: Registration, req: RoutedRequest): Lookup {
  const lookup = startLookup(registration, req, pathAndQuery(req.url ?? "/") ?? "/");
  req[LOOKUP] = lookup;
  return lookup;
}

/**
 * Searches a registration's routes for a request. Gives `undefined` where the registration must leave it alone: it has
 * declined the request before, the URL is not a path, or a native route is on the bare prefix.
 */
export function lookUp(registration: Registration, req: RoutedRequest): Lookup | undefined {
  const history = req[LOOKUP]?.history;
  let url = pathAndQuery(req.url ?? "/");
  if (url !== undefined && registration.usesSemicolonDelimiter) url = cutAtSemicolon(url, registration.prefixSegments);
  if (url === undefined || history?.declined.includes(registration)) return undefined;
  const lookup = startLookup(registration, req, url);
  const isBarePrefix = registration.prefixSegments > 0 && url[lookup.base.length - (req.baseUrl?.length ?? 0)] !== "/";
  if (isBarePrefix && registration.hasNativeRoot(lookup.sentMethod)) return undefined;

  searchRoutes(lookup);
  if (history !== undefined) historyOf(lookup).declined.push(...history.declined);
  return lookup;
}

/**
 * With `useSemicolonDelimiter`, Fastify's router reads both `/api;x` and `/api;x/admin` as the bare prefix `/api`. The
 * first becomes `/api` here. The second gives `undefined`, since it would get past a hook that guards `/api/admin`.
 */
function cutAtSemicolon(url: string, prefixSegments: number): string | undefined {
  const { base, url: rest } = splitAfter(url, prefixSegments);
  const semicolon = base.indexOf(";");
  if (semicolon < 0) return url;
  const { path, search } = splitUrl(rest);
  return path === "/" ? base.slice(0, semicolon) + search : undefined;
}

function startLookup(registration: Registration, req: RoutedRequest, url: string): Lookup {
  const location = splitAfter(url, registration.prefixSegments, req.baseUrl);
  return new Lookup(registration, req, location, req.method ?? "GET");
}
