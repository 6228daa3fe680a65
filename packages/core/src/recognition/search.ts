import type { Candidate } from "../matcher/candidates.js";
import { Candidates } from "../matcher/candidates.js";
import { matcherOf } from "../matcher/matcher.js";
import type { Route } from "../route/route.js";
import type { MaybePromise } from "../support/promises.js";
import { andThen, isThenable } from "../support/promises.js";
import type { Check } from "./checks.js";
import { checksOf, firstFailure } from "./checks.js";
import type { MountPoint, RouteMatch } from "./match.js";
import { splitAtMount } from "./match.js";
import type { IncomingRequest } from "./request.js";
import { RequestView } from "./request.js";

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
   * as strings that fit none of them is skipped: neither `adapt` nor its checks run. It is asked only where
   * such routes fit the path. Without it, a visitor that has `adapt` sees every route, and for any other
   * `incoming.authority` is the only one.
   */
  possibleAuthorities?(): readonly string[];
}

/** Offers a request to each route that takes it, in order and through mounted sets, until one gives a result. */
export function search<Result>(
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): MaybePromise<Result | undefined> {
  return resume(
    new Candidates(matcherOf(mountPoint.table).indexFor(visitor.method), mountPoint.url),
    mountPoint,
    visitor,
  );
}

function resume<Result>(
  candidates: Candidates,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): MaybePromise<Result | undefined> {
  for (let candidate = candidates.next(); candidate; candidate = candidates.next()) {
    const result = offer(candidate, mountPoint, visitor);
    if (isThenable(result))
      return andThen(result, (settled) => (settled as Result) ?? resume(candidates, mountPoint, visitor));
    if (result !== undefined) return result;
  }
  return undefined;
}

function offer<Result>(
  candidate: Candidate,
  mountPoint: MountPoint,
  visitor: MatchVisitor<Result>,
): MaybePromise<Result | undefined> {
  const { route, prefixLength, error } = candidate;
  const outer = mountPoint.mount ? mountPoint.mount.params : visitor.incoming.baseParams;
  const params = outer ? { ...outer, ...candidate.params } : candidate.params;
  const match: RouteMatch = { route, params, mountPoint, prefixLength };
  if (!route.hasChecks && !error) return enter(match, visitor);

  // A value that cannot be decoded reaches no user code, but a route for another host has no say in it.
  const checks = error ? checksOf(route).slice(0, route.conditions.length) : checksOf(route);
  const request = new RequestView(visitor.incoming, mountPoint.table, params);
  return andThen(firstFailure(visitor.adapt?.(checks, route) ?? checks, request), (failure) => {
    if (failure) return undefined;
    if (error) throw error;
    return enter(match, visitor);
  });
}

function enter<Result>(match: RouteMatch, visitor: MatchVisitor<Result>): MaybePromise<Result | undefined> {
  const { target } = match.route;
  if (target.kind !== "routes") return visitor.take(match);
  const { base, url } = splitAtMount(match);
  return search({ table: target.table, base, url, mount: match }, visitor);
}
