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

/** The verbs, other than the request's own, that a route would take for its path. */
export function allowedVerbs(
  table: RouteTable,
  incoming: IncomingRequest,
  controllers: { canAnswer(match: RouteMatch): boolean },
  adapt?: MatchVisitor<true>["adapt"],
  possibleAuthorities?: MatchVisitor<true>["possibleAuthorities"],
): MaybePromise<string[]> {
  const take = (match: RouteMatch): true | undefined => controllers.canAnswer(match) || undefined;
  return namedVerbs(table)
    .filter((method) => method !== incoming.method)
    .reduce<MaybePromise<string[]>>(
      (earlier, method) =>
        andThen(earlier, (allowed) =>
          andThen(
            search(rootMountPoint(table, incoming), { incoming, method, take, adapt, possibleAuthorities }),
            (found) => (found ? [...allowed, method] : allowed),
          ),
        ),
      [],
    );
}
