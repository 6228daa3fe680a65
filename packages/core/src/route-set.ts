import { linkByAction, linkByName } from "./helpers/generate.js";
import type { LinkStyle } from "./helpers/link.js";
import { helpersOf } from "./helpers/proxy.js";
import type { ArgumentsFor, Helpers, RouteName, UrlOptions } from "./helpers/types.js";
import { findMatch, recognizerOf, toMatch } from "./recognition/recognize.js";
import type { RequestDetails } from "./recognition/request.js";
import { DescribedRequest } from "./recognition/request.js";
import type { DrawnMatch, DrawnRecord } from "./route/record.js";
import type { RouteTable } from "./route/route.js";
import { TABLE } from "./route/table.js";

/** What `pathFor` and `urlFor` take. `action` defaults to `index`. */
interface ActionOptions extends UrlOptions {
  readonly controller: string;
  readonly action?: string;
}

/** What `draw` returns. It never changes. */
export interface RouteSet {
  /** Every route, in order. */
  readonly table: readonly DrawnRecord[];
  /** `paths.editPhoto(1)`. */
  readonly paths: Helpers;
  /** `urls.editPhoto(1)`. */
  readonly urls: Helpers;
  /** The route that takes a request, looking into mounted route sets. Throws `HttpError` for a bad URL. */
  recognize(method: string, url: string, request?: RequestDetails): DrawnMatch | null;
  /** `recognize` for route sets with async constraints. */
  recognizeAsync(method: string, url: string, request?: RequestDetails): Promise<DrawnMatch | null>;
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
  let paths: Helpers | undefined;
  let urls: Helpers | undefined;
  const routes: RouteSet = {
    table: Object.freeze(table.routes.map((route) => route.record)),
    // Made on first use, so that a large table starts quickly.
    get paths() {
      paths ??= helpersOf(table, PATHS);
      return paths;
    },
    get urls() {
      urls ??= helpersOf(table, URLS);
      return urls;
    },
    recognize: recognizerOf(table),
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
