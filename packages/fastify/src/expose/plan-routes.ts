// Works out which Fastify route stands for each turnout route.
import { METHODS } from "node:http";
import {
  allRoutesOf,
  describeRoute,
  type Fields,
  type Limits,
  mergeFastifyOptions,
  mergeLimits,
  type Route,
  RouteDefinitionError,
  type RouteTable,
} from "#core";
import { type ExposedTree, FastifyRoute, type Registration } from "../routing/registration.js";
import { type FastifyPath, fastifyPathOf, toFastifyUrl } from "./fastify-path.js";

/** A turnout route that is yet to be added to Fastify. */
export interface PlannedRoute {
  readonly fastifyRoute: FastifyRoute;
  readonly route: Route;
  /** The mounts that the route is under, outermost first. */
  readonly mounts: readonly Route[];
  /** The `fastify` options of the route and its mounts, merged. */
  readonly options: Fields | undefined;
  /** Whether `options.bodyLimit` stands for `limits.body`. */
  readonly hasLimit: boolean;
  readonly methods: string[];
  /** Without the prefix. */
  readonly url: string;
  readonly path: FastifyPath;
  /** `/~1`, `/~2` and so on where too many routes share `url`, else "". It goes before `url` in Fastify's router only. */
  readonly overflowPrefix: string;
}

/** find-my-way allows 31 routes on one node, that is, one path. The rest is left for wildcards and native routes. */
const ROUTES_PER_NODE = 12;

export function hasFastifyOptions(table: RouteTable): boolean {
  return allRoutesOf(table).some((route) => route.fastify || route.limits?.body);
}

/** Plans every route if `exposesAll`. Those with `fastify` options are always planned, or their hooks would not run. */
export function planRoutes(
  registration: Registration,
  exposesAll: boolean,
  supportedMethods: readonly string[],
  routeCounts: Map<string, number>,
): PlannedRoute[] {
  const planned: PlannedRoute[] = [];

  function plan(route: Route, mounts: readonly Route[], given: Fields | undefined): FastifyRoute | undefined {
    // Fastify's parsers run before turnout does, and take their limit from the Fastify route.
    const bodyLimit = [...mounts, route].reduce<Limits | undefined>(
      (outer, { limits }) => mergeLimits(outer, limits),
      undefined,
    )?.body;
    const hasLimit = bodyLimit !== undefined;
    const options = hasLimit ? { ...given, bodyLimit } : given;
    const methods = methodsOf([...mounts, route], supportedMethods);
    if (methods.length === 0 || !(exposesAll || options)) return undefined;
    if (options) assertUsable(route, mounts, options);
    const path = fastifyPathOf(route, mounts);
    const url = toFastifyUrl(path) || (registration.prefix ? "" : "/");
    const shownUrl = registration.prefix + url;
    const overflow = Math.floor(countOnNode(routeCounts, shownUrl) / ROUTES_PER_NODE);
    const overflowPrefix = overflow === 0 ? "" : `/~${overflow}`;
    const exposure = {
      url: shownUrl,
      methods,
      path: [overflowPrefix + (overflowPrefix && url === "/" ? "/" : ""), ...path],
    };
    const fastifyRoute = new FastifyRoute(registration, exposure, route.target.kind === "app");
    planned.push({ fastifyRoute, route, mounts, options, hasLimit, methods, url, path, overflowPrefix });
    return fastifyRoute;
  }

  function visit(
    table: RouteTable,
    mounts: readonly Route[],
    outer: Fields | undefined,
    tree: ExposedTree,
  ): ExposedTree {
    for (const route of table.routes) {
      const { target } = route;
      const options = mergeFastifyOptions(outer, route.fastify);
      const node =
        target.kind === "routes"
          ? visit(target.table, [...mounts, route], options, new Map())
          : plan(route, mounts, options);
      if (node) tree.set(route, node);
    }
    return tree;
  }

  visit(registration.settings.table, [], undefined, registration.exposed);
  return planned;
}

/** The verbs that a route and the mounts above it all take. HEAD is left to the route for GET. */
function methodsOf(chain: readonly Route[], supported: readonly string[]): string[] {
  const takes = ({ record: { verbs } }: Route, method: string): boolean =>
    verbs.length === 0 || verbs.includes(method) || (method === "HEAD" && verbs.includes("GET"));
  const methods = supported.filter((method) => METHODS.includes(method) && chain.every((each) => takes(each, method)));
  const namesHead = chain.some(({ record }) => record.verbs.includes("HEAD"));
  return methods.filter((method) => method !== "HEAD" || namesHead || !methods.includes("GET"));
}

/** Counts a route on its node, and gives the count before it. URLs that differ in param names, case or a last slash may share one. */
function countOnNode(counts: Map<string, number>, url: string): number {
  const node = url.replace(/:[^/.-]+|\/$/g, (found) => (found === "/" ? "" : ":")).toLowerCase();
  const count = counts.get(node) ?? 0;
  counts.set(node, count + 1);
  return count;
}

function assertUsable(route: Route, mounts: readonly Route[], options: Fields): void {
  function refuse(option: string, reason: string): never {
    const message = `${describeRoute(route.record)} has the Fastify option "${option}", ${reason}.`;
    throw new RouteDefinitionError("bad_option", message, route.record.source);
  }
  const useWebsocket = 'Use websocket() from "turnout/websocket" as its target';
  if (options.constraints !== undefined)
    refuse("constraints", "but turnout picks the route. Use turnout's own constraints, which can test any header");
  if (options.websocket) refuse("websocket", `which needs a Fastify handler. ${useWebsocket}`);
  if (options.wsHandler && [...mounts, route].some(({ use }) => use.length > 0))
    refuse("wsHandler", `which would skip its middleware. ${useWebsocket}`);
}
