import FindMyWay from "find-my-way";
import { Hono } from "hono";
import { Memoirist } from "memoirist";
import { addRoute, createRouter } from "rou3";
import { compileRouter } from "rou3/compiler";
import { draw, type Match, type RouteSet } from "turnout";
import { declareTable, type TableRoute } from "../tables.js";

interface RouteMatch {
  readonly route: { readonly record: { readonly index: number } };
  readonly params: Answer["params"];
}

/** What dispatch calls. The package does not export it. */
interface Core {
  tableOf(routes: RouteSet): object;
  matchPath(table: object, request: { method: string; url: string; base: string }): RouteMatch | null | undefined;
  search(mountPoint: object, visitor: object): RouteMatch | undefined;
  rootMountPoint(table: object, request: object): object;
  DescribedRequest: new (method: string, url: string) => object;
}

const internal = new URL("packages/core/dist/internal.js", import.meta.resolve("turnout/package.json"));
const { tableOf, matchPath, search, rootMountPoint, DescribedRequest }: Core = await import(internal.href);

export interface Answer {
  readonly index: number;
  readonly params: Readonly<Record<string, unknown>> | undefined;
}

/** Only `find` is timed. `read` turns its result into a form that can be checked. */
export interface Contender<Found = never> {
  find(method: string, url: string): Found | null | undefined;
  read(found: Found): Answer;
}

function contender<Found>(find: Contender<Found>["find"], read: Contender<Found>["read"]): Contender {
  return { find, read } as Contender;
}

/** The lookup that dispatch makes for a request: `matchPath`, and the full search where that cannot tell. */
export function routing(routes: RouteSet): Contender {
  const table = tableOf(routes);
  const take = (match: RouteMatch): RouteMatch => match;
  return contender<RouteMatch>(
    (method, url) => {
      const match = matchPath(table, { method, url, base: "" });
      if (match !== undefined) return match;
      const incoming = new DescribedRequest(method, url);
      return search(rootMountPoint(table, incoming), { incoming, method, take });
    },
    ({ route, params }) => ({ index: route.record.index, params }),
  );
}

/** For full URLs. `recognize` splits off the hostname, which a server gets in a header, and then does as dispatch does. */
export function recognizing(routes: RouteSet): Contender {
  return contender<Match>(
    (method, url) => routes.recognize(method, url),
    ({ route, params }) => ({ index: route.index, params }),
  );
}

/** The peers that leave a glob unnamed call its value "*". */
function withGlobNamed(params: Readonly<Record<string, unknown>>): Answer["params"] {
  return "*" in params ? { path: params["*"] } : params;
}

export function findMyWay(routes: readonly TableRoute[], ignoreTrailingSlash = false): Contender {
  const router = FindMyWay({ ignoreTrailingSlash });
  for (const [index, { method, path }] of routes.entries()) {
    router.on(method as "GET", path.replace("*path", "*"), () => {}, { index });
  }
  return contender(
    (method, url) => router.find(method as "GET", url),
    ({ store, params }) => ({ index: store.index, params: withGlobNamed(params) }),
  );
}

export const CONTENDERS: Readonly<Record<string, (routes: readonly TableRoute[]) => Contender>> = {
  turnout: (routes) => routing(draw((r) => declareTable(r, routes))),

  "find-my-way": findMyWay,

  memoirist(routes) {
    const router = new Memoirist<{ index: number }>();
    for (const [index, { method, path }] of routes.entries()) router.add(method, path.replace("*path", "*"), { index });
    return contender(
      (method, url) => router.find(method, url),
      ({ store, params }) => ({ index: store.index, params: withGlobNamed(params) }),
    );
  },

  rou3(routes) {
    const router = createRouter<{ index: number }>();
    for (const [index, { method, path }] of routes.entries())
      addRoute(router, method, path.replace("*path", "**:path"), { index });
    return contender(compileRouter(router), ({ data, params }) => ({ index: data.index, params }));
  },

  hono(routes) {
    const { router } = new Hono();
    for (const [index, { method, path }] of routes.entries()) router.add(method, path, index as never);
    // Hono's router leaves the params as positions, so looking them up is part of its work.
    return contender(
      (method, url): Answer | undefined => {
        const [[first], values] = router.match(method, url);
        if (!first) return undefined;
        const [index, places] = first as unknown as [number, Record<string, number>];
        if (!values) return { index, params: places };
        const params: Record<string, unknown> = {};
        for (const name in places) params[name] = values[places[name] as number];
        return { index, params };
      },
      (answer) => answer,
    );
  },
};
