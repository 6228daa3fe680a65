// Moving a request to another Fastify route, where the one that it entered turns out to be the wrong one.
import type { FastifyReply, FastifyRequest } from "fastify";
import { describeRoute, type RouteMatch, usageError } from "#core";
import { rewind } from "#host";
import { restoreBody } from "../body/copy.js";
import { createLookup, historyOf, LOOKUP, type Lookup } from "./lookup.js";
import { AppRouter, prefixAsSent } from "./router.js";

/** Reroutes that no `pass` accounts for. More than these means a constraint that keeps changing its answer. */
const SPARE_REROUTES = 8;

export function hasPassed({ history }: Lookup, match: RouteMatch): boolean {
  return history?.passed.some((earlier) => isSameRoute(earlier, match)) ?? false;
}

/** Whether `match` may run inside the Fastify route that the request is on. With none, whether a miss may. */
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

  const next = createLookup(registration, req, from, sentMethod);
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

/** Every route passed, or failed a constraint that only dispatch could test. Another wildcard route may fit. */
export function handBack({ server }: FastifyRequest, reply: FastifyReply, lookup: Lookup): void {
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
