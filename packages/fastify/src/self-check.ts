import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { RouteDefinitionError } from "#core";
import type { FastifyRoute } from "./registration.js";
import type { AppRouter } from "./router.js";

/**
 * Exposed routes rest on an order inside Fastify's router that it does not promise. This sends a made-up request
 * to one of them, and stops it on arrival, before any hook. Its own URL is malformed, so that a router which does
 * not follow refuses it without running a route.
 */
export function assertRouterFollows(router: AppRouter, routes: readonly FastifyRoute[], version: string): void {
  for (const route of routes) {
    const address = router.addressOf(route, route.exposed?.methods[0] ?? "GET");
    if (!address) continue;
    const req = Object.assign(new IncomingMessage(new Socket()), {
      method: address.method === "GET" ? "POST" : "GET",
      url: "/%",
      headers: { host: "localhost" },
    });
    const res = new ServerResponse(req);
    let hasArrived = false;
    try {
      router.send(req, res, route, address, () => {
        hasArrived = true;
        throw new Error("turnout stopped its start-up check of the router");
      });
    } catch {
      // Either it arrived, or the app's own rewriteUrl or strategy cannot handle a made-up request.
      return;
    }
    if (hasArrived || (res.statusCode !== 400 && res.statusCode !== 404)) return;
    throw new RouteDefinitionError(
      "unsupported_fastify",
      `The router of Fastify ${version} does not let turnout send a request to a route's own Fastify route, which exposeRoutes and the fastify option need. Update turnout, or use an earlier Fastify 5.`,
    );
  }
}
