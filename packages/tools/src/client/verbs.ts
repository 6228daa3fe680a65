import { describeRoute, isWebSocketRoute, type Route, type RouteTable } from "#core";
import { append } from "../append.js";
import type { Named } from "../links/collect.js";
import { type Listed, listRoutes } from "../listing.js";

/** The verbs that a route with `via: "all"` gets. */
const ALL_VERBS = ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"];

export interface LeftOut {
  /** As in `GET /photos`. */
  readonly subject: string;
  readonly reason: string;
  /** The name that it would have had. */
  readonly owner: Named | undefined;
}

/** For each name, the route behind each of its verbs. A route with no name takes that of a named route with its pattern. */
export function assignVerbs(
  root: RouteTable,
  names: readonly Named[],
): { verbsOf: Map<Named, Map<string, Route>>; leftOut: LeftOut[] } {
  const byPattern = new Map<string, Named[]>();
  for (const named of names) {
    if (typeof named.target === "function") continue;
    const key = patternKey(named.target, named.mounts);
    append(byPattern, key, named);
  }

  const verbsOf = new Map(names.map((named) => [named, new Map<string, Route>()]));
  const leftOut: LeftOut[] = [];
  const hasName = ({ route }: Listed): number => Number(route.record.name !== null);
  // The routes of a mounted set stand for their mount. Named routes go first, so that each keeps its own verbs.
  const listing = listRoutes(root).filter(({ route }) => route.target.kind !== "routes");
  for (const { route, mounts, pattern } of listing.sort((a, b) => hasName(b) - hasName(a))) {
    const namesakes = byPattern.get(patternKey(route, mounts)) ?? [];
    const owner =
      namesakes.findLast(({ target }) => (target as Route).record.index <= route.record.index) ?? namesakes[0];
    const leaveOut = (reason: string): unknown =>
      leftOut.push({ subject: describeRoute({ ...route.record, pattern }), reason, owner });
    const verbs = owner && verbsOf.get(owner);
    if (isWebSocketRoute(route)) leaveOut("it is a WebSocket route");
    else if (!verbs) leaveOut('it has no name, and no named route has its pattern. Give it one with "as"');
    else {
      const free = (route.record.verbs.length > 0 ? route.record.verbs : ALL_VERBS).filter((verb) => !verbs.has(verb));
      if (free.length === 0) leaveOut(`"${owner.name}" has another route for that verb. Give it a name with "as"`);
      for (const verb of free) verbs.set(verb, route);
    }
  }
  return { verbsOf, leftOut };
}

/** One set may be mounted twice, so the mounts are part of the key. */
function patternKey(route: Route, mounts: readonly Route[]): string {
  return `${mounts.map(({ record }) => record.index)} ${route.record.pattern}`;
}
