import { type Candidate, Candidates } from "../matcher/candidates.js";
import type { Route } from "../route.js";
import type { Routing } from "../routing.js";
import { andThen, isThenable, type MaybePromise } from "../support/promises.js";
import type { Params } from "../types/record.js";
import { movePrefix } from "../url/target.js";
import { type Check, checksOf, firstFailure } from "./admit.js";
import { type RequestFacts, RequestView } from "./request.js";

/** A route set at the spot where a request meets it: the root, or behind a mount. */
export interface Place {
  readonly routing: Routing;
  /** The prefix that led here, as sent. */
  readonly base: string;
  /** The path and query after `base`. */
  readonly url: string;
  readonly mount: Hit | undefined;
}

/** A route that takes a request. */
export interface Hit {
  readonly route: Route;
  readonly params: Params;
  readonly place: Place;
  /** How much of `place.url` is a mount's prefix. */
  readonly prefixLength: number;
}

export interface Seeker<Result> {
  readonly facts: RequestFacts;
  /** The verb to search for, which need not be the request's. */
  readonly method: string;
  /** Gives `undefined` to let the next route try. */
  take(hit: Hit): MaybePromise<Result | undefined>;
  /** Changes which constraints run, or how. */
  adapt?(checks: readonly Check[], route: Route): readonly Check[];
}

export function rootPlace(routing: Routing, { base, url }: RequestFacts): Place {
  return { routing, base, url, mount: undefined };
}

/** Where a mounted app or set stands, and what is left of the URL for it. */
export function beyond({ place, prefixLength }: Hit): { base: string; url: string } {
  return movePrefix(place.base, place.url, prefixLength);
}

/** The patterns of a hit and of the mounts above it, as one. */
export function patternOf({ route, place }: Hit): string {
  return place.mount ? joinMounted(prefixOf(place.mount), route.record.pattern) : route.record.pattern;
}

/** `pattern` as it reads behind a mount whose own pattern is `prefix`. */
export function joinMounted(prefix: string, pattern: string): string {
  if (prefix === "" || prefix === "/") return pattern;
  return pattern === "/" ? prefix : prefix + pattern;
}

function prefixOf(mount: Hit): string {
  if (mount.route.ending === "segment") return patternOf(mount);
  return mount.place.mount ? prefixOf(mount.place.mount) : "";
}

/** Offers a request to each route that takes it, in order and through mounted sets, until one gives a result. */
export function search<Result>(place: Place, seeker: Seeker<Result>): MaybePromise<Result | undefined> {
  return resume(new Candidates(place.routing.matcher.indexFor(seeker.method), place.url), place, seeker);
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
