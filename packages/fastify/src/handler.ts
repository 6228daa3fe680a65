import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from "fastify";
import { dispatch, type Endings, firstMatch, overrideMethod, type RouteMatch, safeLog, toWritableError } from "#core";
import { hangUpIfTooLarge } from "#host";
import { joinBatch } from "./batch.js";
import { restoreBody } from "./body/copy.js";
import { FastifyExchange } from "./exchange.js";
import type { Lookup } from "./routing/lookup.js";
import { lookupOf } from "./routing/prepare-request.js";
import { canRunHere, handBack, reroute } from "./routing/reroute.js";

const ENDINGS: Endings<FastifyExchange, unknown> = {
  onMiss: handBackLater,
  onError: fail,
  onLateAnswer: unlessSent,
};

/** The handler of all the plugin's routes. Tracing plugins show its name. */
export function turnout(request: FastifyRequest, reply: FastifyReply): unknown {
  const lookup = lookupOf(request);
  if (lookup.isMethodGuessed) lookup.req.method = lookup.sentMethod;
  if (lookup.parsed?.error) hangUpIfTooLarge(lookup.req, reply.raw, lookup.parsed.error);
  const exchange = new FastifyExchange(lookup.route.settings, request, reply, lookup);
  const found = lookup.isCertain ? lookup.match : undefined;
  // A body has had its wait in turnout's parser, or else is left for code that must not miss its start.
  const batch = lookup.payload === undefined && lookup.req.readableFlowing === null ? joinBatch(lookup) : undefined;
  return batch === undefined ? dispatch(exchange, ENDINGS, found) : dispatchAfter(batch, exchange, found);
}

function dispatchAfter(batch: Promise<void>, exchange: FastifyExchange, found: RouteMatch | undefined): unknown {
  return batch.then(() => dispatch(exchange, ENDINGS, found) ?? unlessSent(exchange));
}

/**
 * Makes Fastify wait for an answer that is on its way, where undefined would make it send a second one. The reply
 * itself would not do: it never settles if the client leaves first, and the handler's span would stay open.
 */
function unlessSent(exchange: FastifyExchange): Promise<void> | undefined {
  return exchange.reply.sent ? undefined : new Promise((resolve) => exchange.lifecycle.onOver(resolve));
}

/** Waits first, so that the next route does not run inside this one's handler. */
function handBackLater(exchange: FastifyExchange): Promise<unknown> {
  return Promise.resolve().then(() => {
    if (!exchange.isComplete) handBack(exchange.request, exchange.reply, lookupOf(exchange.request));
    return unlessSent(exchange);
  });
}

/**
 * The first hook of a Fastify route. Where the request only may be for this route, it finds out for sure, so that
 * the route's own hooks neither refuse nor count a request that is for another.
 */
export function confirmRoute(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const lookup = lookupOf(request);
  const { match, method, route, registration } = lookup;
  // A request that has been sent here is for this route, whatever its constraints would say this early.
  if (lookup.history?.reroutes) return void done();
  const mayChange = lookup.hasLateChecks || (!lookup.isCertain && request.headers !== request.raw.headers);
  const mayLeave = route.exposed ? route.isCustom : registration.hasCustomRoutes;
  const isOpen = lookup.awaitsForm
    ? registration.hasCustomRoutes
    : (mayChange && mayLeave) || !canRunHere(lookup, match, method);
  if (isOpen) findRoute(request, reply, lookup).then((isHere) => isHere && done(), done);
  else done();
}

/** Resolves to whether the request stays on its Fastify route. */
async function findRoute(request: FastifyRequest, reply: FastifyReply, lookup: Lookup): Promise<boolean> {
  const { settings } = lookup.registration;
  const bodyLimit = lookup.largestBodyLimit || settings.bodyLimit;
  const exchange = new FastifyExchange({ ...settings, bodyLimit }, request, reply, lookup);
  if (lookup.awaitsForm) {
    // Dispatch meets a bad form again, and refuses it there.
    await Promise.resolve(overrideMethod(exchange)).catch(() => {});
    await restoreBody(lookup.req);
    lookup.req.method = lookup.method = exchange.method;
  }
  const { method } = exchange;
  try {
    lookup.match = await firstMatch(exchange, method);
  } catch {
    // The constraint may need what a later hook sets. Dispatch runs it again, and reports a real fault.
    return true;
  }
  lookup.isCertain = false;
  if (lookup.match) request.params = lookup.match.params;
  if (canRunHere(lookup, lookup.match, method)) return true;
  reroute(reply, lookup, lookup.match, method);
  return false;
}

function fail(exchange: FastifyExchange, thrown: unknown): undefined {
  const error = exchange.failure(thrown);
  // Fastify gives the error to pino, which writes to it. With logging off, `level` is undefined.
  const isLogged = exchange.request.log.level !== undefined;
  if (!exchange.res.headersSent) throw isLogged ? toWritableError(error) : error;
  exchange.reply.hijack();
  safeLog(exchange, "error", { err: error }, "The request failed after its response had begun");
}
