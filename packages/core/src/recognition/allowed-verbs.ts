import { matcherOf } from "../matcher/matcher.js";
import type { RouteTable } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { memoize } from "../support/memoize.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { type RouteMatch, rootMountPoint } from "./match.js";
import type { IncomingRequest } from "./request.js";
import { type MatchVisitor, search } from "./search.js";

/** Every verb that a route names, here or in a mounted set. */
export const namedVerbs: (table: RouteTable) => readonly string[] = memoize((table) => [
  ...new Set([...withMounted(table)].flatMap((each) => [...matcherOf(each).verbs])),
]);

/**
 * A request, with the settings of the adapter that received it. An adapter that searches before it may run user code
 * adds the visitor's two methods, to leave constraints out.
 */
export interface ServedRequest extends IncomingRequest, Pick<MatchVisitor<unknown>, "adapt" | "possibleAuthorities"> {
  readonly settings: {
    readonly table: RouteTable;
    readonly controllers: { canAnswer(match: RouteMatch): boolean };
    readonly methodNotAllowed: boolean;
  };
}

/** The first match for `method` that has something to run. */
export function firstMatch(request: ServedRequest, method: string): MaybePromise<RouteMatch | undefined> {
  const { table, controllers } = request.settings;
  return search(rootMountPoint(table, request), {
    incoming: request,
    method,
    take: (match) => (controllers.canAnswer(match) ? match : undefined),
    adapt: request.adapt?.bind(request),
    possibleAuthorities: request.possibleAuthorities?.bind(request),
  });
}

/** The verbs for the `Allow` header of a request that no route takes. With none, it gets a 404 and not a 405. */
export function allowedVerbs(request: ServedRequest): MaybePromise<string[]> {
  const { table, methodNotAllowed } = request.settings;
  let allowed: MaybePromise<string[]> = [];
  for (const verb of methodNotAllowed ? namedVerbs(table) : []) {
    if (verb === request.method) continue;
    allowed = andThen(allowed, (verbs) =>
      andThen(firstMatch(request, verb), (match) => (match ? [...verbs, verb] : verbs)),
    );
  }
  return allowed;
}
