// Makes hooks, logs and metrics see the matched turnout route, where Fastify would show them the wildcard's.
import type { FastifyInstance, FastifyRequest, RouteShorthandOptions } from "fastify";
import { joinMounted, patternOf } from "#core";
import { copyBody } from "../body/copy.js";
import { LOOKUP, type Lookup, type RoutedRequest } from "./lookup.js";
import { applyTrust, setPrefixParams } from "./route-search.js";

type Request = FastifyRequest & { [LOOKUP]?: Lookup };
type LoggerFactory = NonNullable<RouteShorthandOptions["childLoggerFactory"]>;

/** The lookup that brought a request to the Fastify route that it is on. */
export function lookupOf(request: Request): Lookup {
  return request[LOOKUP] ?? prepare(request);
}

/** The matched route's pattern, such as `/api/photos/:id(.:format)`. Like the URLs of Fastify's own routes, it has the prefix. */
export function shownPattern({ match, registration }: Lookup): string | undefined {
  return match && joinMounted(registration.prefix, patternOf(match));
}

/**
 * Gives each request its `params` and `routeOptions.url` before the app's first hook.
 *
 * A hook would be too late, since a plugin's hooks run after the app's. But Fastify assigns the value of a decorator
 * to each request as it builds it, and that calls a setter of the same name from the parent context. If Fastify ever
 * skips the setter, `lookupOf` prepares the request when it is first called.
 */
export function prepareRequests(parent: FastifyInstance, context: FastifyInstance): void {
  const key = Symbol("turnout.prepare");
  parent.decorateRequest(key, {
    getter: () => null,
    setter(this: FastifyRequest) {
      prepare(this);
    },
  });
  context.decorateRequest(key, null);

  // This getter hides Fastify's own, and changes only the URL in its result.
  let readOriginal: (() => FastifyRequest["routeOptions"]) | undefined;
  context.decorateRequest("routeOptions", {
    getter(this: FastifyRequest) {
      readOriginal ??= outermostGetter(this, "routeOptions") as () => FastifyRequest["routeOptions"];
      const options = readOriginal.call(this);
      const lookup = lookupOf(this);
      const url =
        lookup.match && (lookup.registration.exposedRouteOf(lookup.match)?.exposed?.url ?? shownPattern(lookup));
      return url === undefined || url === options.url
        ? options
        : { ...options, url, config: { ...options.config, url } };
    },
    // Should a later Fastify assign `routeOptions` to each request, its value is used unchanged.
    setter(this: FastifyRequest, value: unknown) {
      Object.defineProperty(this, "routeOptions", { value, writable: true });
    },
  });
}

/** Puts the pattern on Fastify's log lines. With logging off, a factory would only cost time. */
export function loggerOptions(fastify: FastifyInstance, own?: LoggerFactory): RouteShorthandOptions {
  if (fastify.log.level === undefined) return {};
  const createLogger = own ?? fastify.childLoggerFactory;
  return {
    childLoggerFactory(logger, bindings, options, req: RoutedRequest) {
      const lookup = req[LOOKUP] as Lookup;
      bindings.route = lookup.loggedPattern = shownPattern(lookup);
      return createLogger.call(this, logger, bindings, options, req);
    },
  };
}

function prepare(request: Request): Lookup {
  const req: RoutedRequest = request.raw;
  const lookup = req[LOOKUP] as Lookup;
  // Kept on Fastify's request too, since a mounted Fastify app that uses turnout replaces the one on `req`.
  request[LOOKUP] = lookup;
  setPrefixParams(lookup, request.params);
  applyTrust(lookup, request);
  request.params = lookup.match?.params ?? { ...lookup.baseParams };
  if (lookup.method !== req.method) req.method = lookup.method;
  // A request that may be rerouted needs its body a second time.
  if (lookup.awaitsForm || lookup.candidates > (lookup.route.exposed ? 1 : 0))
    copyBody(req, Math.max(lookup.largestBodyLimit, lookup.registration.settings.bodyLimit));
  return lookup;
}

/** The getter that is furthest up the prototype chain, which is Fastify's own. */
function outermostGetter(object: object, name: string): unknown {
  let getter: unknown;
  for (let layer: object | null = object; layer; layer = Object.getPrototypeOf(layer))
    getter = Object.getOwnPropertyDescriptor(layer, name)?.get ?? getter;
  return getter;
}
