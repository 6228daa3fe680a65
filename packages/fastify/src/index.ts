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
import { createSchemaDescriber } from "#tools/schemas";
import { addParsers, removeParsers } from "./body/parsers.js";
import { RouteAdder } from "./expose/add-routes.js";
import { ApiDocs } from "./expose/api-docs.js";
import { hasFastifyOptions, planRoutes } from "./expose/plan-routes.js";
import { hideOwnFault } from "./reply/mask-errors.js";
import { prepareRequests } from "./routing/prepare-request.js";
import { Registration } from "./routing/registration.js";
import { AppRouter } from "./routing/router.js";
import { assertRouterFollows } from "./routing/self-check.js";

export type {} from "./host-types.js";
export { native } from "./native.js";

/** The options of the Fastify plugin. It logs through Fastify, whose `bodyLimit` is also the default here. */
export interface Options extends AdapterOptions {
  readonly routes: RouteSet;
  /**
   * Makes each route a Fastify route of its own, which plugins can list and configure. It is on by default where
   * any route has `fastify` options. With `false`, only those routes get one.
   */
  readonly exposeRoutes?: boolean;
}

/** Fastify leaves its own registration options in with the plugin's. */
const OWN_OPTIONS = {
  routes: ANYTHING,
  exposeRoutes: FLAG,
  prefix: ANYTHING,
  logLevel: ANYTHING,
  logSerializers: ANYTHING,
};

/** A Fastify plugin that serves `routes`: `await app.register(turnout, { routes, controllers })`. */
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
  const registration = new Registration(settings, fastify);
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
  const docs = new ApiDocs(createSchemaDescriber(), registration.prefix);
  fastify.addHook("onError", hideOwnFault);

  // Parsers belong to a context, so the routes that may lead to a mounted app get one of their own.
  for (const wildcard of [registration.wildcard, registration.unreadWildcard]) {
    await fastify.register(async function turnout(context) {
      prepareRequests(fastify, context);
      if (wildcard.keepsBodyUnread) removeParsers(context);
      else addParsers(context);
      const adder = new RouteAdder(context, options.bodyLimit);
      adder.addWildcard(wildcard, planned.length > 0);
      for (const route of planned)
        if (route.fastifyRoute.keepsBodyUnread === wildcard.keepsBodyUnread) adder.addExposed(route, docs);
    });
  }

  if (planned.length === 0) return;
  const isChecked = router.hasExposedRoutes;
  router.addExposing(registration);
  if (isChecked) return;
  const routes = planned.map(({ fastifyRoute }) => fastifyRoute);
  fastify.addHook("onReady", async () => assertRouterFollows(router, routes, fastify.version));
}

export default turnout;
