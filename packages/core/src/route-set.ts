import { linkByAction, linkByName } from "./helpers/generate.js";
import type { LinkStyle } from "./helpers/link.js";
import { helpersOf } from "./helpers/proxy.js";
import type { ArgumentsFor, Helpers, RouteName, UrlOptions } from "./helpers/types.js";
import { findMatch, recognizerOf, toMatch } from "./recognition/recognize.js";
import { DescribedRequest, type RequestDetails } from "./recognition/request.js";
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

const HELPERS: unique symbol = Symbol("turnout.helpers");

interface LazyHelpers {
  readonly [TABLE]: RouteTable;
  readonly [HELPERS]: { paths?: Helpers; urls?: Helpers };
}

/**
 * Helpers are made on first use, so that a large table starts quickly. All sets share the two getters: with getters
 * of its own, V8 would keep a set as a dictionary, and slow every call of `recognize`.
 */
const LAZY_HELPERS = { paths: lazyHelpers("paths", PATHS), urls: lazyHelpers("urls", URLS) };

function lazyHelpers(kind: "paths" | "urls", style: LinkStyle): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: LazyHelpers) {
      this[HELPERS][kind] ??= helpersOf(this[TABLE], style);
      return this[HELPERS][kind];
    },
  };
}

export function createRouteSet(table: RouteTable): RouteSet {
  const routes: Omit<RouteSet, "paths" | "urls"> = {
    table: Object.freeze(table.routes.map((route) => route.record)),
    recognize: recognizerOf(table),
    async recognizeAsync(method, url, request) {
      return toMatch(await findMatch(table, new DescribedRequest(method, url, request)));
    },
    path: (name, ...values) => linkByName(table, name, values, PATHS),
    url: (name, ...values) => linkByName(table, name, values, URLS),
    pathFor: (options) => linkByAction(table, options, PATHS),
    urlFor: (options) => linkByAction(table, options, URLS),
  };
  Object.defineProperties(routes, { ...LAZY_HELPERS, [TABLE]: { value: table }, [HELPERS]: { value: {} } });
  return Object.freeze(routes as RouteSet);
}
