import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { RouteDefinitionError } from "#core";
import type { FastifyRoute } from "./registration.js";
import { type Address, type AppRouter, swapAddress } from "./router.js";

/** Exposed routes rely on behaviour of find-my-way that it does not document, so start-up tries it on one of them. */
export function assertRouterFollows(router: AppRouter, routes: readonly FastifyRoute[], version: string): void {
  for (const route of routes) {
    const address = router.addressOf(route, route.exposed?.methods[0] ?? "GET");
    if (!address) continue;
    if (router.canReadLookups(route, address) && followsSwap(router, route, address)) return;
    throw new RouteDefinitionError(
      "unsupported_fastify",
      `The router of Fastify ${version} does not let turnout send a request to a route's own Fastify route, which exposeRoutes and the fastify option need. Update turnout, or use an earlier Fastify 5.`,
    );
  }
}

/**
 * Whether find-my-way uses a method and URL that are swapped in while it derives the constraints.
 *
 * It routes a made-up request, and stops it with a throw as soon as the answer is known, before any hook. The request's
 * own URL is malformed, so a router that ignores the swap refuses it without running a route.
 */
function followsSwap(router: AppRouter, route: FastifyRoute, address: Address): boolean {
  const message = Object.assign(new IncomingMessage(new Socket()), {
    method: address.method === "GET" ? "POST" : "GET",
    url: "/%",
    headers: { host: "localhost" },
  });
  const res = new ServerResponse(message);
  let wasAddressRead = false;
  const req = new Proxy(message, {
    get(target, key) {
      wasAddressRead ||= key === "url" || key === "method";
      return Reflect.get(target, key);
    },
    set(target, key, value) {
      // Fastify assigns the result of rewriteUrl before it calls its router.
      if (key === "url") wasAddressRead = false;
      return Reflect.set(target, key, value);
    },
  });
  let follows = false;
  function stop(): never {
    follows = true;
    throw new Error("turnout stopped its start-up check of the router");
  }

  try {
    router.routeWith(req, res, () => {
      const isInTime = !wasAddressRead;
      const destination = swapAddress(req, route, address, stop);
      // A router that has yet to read the method and URL will get the new ones. Stopping here keeps the request from
      // async strategies, after which Fastify hands any throw to `frameworkErrors`.
      return isInTime && message.url.startsWith(address.path) ? stop() : destination;
    });
  } catch {
    // Either it was stopped, or the app's own rewriteUrl or strategy cannot handle a made-up request.
    return true;
  }
  return follows || (res.statusCode !== 400 && res.statusCode !== 404);
}
