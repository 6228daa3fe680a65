import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from "fastify";
import { dispatch, type Endings, firstMatch, overrideMethod, safeLog, toWritableError } from "#core";
import { hangUpIfTooLarge } from "#host";
import { joinBatch } from "./batch.js";
import { restoreBody } from "./body/copy.js";
import { FastifyExchange } from "./exchange.js";
import type { Lookup } from "./routing/lookup.js";
import { lookupOf } from "./routing/prepare-request.js";
import { canRunHere, reroute, returnToFastify } from "./routing/reroute.js";

const ENDINGS: Endings<FastifyExchange, unknown> = {
  onMiss: returnToFastifyLater,
  onError: fail,
  onLateAnswer: waitUntilSent,
};

/** The handler of all the plugin's Fastify routes. It runs core's `dispatch`. Tracing plugins show its name. */
export function turnout(request: FastifyRequest, reply: FastifyReply): unknown {
  const lookup = lookupOf(request);
  // Hooks were shown the overriding verb. Dispatch starts from the one that was sent, and applies the override itself.
  if (lookup.isMethodGuessed) lookup.req.method = lookup.sentMethod;
  if (lookup.parsed?.error) hangUpIfTooLarge(lookup.req, reply.raw, lookup.parsed.error);
  const exchange = new FastifyExchange(lookup.route.settings, request, reply, lookup);
  const found = lookup.isCertain ? lookup.match : undefined;
  // Requests with a body already joined the batch in the body parser. One whose stream other code has started or
  // paused cannot wait, since data could be lost meanwhile.
  const batch = lookup.payload === undefined && lookup.req.readableFlowing === null ? joinBatch(lookup) : undefined;
  if (batch === undefined) return dispatch(exchange, ENDINGS, found);
  return batch.then(() => dispatch(exchange, ENDINGS, found) ?? waitUntilSent(exchange));
}

/**
 * What an async handler must return while its answer is still being sent, as during an async `onSend` hook. If it
 * resolved to `undefined` then, Fastify would send a second answer. Returning `reply` is the usual way, but that never
 * settles if the client leaves first, so a tracing span around the handler would stay open.
 */
function waitUntilSent(exchange: FastifyExchange): Promise<void> | undefined {
  return exchange.reply.sent ? undefined : new Promise((resolve) => exchange.response.lifecycle.onOver(resolve));
}

/** Waits first, so that the next route does not run inside this one's handler. */
function returnToFastifyLater(exchange: FastifyExchange): Promise<unknown> {
  return Promise.resolve().then(() => {
    if (!exchange.response.isComplete) returnToFastify(exchange.request, exchange.reply, lookupOf(exchange.request));
    return waitUntilSent(exchange);
  });
}

/**
 * The first `onRequest` hook of a route whose match may be in doubt. The search inside find-my-way could neither run
 * constraint functions nor read a `_method` field. This does both, and reroutes the request if it is for another
 * route, so that this route's own hooks neither refuse nor count it.
 */
export function confirmRoute(request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const lookup = lookupOf(request);
  const { match, method, route, registration } = lookup;
  // A rerouted request has been matched in full already.
  if (lookup.history?.reroutes) return void done();
  const mayChange = lookup.hasLateChecks || (!lookup.isCertain && request.headers !== request.raw.headers);
  const mayLeave = route.exposed ? route.isCustom : registration.hasCustomRoutes;
  const isInDoubt = lookup.awaitsForm
    ? registration.hasCustomRoutes
    : (mayChange && mayLeave) || !canRunHere(lookup, match, method);
  if (isInDoubt) findRoute(request, reply, lookup).then((isHere) => isHere && done(), done);
  else done();
}

/** Resolves to whether the request stays on its Fastify route. */
async function findRoute(request: FastifyRequest, reply: FastifyReply, lookup: Lookup): Promise<boolean> {
  const { settings } = lookup.registration;
  const bodyLimit = lookup.largestBodyLimit || settings.bodyLimit;
  const exchange = new FastifyExchange({ ...settings, bodyLimit }, request, reply, lookup);
  if (lookup.awaitsForm) {
    // If the form cannot be parsed, dispatch gets the same error later and answers it.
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

/** Throws to Fastify's error handler, or only logs if the response has begun. */
function fail(exchange: FastifyExchange, thrown: unknown): undefined {
  const error = exchange.response.failure(thrown);
  // Fastify logs the error with pino, which fails on a frozen object. With logging off, `level` is undefined.
  const isLogged = exchange.request.log.level !== undefined;
  if (!exchange.res.headersSent) throw isLogged ? toWritableError(error) : error;
  exchange.reply.hijack();
  safeLog(exchange, "error", { err: error }, "The request failed after its response had begun");
}
