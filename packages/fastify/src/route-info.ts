import type { FastifyInstance, FastifyRequest, RouteShorthandOptions } from "fastify";
import { joinMounted, patternOf } from "#core";
import { type Lookup, lookupOf } from "./lookup.js";

/** The pattern that hooks, logs and metrics see. Like the URLs of Fastify's own routes, it has the prefix. */
export function shownPattern({ match, registration }: Lookup): string | undefined {
  return match && joinMounted(registration.prefix, patternOf(match));
}

/** Makes `request.routeOptions.url` the matched pattern instead of `/*`, for the plugin's own requests. */
export function showPatternToHooks(fastify: FastifyInstance): void {
  fastify.decorateRequest("routeOptions", {
    getter(this: FastifyRequest) {
      const options = originalRouteOptions(this);
      const url = shownPattern(lookupOf(this.raw).settle(this));
      return url === undefined ? options : { ...options, url, config: { ...options.config, url } };
    },
  });
}

/** Route options that put the pattern on Fastify's log lines, and the params on its request. */
export function routeInfoOptions(fastify: FastifyInstance): RouteShorthandOptions {
  const createLogger = fastify.childLoggerFactory;
  return {
    childLoggerFactory(logger, bindings, options, req) {
      const lookup = lookupOf(req);
      lookup.loggedPattern = shownPattern(lookup);
      bindings.route = lookup.loggedPattern;
      return createLogger.call(this, logger, bindings, options, req);
    },
    onRequest(request, _reply, done) {
      request.params = lookupOf(request.raw).settle(request).match?.params ?? request.params;
      done();
    },
  };
}

function originalRouteOptions(request: FastifyRequest): FastifyRequest["routeOptions"] {
  let original: PropertyDescriptor | undefined;
  for (let layer: object | null = request; layer; layer = Object.getPrototypeOf(layer)) {
    original = Object.getOwnPropertyDescriptor(layer, "routeOptions") ?? original;
  }
  return original?.get?.call(request);
}
