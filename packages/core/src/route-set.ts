import { linkByAction, linkByName } from "./helpers/generate.js";
import type { LinkStyle } from "./helpers/link.js";
import { helpersOf } from "./helpers/proxy.js";
import type { ArgumentsFor, Helpers, RouteName, UrlOptions } from "./helpers/types.js";
import { matcherOf } from "./matcher/matcher.js";
import type { RouteMatch } from "./recognition/match.js";
import { findMatch, findMatchSync } from "./recognition/recognize.js";
import type { RequestDetails } from "./recognition/request.js";
import { DescribedRequest } from "./recognition/request.js";
import type { Match, RouteRecord } from "./route/record.js";
import type { Route, RouteTable } from "./route/route.js";
import { TABLE } from "./route/table.js";

/** What `pathFor` and `urlFor` take. `action` defaults to `index`. */
interface ActionOptions extends UrlOptions {
  readonly controller: string;
  readonly action?: string;
}

/** What `draw` returns. It never changes. */
export interface RouteSet {
  /** Every route, in order. */
  readonly table: readonly RouteRecord[];
  /** `paths.editPhoto(1)`. */
  readonly paths: Helpers;
  /** `urls.editPhoto(1)`. */
  readonly urls: Helpers;
  /** The route that takes a request, looking into mounted route sets. Throws `HttpError` for a bad URL. */
  recognize(method: string, url: string, request?: RequestDetails): Match | null;
  /** `recognize` for route sets with async constraints. */
  recognizeAsync(method: string, url: string, request?: RequestDetails): Promise<Match | null>;
  /** `path("edit_photo", 1)`. */
  path<Name extends RouteName>(name: Name, ...values: ArgumentsFor<Name>): string;
  /** `url("edit_photo", 1, { host: "example.com" })`. */
  url<Name extends RouteName>(name: Name, ...values: ArgumentsFor<Name>): string;
  /** `pathFor({ controller: "photos", action: "edit", id: 1 })`. */
  pathFor(options: ActionOptions): string;
  /** `pathFor`, with the origin. */
  urlFor(options: ActionOptions): string;
}

const PATHS: LinkStyle = { absolute: false, base: "" };
const URLS: LinkStyle = { absolute: true, base: "" };

export function createRouteSet(table: RouteTable): RouteSet {
  const matcher = matcherOf(table);
  const { maxUrlLength } = table.settings;
  const areAllFinal = table.routes.every(isFinal);
  const routes: RouteSet = {
    table: Object.freeze(table.routes.map((route) => route.record)),
    paths: helpersOf(table, PATHS),
    urls: helpersOf(table, URLS),
    recognize(method, url, request) {
      const match = url.length <= maxUrlLength ? matcher.indexFor(method).quickMatch(url) : undefined;
      if (match && (areAllFinal || isFinal(table.routes[match.route.index] as Route))) return match;
      return toMatch(findMatchSync(table, new DescribedRequest(method, url, request)));
    },
    async recognizeAsync(method, url, request) {
      return toMatch(await findMatch(table, new DescribedRequest(method, url, request)));
    },
    path: (name, ...values) => linkByName(table, name, values, PATHS),
    url: (name, ...values) => linkByName(table, name, values, URLS),
    pathFor: (options) => linkByAction(table, options, PATHS),
    urlFor: (options) => linkByAction(table, options, URLS),
  };
  return Object.freeze(Object.defineProperty(routes, TABLE, { value: table }));
}

/** The path alone decides: there is no constraint left to test, and no mounted set to enter. */
function isFinal({ hasChecks, target }: Route): boolean {
  return !hasChecks && target.kind !== "routes";
}

function toMatch(match: RouteMatch | undefined): Match | null {
  return match ? { route: match.route.record, params: match.params } : null;
}
