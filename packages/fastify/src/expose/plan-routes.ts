// Works out which Fastify route stands for each turnout route.
import { METHODS } from "node:http";
import {
  describeRoute,
  type Fields,
  mergeFastifyOptions,
  type Route,
  RouteDefinitionError,
  type RouteTable,
  withMounted,
} from "#core";
import type { ExposedTree, FastifyRoute, Registration } from "../routing/registration.js";
import { type Spelling, spellingOf, toFastifyUrl } from "./fastify-path.js";

/** A turnout route that is yet to be added to Fastify. */
export interface PlannedRoute {
  readonly fastifyRoute: FastifyRoute;
  readonly route: Route;
  /** Outermost first. */
  readonly mounts: readonly Route[];
  readonly options: Fields | undefined;
  readonly methods: string[];
  /** Without the prefix. */
  readonly url: string;
  readonly spelling: Spelling;
  /** What goes before `url` in Fastify's router, where the route's own node is full. */
  readonly detour: string;
}

/** find-my-way holds 31 routes on a node. The rest of the room is for wildcards and the app's own routes. */
const ROUTES_PER_NODE = 12;

export function hasFastifyOptions(table: RouteTable): boolean {
  return [...withMounted(table)].some(({ routes }) => routes.some((route) => route.fastify));
}

/** Plans every route, or only those with `fastify` options, which can run in no other way. */
export function planRoutes(
  registration: Registration,
  exposesAll: boolean,
  supportedMethods: readonly string[],
  routeCounts: Map<string, number>,
): PlannedRoute[] {
  const planned: PlannedRoute[] = [];

  function plan(route: Route, mounts: readonly Route[], options: Fields | undefined): FastifyRoute | undefined {
    const methods = methodsOf([...mounts, route], supportedMethods);
    if (methods.length === 0 || !(exposesAll || options)) return undefined;
    if (options) assertUsable(route, mounts, options);
    const spelling = spellingOf(route, mounts);
    const url = toFastifyUrl(spelling) || (registration.prefix ? "" : "/");
    const shownUrl = registration.prefix + url;
    const overflow = Math.floor(countOnNode(routeCounts, shownUrl) / ROUTES_PER_NODE);
    const detour = overflow === 0 ? "" : `/~${overflow}`;
    const exposure = { url: shownUrl, methods, spelling: [detour + (detour && url === "/" ? "/" : ""), ...spelling] };
    const fastifyRoute = registration.createRoute(exposure, route.target.kind === "app");
    planned.push({ fastifyRoute, route, mounts, options, methods, url, spelling, detour });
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

/** Gives how many came before. Names, case and a last slash may all be the same to find-my-way. */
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
