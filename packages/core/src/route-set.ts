import { linkByAction, linkByName } from "./helpers/generate.js";
import type { LinkStyle } from "./helpers/link.js";
import { helpersOf } from "./helpers/proxy.js";
import type { ArgumentsFor, Helpers, RouteName, UrlOptions } from "./helpers/types.js";
import { findMatch, findMatchSync, toMatch } from "./recognition/recognize.js";
import { DescribedRequest, type RequestDetails } from "./recognition/request.js";
import type { DrawnMatch, DrawnRecord } from "./route/record.js";
import type { RouteTable } from "./route/route.js";
import { TABLE } from "./route/table.js";

/** What `pathFor` and `urlFor` take. Other keys fill segments or go into the query. */
interface ActionOptions extends UrlOptions {
  /** As in a target, with its namespace: `"admin/users"`. */
  readonly controller: string;
  /** The default is `"index"`. */
  readonly action?: string;
}

/** What `draw` returns. It never changes. */
export interface RouteSet {
  /** Every route, in order. */
  readonly table: readonly DrawnRecord[];
  /**
   * A path helper for each named route. In a handler, use `c.paths`, which knows the request's prefix and defaults.
   *
   * @example
   * routes.paths.editPhoto(1); // "/photos/1/edit"
   */
  readonly paths: Helpers;
  /**
   * `paths`, with the origin. The host comes from the call or from `defaultUrlOptions`.
   *
   * @example
   * routes.urls.editPhoto(1, { host: "example.com" }); // "http://example.com/photos/1/edit"
   */
  readonly urls: Helpers;
  /**
   * The route that takes a request, looking into mounted route sets, or `null`. No handler runs. Throws `HttpError` for
   * a bad URL.
   *
   * @example
   * routes.recognize("GET", "/photos/1")?.params; // { controller: "photos", action: "show", id: "1" }
   */
  recognize(method: string, url: string, request?: RequestDetails): DrawnMatch | null;
  /** `recognize` for route sets with async constraints. */
  recognizeAsync(method: string, url: string, request?: RequestDetails): Promise<DrawnMatch | null>;
  /** The path of a route by its name, as in `path("edit_photo", 1)`. Throws `UrlGenerationError` for unfit values. */
  path<Name extends RouteName>(name: Name, ...values: ArgumentsFor<Name>): string;
  /** `path`, with the origin, as in `url("edit_photo", 1, { host: "example.com" })`. */
  url<Name extends RouteName>(name: Name, ...values: ArgumentsFor<Name>): string;
  /** The path of a route that leads to an action, as in `pathFor({ controller: "photos", action: "edit", id: 1 })`. */
  pathFor(options: ActionOptions): string;
  /** `pathFor`, with the origin. */
  urlFor(options: ActionOptions): string;
}

const PATHS: LinkStyle = { absolute: false, base: "" };
const URLS: LinkStyle = { absolute: true, base: "" };

export function createRouteSet(table: RouteTable): RouteSet {
  // Helpers are made on first use, so that a large table starts quickly.
  let paths: Helpers | undefined;
  let urls: Helpers | undefined;
  const routes: RouteSet = {
    table: Object.freeze(table.routes.map((route) => route.record)),
    recognize: (method, url, request) => toMatch(findMatchSync(table, new DescribedRequest(method, url, request))),
    async recognizeAsync(method, url, request) {
      return toMatch(await findMatch(table, new DescribedRequest(method, url, request)));
    },
    path: (name, ...values) => linkByName(table, name, values, PATHS),
    url: (name, ...values) => linkByName(table, name, values, URLS),
    pathFor: (options) => linkByAction(table, options, PATHS),
    urlFor: (options) => linkByAction(table, options, URLS),
    get paths() {
      paths ??= helpersOf(table, PATHS);
      return paths;
    },
    get urls() {
      urls ??= helpersOf(table, URLS);
      return urls;
    },
  };
  return Object.freeze(Object.defineProperty(routes, TABLE, { value: table }));
}
