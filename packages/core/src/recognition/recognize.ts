import type { DrawnMatch } from "../route/record.js";
import { describeRoute, type Route, type RouteTable } from "../route/route.js";
import { RouteDefinitionError } from "../support/errors.js";
import { ignoreRejection, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { type RouteMatch, recordOf, rootMountPoint } from "./match.js";
import type { IncomingRequest } from "./request.js";
import { type MatchVisitor, matchPath, search } from "./search.js";

/** The first route that takes a request. No handler runs. */
export function findMatch(
  table: RouteTable,
  incoming: IncomingRequest,
  adapt?: MatchVisitor<RouteMatch>["adapt"],
): MaybePromise<RouteMatch | undefined> {
  checkUrlLength(incoming.url.length, table.settings.maxUrlLength);
  return search(rootMountPoint(table, incoming), { incoming, method: incoming.method, take, adapt });
}

/** `findMatch` by the steps that dispatch takes. It throws where a constraint is async. */
export function findMatchSync(table: RouteTable, incoming: IncomingRequest): RouteMatch | undefined {
  checkUrlLength(incoming.url.length, table.settings.maxUrlLength);
  const match = matchPath(table, incoming);
  if (match !== undefined) return match ?? undefined;
  const visitor = { incoming, method: incoming.method, take, beforeWaiting: refuseToWait };
  return search(rootMountPoint(table, incoming), visitor) as RouteMatch | undefined;
}

/** A match as `recognize` gives it. */
export function toMatch(match: RouteMatch | undefined): DrawnMatch | null {
  return match ? { route: recordOf(match), params: match.params } : null;
}

function take(match: RouteMatch): RouteMatch {
  return match;
}

function refuseToWait(pending: PromiseLike<unknown>, { record }: Route): never {
  ignoreRejection(pending);
  const message = `${describeRoute(record)} has an async constraint, which recognize() cannot wait for. Call recognizeAsync().`;
  throw new RouteDefinitionError("async_constraint", message, record.source);
}
