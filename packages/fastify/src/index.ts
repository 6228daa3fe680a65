import { METHODS } from "node:http";
import type { FastifyInstance } from "fastify";
import {
  type AdapterOptions,
  ANYTHING,
  countSegments,
  namedVerbs,
  RouteDefinitionError,
  type RouteSet,
  readSettings,
  tableOf,
} from "#core";
import { createHandler } from "./handler.js";
import type { Registration } from "./lookup.js";
import { addParsers, removeParsers } from "./parsers.js";
import { routeInfoOptions, showPatternToHooks } from "./route-info.js";
import { addStrategy, type ConstraintValue, STRATEGY } from "./strategy.js";

export { native } from "./native.js";

/** The options of the Fastify plugin. It logs through Fastify, whose `bodyLimit` is also the default here. */
export interface Options extends AdapterOptions {
  readonly routes: RouteSet;
}

/** Fastify leaves its own registration options in with the plugin's. */
const OWN_OPTIONS = { routes: ANYTHING, prefix: ANYTHING, logLevel: ANYTHING, logSerializers: ANYTHING };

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
  const { bodyLimit = fastify.initialConfig.bodyLimit } = options;
  const settings = readSettings("fastify", options.routes, { ...options, bodyLimit }, OWN_OPTIONS);
  const prefix = fastify.prefix.replace(/\/$/, "");
  const registration: Registration = {
    settings,
    prefix,
    prefixSegments: countSegments(prefix),
    declined: new WeakSet(),
    hasNativeRoot: (method) => fastify.hasRoute({ method, url: prefix }),
  };

  addStrategy(fastify);
  showPatternToHooks(fastify);
  for (const verb of namedVerbs(settings.table)) {
    if (METHODS.includes(verb) && !fastify.supportedMethods.includes(verb))
      fastify.addHttpMethod(verb, { hasBody: true });
  }

  function addWildcard(context: FastifyInstance, keepsBodyUnread: boolean): void {
    const value: ConstraintValue = () => ({ registration, keepsBodyUnread });
    for (const url of prefix === "" ? ["/*"] : ["/*", ""]) {
      context.route({
        ...routeInfoOptions(context),
        ...(options.bodyLimit !== undefined && { bodyLimit }),
        // @fastify/compress reads this option, and would otherwise drain the body that a mounted app needs.
        ...(keepsBodyUnread && { decompress: false }),
        url,
        method: context.supportedMethods,
        constraints: { [STRATEGY]: value },
        exposeHeadRoute: false,
        handler: createHandler(settings),
      });
    }
  }

  addParsers(fastify, settings.bodyLimit);
  addWildcard(fastify, false);
  await fastify.register(async (context) => {
    removeParsers(context);
    addWildcard(context, true);
  });
}

export default turnout;
