import { candidatesOf, dependsOnHost, detach, nextCandidate } from "../matcher/candidates.js";
import { matcherOf } from "../matcher/matcher.js";
import type { VerbIndex } from "../matcher/verb-index.js";
import { type DrawnMatch, withMountMeta } from "../route/record.js";
import { describeRoute, type Route, type RouteTable } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import { ignoreRejection, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { createMatch, type MountPoint, mergeParams, mountPointOf, type RouteMatch, rootMountPoint } from "./match.js";
import { DescribedRequest, type IncomingRequest, type RequestDetails } from "./request.js";
import { type MatchVisitor, search, searchAmong } from "./search.js";

/** The first route that takes a request. No handler runs. */
export function findMatch(
  table: RouteTable,
  incoming: IncomingRequest,
  adapt?: MatchVisitor<RouteMatch>["adapt"],
): MaybePromise<RouteMatch | undefined> {
  checkUrlLength(incoming.url.length, table.settings.maxUrlLength);
  return search(rootMountPoint(table, incoming), { incoming, method: incoming.method, take, adapt });
}

export function findMatchSync(table: RouteTable, incoming: IncomingRequest): RouteMatch | undefined {
  checkUrlLength(incoming.url.length, table.settings.maxUrlLength);
  return search(rootMountPoint(table, incoming), syncVisitor(incoming)) as RouteMatch | undefined;
}

/** `routes.recognize`. It is `findMatchSync`, but describes the request only once a route needs more than the path. */
export function recognizerOf(
  table: RouteTable,
): (method: string, url: string, request?: RequestDetails) => DrawnMatch | null {
  const matcher = matcherOf(table);
  const { maxUrlLength } = table.settings;
  return (method, url, request) => {
    if (url.length > maxUrlLength) return toMatch(findMatchSync(table, new DescribedRequest(method, url, request)));
    const index = matcher.indexFor(method);
    const match = index.quickMatch(url, 0);
    return match === undefined ? recognizeAfterWalk(table, index, method, url, request) : match;
  };
}

function recognizeAfterWalk(
  table: RouteTable,
  index: VerbIndex,
  method: string,
  url: string,
  request: RequestDetails | undefined,
): DrawnMatch | null {
  // The walk stops at the first character of a full URL.
  if (url[0] !== "/") return toMatch(findMatchSync(table, new DescribedRequest(method, url, request)));
  const candidates = candidatesOf(index, url);
  const first = dependsOnHost(candidates) ? undefined : (nextCandidate(candidates) ?? null);
  if (first === null) return null;
  if (first && candidates.decided?.isFinal && !first.error) return { route: first.route.record, params: first.params };

  const root: MountPoint = { table, base: "", url, mount: undefined };
  if (first?.route.target.kind !== "routes" || first.route.hasChecks || first.error) {
    return toMatch(searchAmong(candidates, root, describe(method, url, request), first) as RouteMatch | undefined);
  }

  // A mount with no constraint needs only the path too.
  detach(candidates);
  const { route, params, prefixLength } = first;
  const inner = mountPointOf(createMatch(route, params, root, prefixLength), first.route.target.table);
  const innerIndex = matcherOf(inner.table).indexFor(method);
  // V8 reads the characters of a slice more slowly than those of the whole.
  const whole = url[prefixLength] === "/" ? url : inner.url;
  const match = innerIndex.quickMatch(whole, whole.length - inner.url.length);
  if (match) return { route: withMountMeta(route.record, match.route), params: mergeParams(params, match.params) };
  const innerCandidates = candidatesOf(innerIndex, inner.url, whole);
  const visitor = describe(method, url, request);
  const found = searchAmong(innerCandidates, inner, visitor) ?? searchAmong(candidates, root, visitor);
  return toMatch(found as RouteMatch | undefined);
}

export function toMatch(match: RouteMatch | undefined): DrawnMatch | null {
  if (!match) return null;
  let { record } = match.route;
  for (let { mount } = match.mountPoint; mount; mount = mount.mountPoint.mount) {
    record = withMountMeta(mount.route.record, record);
  }
  return { route: record, params: match.params };
}

function describe(method: string, url: string, request: RequestDetails | undefined): MatchVisitor<RouteMatch> {
  return syncVisitor(new DescribedRequest(method, url, request));
}

function syncVisitor(incoming: IncomingRequest): MatchVisitor<RouteMatch> {
  return { incoming, method: incoming.method, take, beforeWaiting: refuseToWait };
}

function take(match: RouteMatch): RouteMatch {
  return match;
}

function refuseToWait(pending: PromiseLike<unknown>, { record }: Route): never {
  ignoreRejection(pending);
  const message = `${describeRoute(record)} has an async constraint, which recognize() cannot wait for. Call recognizeAsync().`;
  throw new RouteDefinitionError("async_constraint", message, record.source);
}
