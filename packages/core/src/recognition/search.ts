import type { Candidate } from "../matcher/candidates.js";
import { Candidates } from "../matcher/candidates.js";
import { matcherOf } from "../matcher/matcher.js";
import type { Route } from "../route/route.js";
import type { MaybePromise } from "../support/promises.js";
import { andThen, isThenable } from "../support/promises.js";
import type { Check } from "./checks.js";
import { checksOf, firstFailure } from "./checks.js";
import type { Hit, Place } from "./match.js";
import { beyond } from "./match.js";
import type { RequestFacts } from "./request.js";
import { RequestView } from "./request.js";

export interface Seeker<Result> {
  readonly facts: RequestFacts;
  /** The verb to search for, which need not be the request's. */
  readonly method: string;
  /** Gives `undefined` to let the next route try. */
  take(hit: Hit): MaybePromise<Result | undefined>;
  /** Changes which constraints run, or how. */
  adapt?(checks: readonly Check[], route: Route): readonly Check[];
}

/** Offers a request to each route that takes it, in order and through mounted sets, until one gives a result. */
export function search<Result>(place: Place, seeker: Seeker<Result>): MaybePromise<Result | undefined> {
  return resume(new Candidates(matcherOf(place.routing).indexFor(seeker.method), place.url), place, seeker);
}

function resume<Result>(
  candidates: Candidates,
  place: Place,
  seeker: Seeker<Result>,
): MaybePromise<Result | undefined> {
  for (let candidate = candidates.next(); candidate; candidate = candidates.next()) {
    const result = offer(candidate, place, seeker);
    if (isThenable(result))
      return andThen(result, (settled) => (settled as Result) ?? resume(candidates, place, seeker));
    if (result !== undefined) return result;
  }
  return undefined;
}

function offer<Result>(candidate: Candidate, place: Place, seeker: Seeker<Result>): MaybePromise<Result | undefined> {
  const { route, prefixLength, fault } = candidate;
  const params = place.mount ? { ...place.mount.params, ...candidate.params } : candidate.params;
  const hit: Hit = { route, params, place, prefixLength };
  if (!route.guarded && !fault) return enter(hit, seeker);

  // A value that cannot be decoded reaches no user code, but a route for another host has no say in it.
  const checks = fault ? checksOf(route).slice(0, route.conditions.length) : checksOf(route);
  const request = new RequestView(seeker.facts, place.routing, params);
  return andThen(firstFailure(seeker.adapt?.(checks, route) ?? checks, request), (failure) => {
    if (failure) return undefined;
    if (fault) throw fault;
    return enter(hit, seeker);
  });
}

function enter<Result>(hit: Hit, seeker: Seeker<Result>): MaybePromise<Result | undefined> {
  const { target } = hit.route;
  if (target.kind !== "routes") return seeker.take(hit);
  const { base, url } = beyond(hit);
  return search({ routing: target.routing, base, url, mount: hit }, seeker);
}
