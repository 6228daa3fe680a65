import { type Candidate, matcherOf } from "../matcher/matcher.js";
import type { Params } from "../pattern/params.js";
import type { Route, RouteTable } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { isThenable, type MaybePromise } from "../support/promises.js";
import { parseAuthority } from "../url/host.js";
import { type Check, checksOf } from "./checks.js";
import { createMatch, type MountPoint, mergeParams, mountPointOf, type RouteMatch, rootMountPoint } from "./match.js";
import { type IncomingRequest, RequestView } from "./request.js";

/** What `search` looks for, and what it does with each route that takes the request. */
export interface MatchVisitor<Result> {
  readonly incoming: IncomingRequest;
  /** The verb to search for, which need not be the request's. */
  readonly method: string;
  /** Gives `undefined` to let the next route try. */
  take(match: RouteMatch): MaybePromise<Result | undefined>;
  /** Changes which constraints run, or how. */
  adapt?(checks: readonly Check[], route: Route): readonly Check[];
  /**
   * Every `hostname:port` that the request may turn out to have. It is asked where routes for several hostnames fit
   * the path. Those whose host, domain or subdomain strings fit none are then skipped, and `adapt` does not see them.
   * The default is `incoming.authority` alone, but for a visitor with `adapt`, which then sees every route.
   */
  possibleAuthorities?(): readonly string[];
  /** Called before the search waits for a constraint. It throws where the caller cannot wait. */
  beforeWaiting?(pending: PromiseLike<unknown>, route: Route): void;
}

type Found<Result> = MaybePromise<Result | undefined>;

/**
 * The first match, where the method and URL alone decide it, as they do for most requests. `null` means that no route
 * fits. `undefined` means that only `search` can tell, as when the first route has a constraint on the request.
 */
export function matchPath(
  table: RouteTable,
  incoming: Pick<IncomingRequest, "method" | "base" | "url" | "baseParams">,
): RouteMatch | null | undefined {
  for (let mountPoint = rootMountPoint(table, incoming); ; ) {
    const candidate = matcherOf(mountPoint.table).match(incoming.method, mountPoint.url);
    // After a miss in a mounted set, the routes after the mount have their turn.
    if (candidate === undefined) return mountPoint.mount ? undefined : null;
    const match = toRouteMatch(candidate, mountPoint, incoming.baseParams);
    if (candidate.finalAction !== undefined) return match;
    const { route, error } = candidate;
    if (error || (route.hasChecks && checksOf(route).length > 0)) return undefined;
    if (route.target.kind !== "routes") return match;
    mountPoint = mountPointOf(match, route.target.table);
  }
}

/** Offers a request to each route that takes it, in order and through mounted sets, until one gives a result. */
export function search<Result>(mountPoint: MountPoint, visitor: MatchVisitor<Result>): Found<Result> {
  return searchAfter(undefined, undefined, mountPoint, visitor);
}

function searchAfter<Result>(
  previous: Candidate | undefined,
  knownHostnames: readonly string[] | undefined,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  let after = previous;
  let hostnames = knownHostnames;
  for (;;) {
    const filter = after || hostnames ? { after, hostnames } : undefined;
    const candidate = matcherOf(mountPoint.table).match(visitor.method, mountPoint.url, filter);
    if (candidate === undefined) return undefined;
    if (candidate.needsHostname && (visitor.possibleAuthorities || !visitor.adapt)) {
      hostnames = hostnamesOf(visitor);
      continue;
    }
    const result = offer(candidate, mountPoint, visitor);
    if (isThenable(result)) return searchOnceSettled(result, candidate, hostnames, mountPoint, visitor);
    if (result !== undefined) return result;
    after = candidate;
  }
}

// This and `enterAfter` are functions of their own, because a closure would cost their callers an allocation on
// every call, also when nothing waits.
function searchOnceSettled<Result>(
  pending: PromiseLike<unknown>,
  candidate: Candidate,
  hostnames: readonly string[] | undefined,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  return Promise.resolve(pending).then(
    (result) => (result as Result) ?? searchAfter(candidate, hostnames, mountPoint, visitor),
  );
}

function hostnamesOf(visitor: MatchVisitor<unknown>): string[] {
  const authorities = visitor.possibleAuthorities?.() ?? [visitor.incoming.authority];
  return authorities.map((authority) => parseAuthority(authority)?.host ?? "");
}

function toRouteMatch(candidate: Candidate, mountPoint: MountPoint, baseParams: Params | undefined): RouteMatch {
  const { route, prefixLength } = candidate;
  const outer = mountPoint.mount ? mountPoint.mount.params : baseParams;
  const params = outer ? mergeParams(outer, candidate.params) : candidate.params;
  return createMatch(route, params, mountPoint, prefixLength, candidate.finalAction);
}

function offer<Result>(candidate: Candidate, mountPoint: MountPoint, visitor: MatchVisitor<Result>): Found<Result> {
  const { route, error } = candidate;
  const match = toRouteMatch(candidate, mountPoint, visitor.incoming.baseParams);
  if (!route.hasChecks && !error) return enter(match, visitor);

  // A value that cannot be decoded reaches no user code. A route for another hostname still lets the request go on.
  const checks = error ? checksOf(route).slice(0, route.conditions.length) : checksOf(route);
  const request = new RequestView(visitor.incoming, mountPoint.table, match.params);
  return enterIfAllHold(visitor.adapt?.(checks, route) ?? checks, request, match, error, visitor);
}

function enterIfAllHold<Result>(
  checks: readonly Check[],
  request: RequestView,
  match: RouteMatch,
  error: HttpError | undefined,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  for (let index = 0; index < checks.length; index++) {
    const holds = (checks[index] as Check).run(request);
    if (!holds) return undefined;
    if (isThenable(holds)) return enterAfter(holds, checks.slice(index + 1), request, match, error, visitor);
  }
  if (error) throw error;
  return enter(match, visitor);
}

function enterAfter<Result>(
  pending: PromiseLike<unknown>,
  laterChecks: readonly Check[],
  request: RequestView,
  match: RouteMatch,
  error: HttpError | undefined,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  visitor.beforeWaiting?.(pending, match.route);
  return Promise.resolve(pending).then((held) =>
    held ? enterIfAllHold(laterChecks, request, match, error, visitor) : undefined,
  );
}

function enter<Result>(match: RouteMatch, visitor: MatchVisitor<Result>): Found<Result> {
  const { target } = match.route;
  return target.kind === "routes" ? search(mountPointOf(match, target.table), visitor) : visitor.take(match);
}
