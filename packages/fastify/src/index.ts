// The Fastify plugin. turnout picks the route, and Fastify runs it, with its hooks, parsers and serializers.
//
// At start-up this file adds a wildcard route, `/*`. With `exposeRoutes`, `expose/` also adds a Fastify route for each
// turnout route, which is then called exposed. A route that the app adds to Fastify itself is called native.
//
// A request goes this way:
//
// 1. find-my-way, Fastify's router, asks turnout's constraint strategy which route fits (`routing/router.ts`).
// 2. The strategy searches turnout's routes, and leaves a `Lookup` on the request (`routing/route-search.ts`).
// 3. Fastify builds its request, which gets the matched params (`routing/prepare-request.ts`), runs the hooks, and
//    parses the body (`body/parsers.ts`).
// 4. The handler (`handler.ts`) wraps the request in a `FastifyExchange` (`exchange.ts`) and calls core's `dispatch`,
//    which runs the middleware and the action. If the request turns out to be for another Fastify route, it is routed
//    again (`routing/reroute.ts`).
// 5. The result goes out through `reply.send` (`reply/writer.ts`, and `reply/json.ts` for JSON).
import { METHODS } from "node:http";
import type { FastifyInstance } from "fastify";
import {
  type AdapterOptions,
  ANYTHING,
  FLAG,
  namedVerbs,
  RouteDefinitionError,
  type RouteSet,
  readSettings,
  tableOf,
} from "#core";
import { createSchemaDescriber, type SharedSchemas } from "#tools/schemas";
import { addParsers, removeParsers } from "./body/parsers.js";
import { RouteAdder } from "./expose/add-routes.js";
import { ApiDocs } from "./expose/api-docs.js";
import { hasFastifyOptions, planRoutes } from "./expose/plan-routes.js";
import { capErrorStatus } from "./reply/error-status.js";
import { maskOwnError } from "./reply/mask-errors.js";
import { prepareRequests } from "./routing/prepare-request.js";
import { Registration } from "./routing/registration.js";
import { AppRouter } from "./routing/router.js";
import { assertRouterFollows } from "./routing/self-check.js";
import { compileSchemas, EMPTY_SCHEMAS, hasJsonSchemas } from "./schemas/start-up.js";

export type {} from "./host-types.js";
export { native } from "./native.js";

/** The options of the Fastify plugin. It logs through Fastify, whose `bodyLimit` is also the default here. */
export interface Options extends AdapterOptions {
  /** The routes to serve, from `draw`. */
  readonly routes: RouteSet;
  /**
   * Makes each route a Fastify route of its own, which plugins can list and configure. It is on by default where
   * any route has `fastify` options or `limits.body`. With `false`, only those routes get one.
   */
  readonly exposeRoutes?: boolean;
  /**
   * Lets a busy server read from all its ready sockets before it runs their routes, which takes less CPU. It is on by
   * default. With `false`, a route never waits for the end of the event loop's turn.
   */
  readonly batch?: boolean;
}

/** The options beyond those that all adapters share. Fastify also passes on its own, such as `prefix`. */
const OWN_OPTIONS = {
  routes: ANYTHING,
  exposeRoutes: FLAG,
  batch: FLAG,
  prefix: ANYTHING,
  logLevel: ANYTHING,
  logSerializers: ANYTHING,
};

/**
 * A Fastify plugin that serves `routes`. Register other plugins first, as you would before any route.
 *
 * @example
 * import Fastify from "fastify";
 * import { draw } from "turnout";
 * import turnout from "turnout/fastify";
 *
 * const routes = draw((r) => {
 *   r.get("photos/:id", (c) => ({ id: c.params.id }));
 * });
 *
 * const app = Fastify();
 * await app.register(turnout, { routes, prefix: "/api" });
 * await app.listen({ port: 3000 });
 */
export function turnout(fastify: FastifyInstance, options: Options): Promise<void> {
  if (tableOf(fastify)) {
    throw new RouteDefinitionError(
      "bad_routes",
      "turnout/fastify is a plugin, which Fastify calls. Write app.register(turnout, { routes, controllers }).",
    );
  }
  return register(fastify, options);
}

async function register(fastify: FastifyInstance, options: Options): Promise<void> {
  const { bodyLimit = fastify.initialConfig.bodyLimit, logger = fastify.log } = options;
  const settings = readSettings("fastify", options.routes, { ...options, bodyLimit, logger }, OWN_OPTIONS);
  const registration = new Registration(settings, fastify, options.batch ?? true);
  const router = AppRouter.of(fastify);
  for (const verb of namedVerbs(settings.table)) {
    if (METHODS.includes(verb) && !fastify.supportedMethods.includes(verb))
      fastify.addHttpMethod(verb, { hasBody: true });
  }

  const hasOptions = hasFastifyOptions(settings.table);
  const { exposeRoutes = hasOptions } = options;
  const planned =
    exposeRoutes || hasOptions
      ? planRoutes(registration, exposeRoutes, fastify.supportedMethods, router.routeCounts)
      : [];
  const docs = new ApiDocs(
    createSchemaDescriber(() => fastify.getSchemas() as SharedSchemas),
    registration,
  );
  fastify.addHook("onError", maskOwnError);
  fastify.addHook("onError", capErrorStatus);

  // Body parsers belong to a Fastify context. A mounted app needs its body unread, so its routes get a second context.
  for (const wildcard of [registration.wildcard, registration.unreadWildcard]) {
    await fastify.register(async function turnout(context) {
      prepareRequests(fastify, context);
      if (wildcard.keepsBodyUnread) removeParsers(context);
      else addParsers(context);
      const adder = new RouteAdder(context, options.bodyLimit);
      // The wildcard for mounted apps makes Fastify build its compilers, so that other requests do not pay for that.
      const compiles = wildcard.keepsBodyUnread && hasJsonSchemas(settings.table);
      const methods = context.supportedMethods.filter((method) => !compiles || method !== "POST");
      adder.addWildcard(wildcard, planned.length > 0, methods);
      if (compiles) {
        adder.addWildcard(wildcard, planned.length > 0, ["POST"], EMPTY_SCHEMAS);
        context.addHook("onReady", async () => compileSchemas(registration, context));
      }
      for (const route of planned)
        if (route.fastifyRoute.keepsBodyUnread === wildcard.keepsBodyUnread) adder.addExposed(route, docs);
    });
  }

  // The router is checked once for an app, by the first registration that exposes a route.
  if (planned.length === 0 || router.hasExposedRoutes) return;
  router.hasExposedRoutes = true;
  const routes = planned.map(({ fastifyRoute }) => fastifyRoute);
  fastify.addHook("onReady", async () => assertRouterFollows(router, routes, fastify.version));
}

export default turnout;
