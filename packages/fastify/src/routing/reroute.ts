// Fastify picks a route before any user code runs. A `pass`, a constraint function or a `_method` field can then show
// that the request is for another one. These functions send it through Fastify's router a second time.
import type { FastifyReply, FastifyRequest } from "fastify";
import { describeRoute, type RouteMatch, usageError } from "#core";
import { rewind } from "#host";
import { restoreBody } from "../body/copy.js";
import { historyOf, LOOKUP, Lookup } from "./lookup.js";
import { AppRouter, prefixAsSent } from "./router.js";

/** How many reroutes a request may have beyond two for each `pass`. More means a constraint that keeps changing. */
const SPARE_REROUTES = 8;

/** Whether this route has already run for the request, and returned `pass`. */
export function hasPassed({ history }: Lookup, match: RouteMatch): boolean {
  return history?.passed.some((earlier) => isSameRoute(earlier, match)) ?? false;
}

/** Whether `match` may run inside the Fastify route that the request is on. With no match: whether a 404 may. */
export function canRunHere(lookup: Lookup, match: RouteMatch | undefined, method: string): boolean {
  const own = match && lookup.registration.exposedRouteOf(match);
  if (!own?.isCustom && !lookup.route.isCustom) return true;
  return own === lookup.route && method === lookup.method;
}

/** Sends the request to the Fastify route of `match`, or else to a wildcard. Its body is read anew there. */
export function reroute(reply: FastifyReply, from: Lookup, match: RouteMatch | undefined, method: string): void {
  const { registration, req, sentMethod } = from;
  const router = AppRouter.of(reply.server);
  const own = match && registration.exposedRouteOf(match);
  const address = own && router.addressOf(own, method, prefixAsSent(from));
  const history = historyOf(from);
  const name = match ? describeRoute(match.route.record) : "a route";
  if (own?.isCustom && !address) {
    const message = `The request cannot be sent to ${name}, because native routes hide its Fastify route ${own.exposed?.url}. Change the path of one of them.`;
    throw usageError("route_hidden", message);
  }
  if (++history.reroutes > 2 * history.passed.length + SPARE_REROUTES) {
    const message = `The request keeps being sent to and from ${name}. Make its constraints give one answer for a request, whichever hooks have run.`;
    throw usageError("reroute_loop", message);
  }

  const next = new Lookup(registration, req, from, sentMethod);
  next.route = own && address ? own : registration.wildcardFor(match?.route.target.kind === "app");
  next.match = match;
  next.method = method;
  next.isCertain = false;
  next.history = history;
  next.candidates = from.candidates;
  next.largestBodyLimit = from.largestBodyLimit;
  restoreBody(req)
    .then(() => {
      if (reply.sent) return;
      reply.hijack();
      req[LOOKUP] = next;
      router.send(req, reply.raw, next.route, address ?? { method: sentMethod });
    })
    .catch((error: Error) => (reply.sent ? reply.raw.destroy(error) : void reply.send(error)));
}

/**
 * For a request that no route of this registration has answered. Fastify routes it again if another route may take it,
 * such as the wildcard of @fastify/static. Otherwise it goes to the 404 handler.
 */
export function returnToFastify({ server }: FastifyRequest, reply: FastifyReply, lookup: Lookup): void {
  const { req } = lookup;
  lookup.match = undefined;
  historyOf(lookup).declined.push(lookup.registration);
  req[LOOKUP] = lookup;
  req.method = lookup.sentMethod;
  if (!AppRouter.of(server).mayHaveRouteFor(req) || !rewind(req)) return void reply.callNotFound();
  // Routing again applies the app's rewriteUrl again.
  if (req.baseUrl === undefined) req.url = req.originalUrl ?? req.url;
  reply.hijack();
  server.routing(req, reply.raw);
}

function isSameRoute(a: RouteMatch | undefined, b: RouteMatch | undefined): boolean {
  return a && b ? a.route === b.route && isSameRoute(a.mountPoint.mount, b.mountPoint.mount) : a === b;
}
