import type { Exchange } from "../exchange/exchange.js";
import { allowedVerbs } from "../recognition/allowed-verbs.js";
import { type RouteMatch, rootMountPoint } from "../recognition/match.js";
import { type MatchVisitor, matchPath, search } from "../recognition/search.js";
import { createReply, TEXT_TYPE } from "../reply/reply.js";
import { andThen, isThenable, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { overrideMethod } from "./method-override.js";
import { finishRoute, send, startRoute, type Taken } from "./take-route.js";

/** What a host does when dispatch is over, unless a route has answered at once. */
export interface Endings<HostsExchange, Result> {
  onMiss(exchange: HostsExchange): Result;
  onError(exchange: HostsExchange, thrown: unknown): Result;
  onLateAnswer?(exchange: HostsExchange): Result;
}

/** Whether the request was answered. */
type Outcome = MaybePromise<boolean>;

type Ended<Result> = MaybePromise<Result | undefined>;

/**
 * Runs a request through the routes. Gives what one of `endings` gives, or `undefined` if a route answers at once.
 * `found` is the first match, where the adapter has found that already with no constraint on the way.
 *
 * The functions that wait stand apart, because a closure costs its function an allocation on every call.
 */
export function dispatch<E extends Exchange, Result>(
  exchange: E,
  endings: Endings<E, Result>,
  found?: RouteMatch,
): Ended<Result> {
  let outcome: Outcome;
  try {
    const { table, controllers, methodOverride } = exchange.settings;
    checkUrlLength(exchange.base.length + exchange.url.length, table.settings.maxUrlLength);
    const overriding = methodOverride && exchange.method === "POST" ? overrideMethod(exchange) : undefined;
    if (overriding !== undefined) return endLater(exchange, endings, afterOverride(exchange, overriding, found));
    const first = found ?? matchPath(table, exchange);
    if (first && (first === found || controllers.canAnswer(first))) {
      const result = startRoute(exchange, first);
      if (isThenable(result)) return endAfterFirst(exchange, endings, result);
      outcome = afterFirst(exchange, result);
    } else {
      outcome = first === null ? refuseVerb(exchange) : searchRoutes(exchange, false);
    }
  } catch (thrown) {
    return endings.onError(exchange, thrown);
  }
  return outcome === true ? undefined : end(exchange, endings, outcome);
}

function afterFirst(exchange: Exchange, result: unknown): Outcome {
  return finishRoute(exchange, result) ?? searchRoutes(exchange, true);
}

async function afterOverride(exchange: Exchange, overriding: Promise<void>, found?: RouteMatch): Promise<boolean> {
  await overriding;
  if (!found || exchange.method !== "POST") return searchRoutes(exchange, false);
  return andThen(startRoute(exchange, found), (result) => afterFirst(exchange, result));
}

/** One promise sends the answer of an async route and tells the host. */
function endAfterFirst<E extends Exchange, Result>(
  exchange: E,
  endings: Endings<E, Result>,
  pending: PromiseLike<unknown>,
): Ended<Result> {
  return Promise.resolve(pending).then(
    (result) => {
      let outcome: Outcome;
      try {
        outcome = afterFirst(exchange, result);
      } catch (thrown) {
        return endings.onError(exchange, thrown);
      }
      return end(exchange, endings, outcome);
    },
    (thrown) => endings.onError(exchange, thrown),
  );
}

function end<E, Result>(exchange: E, endings: Endings<E, Result>, outcome: Outcome): Ended<Result> {
  if (outcome === true) return endings.onLateAnswer?.(exchange);
  return outcome === false ? endings.onMiss(exchange) : endLater(exchange, endings, outcome);
}

function endLater<E, Result>(exchange: E, endings: Endings<E, Result>, outcome: Promise<boolean>): Ended<Result> {
  return outcome.then(
    (answered) => end(exchange, endings, answered),
    (thrown) => endings.onError(exchange, thrown),
  );
}

function searchRoutes(exchange: Exchange, skipsFirst: boolean): Outcome {
  const visitor = new RouteVisitor(exchange, skipsFirst);
  const taken = search(rootMountPoint(exchange.settings.table, exchange), visitor);
  return taken === true || refuseVerbAfter(taken, visitor);
}

/** Runs each route that the search offers. */
class RouteVisitor implements MatchVisitor<true> {
  readonly incoming: Exchange;
  readonly method: string;
  /** A route took the request and passed it on, so its verb was not the trouble. */
  reachedRoute: boolean;
  /** The first match has had its turn. */
  #skipsNext: boolean;

  constructor(exchange: Exchange, skipsFirst: boolean) {
    this.incoming = exchange;
    this.method = exchange.method;
    this.reachedRoute = this.#skipsNext = skipsFirst;
  }

  take(match: RouteMatch): Taken {
    if (this.#skipsNext) {
      this.#skipsNext = false;
      return undefined;
    }
    const exchange = this.incoming;
    this.reachedRoute ||= exchange.settings.controllers.canAnswer(match);
    const result = startRoute(exchange, match);
    return isThenable(result) ? finishLater(exchange, result) : finishRoute(exchange, result);
  }
}

function finishLater(exchange: Exchange, pending: PromiseLike<unknown>): Taken {
  return Promise.resolve(pending).then((result) => finishRoute(exchange, result));
}

function refuseVerbAfter(taken: Taken, visitor: RouteVisitor): Outcome {
  return andThen(taken, (answered) => answered ?? (!visitor.reachedRoute && refuseVerb(visitor.incoming)));
}

function refuseVerb(exchange: Exchange): Outcome {
  const { table, controllers, methodNotAllowed } = exchange.settings;
  if (!methodNotAllowed) return false;
  return andThen(allowedVerbs(table, exchange, controllers), (verbs) => {
    if (verbs.length === 0) return false;
    const headers = { allow: verbs.join(", ") };
    return send(
      exchange,
      exchange.method === "OPTIONS"
        ? createReply(undefined, undefined, { status: 204, headers })
        : createReply("Method Not Allowed", TEXT_TYPE, { status: 405, headers }),
    );
  });
}
