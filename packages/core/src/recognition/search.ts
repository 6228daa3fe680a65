import type { Candidate } from "../matcher/candidate.js";
import {
  type Candidates,
  candidatesOf,
  dependsOnHost,
  detach,
  keepHosts,
  nextCandidate,
} from "../matcher/candidates.js";
import { matcherOf } from "../matcher/matcher.js";
import { walk } from "../matcher/walk.js";
import type { Route, RouteTable } from "../route/route.js";
import type { HttpError } from "../support/errors.js";
import { isThenable, type MaybePromise } from "../support/promises.js";
import { type Check, checksOf } from "./checks.js";
import { createMatch, type MountPoint, mergeParams, mountPointOf, type RouteMatch, rootMountPoint } from "./match.js";
import { type IncomingRequest, RequestView } from "./request.js";

export interface MatchVisitor<Result> {
  readonly incoming: IncomingRequest;
  /** The verb to search for, which need not be the request's. */
  readonly method: string;
  /** Gives `undefined` to let the next route try. */
  take(match: RouteMatch): MaybePromise<Result | undefined>;
  /** Changes which constraints run, or how. */
  adapt?(checks: readonly Check[], route: Route): readonly Check[];
  /**
   * Every `host:port` that the request may turn out to have. A route whose host, domain or subdomain is given
   * as strings that fit none of them may be skipped: neither `adapt` nor its checks run. It is asked only where
   * such routes fit the path. Without it, a visitor that has `adapt` sees every route, and for any other
   * `incoming.authority` is the only one.
   */
  possibleAuthorities?(): readonly string[];
  /** Called before the search waits for a constraint. It throws where the caller cannot wait. */
  beforeWaiting?(pending: PromiseLike<unknown>, route: Route): void;
}

type Found<Result> = MaybePromise<Result | undefined>;

/**
 * Offers a request to each route that takes it, in order and through mounted sets, until one gives a result.
 * `walked` is what `walkPath` has just given, if the caller has that.
 */
export function search<Result>(
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
  walked?: Candidates,
): Found<Result> {
  return searchAmong(walked ?? candidatesFor(mountPoint.table, visitor.method, mountPoint.url), mountPoint, visitor);
}

function candidatesFor(table: RouteTable, method: string, url: string): Candidates {
  const index = matcherOf(table).indexFor(method);
  walk(index.cells, url);
  return candidatesOf(index, url);
}

/**
 * Walks a request's path. Gives the first match where the path alone decides, and the route has something to run.
 * Otherwise gives the candidates, which must reach `search` before the next walk.
 */
export function walkPath(
  table: RouteTable,
  incoming: Pick<IncomingRequest, "method" | "base" | "url" | "baseParams">,
  controllers: { canAnswer(match: RouteMatch): boolean },
): RouteMatch | Candidates {
  const { method, url, baseParams } = incoming;
  const index = matcherOf(table).indexFor(method);
  const found = index.quickRoute(url, 0);
  if (found === undefined || found === null) return candidatesOf(index, url);
  const params = baseParams === undefined ? found.params : mergeParams(baseParams, found.params);
  const match = createMatch(found.route, params, rootMountPoint(table, incoming), 0);
  // An answer leaves no notes to go on from.
  return controllers.canAnswer(match) ? match : candidatesFor(table, method, url);
}

/** `search`, for a caller that has walked the URL already. `first` is the candidate that it has taken, if any. */
export function searchAmong<Result>(
  candidates: Candidates,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
  first?: Candidate,
): Found<Result> {
  if (!first && dependsOnHost(candidates) && (visitor.possibleAuthorities || !visitor.adapt)) {
    detach(candidates);
    const authorities = visitor.possibleAuthorities?.() ?? [visitor.incoming.authority];
    keepHosts(candidates, authorities, mountPoint.table.settings.tldLength);
  }
  return offerEach(first ?? nextCandidate(candidates), candidates, mountPoint, visitor);
}

function offerEach<Result>(
  first: Candidate | undefined,
  candidates: Candidates,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  for (let candidate = first; candidate; candidate = nextCandidate(candidates)) {
    detach(candidates);
    const result = offer(candidate, mountPoint, visitor);
    if (result === undefined) continue;
    return isThenable(result) ? offerRestAfter(result, candidates, mountPoint, visitor) : result;
  }
  return undefined;
}

// The functions that wait stand apart, because a closure costs its function an allocation on every call.
function offerRestAfter<Result>(
  pending: PromiseLike<unknown>,
  candidates: Candidates,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): Found<Result> {
  return Promise.resolve(pending).then(
    (settled) => (settled as Result) ?? offerEach(nextCandidate(candidates), candidates, mountPoint, visitor),
  );
}

function offer<Result>(candidate: Candidate, mountPoint: MountPoint, visitor: MatchVisitor<Result>): Found<Result> {
  const { route, prefixLength, error } = candidate;
  const outer = mountPoint.mount ? mountPoint.mount.params : visitor.incoming.baseParams;
  const params = outer ? mergeParams(outer, candidate.params) : candidate.params;
  const match = createMatch(route, params, mountPoint, prefixLength);
  if (!route.hasChecks && !error) return enter(match, visitor);

  // A value that cannot be decoded reaches no user code. A route for another host still lets the request go on.
  const checks = error ? checksOf(route).slice(0, route.conditions.length) : checksOf(route);
  const request = new RequestView(visitor.incoming, mountPoint.table, params);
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
