import type { Exchange } from "../exchange/exchange.js";
import { allowedVerbs } from "../recognition/allowed-verbs.js";
import { type RouteMatch, rootMountPoint } from "../recognition/match.js";
import { matchPath, search } from "../recognition/search.js";
import { createReply, TEXT_TYPE } from "../reply/reply.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { overrideMethod } from "./method-override.js";
import { send, type Taken, takeRoute } from "./take-route.js";

/** What the adapter does when dispatch is over. */
export interface Endings<OwnExchange, Result> {
  /** No route took the request. */
  onMiss(exchange: OwnExchange): Result;
  onError(exchange: OwnExchange, thrown: unknown): Result;
  /** A route has answered after `dispatch` returned a promise. */
  onLateAnswer?(exchange: OwnExchange): Result;
}

type IsAnswered = MaybePromise<boolean>;

/**
 * Runs a request through the routes. Gives `undefined` if a route answers at once, and else what one of `endings`
 * gives. It waits on a promise only where user code or the body makes it. `found` is the first match, where the
 * adapter has found that already with no constraint on the way.
 */
export function dispatch<OwnExchange extends Exchange, Result>(
  exchange: OwnExchange,
  endings: Endings<OwnExchange, Result>,
  found?: RouteMatch,
): MaybePromise<Result | undefined> {
  let isAnswered: IsAnswered;
  try {
    isAnswered = overrideAndRun(exchange, found);
  } catch (thrown) {
    return endings.onError(exchange, thrown);
  }
  if (typeof isAnswered === "boolean") return isAnswered ? undefined : endings.onMiss(exchange);
  return isAnswered.then(
    (answered) => (answered ? endings.onLateAnswer?.(exchange) : endings.onMiss(exchange)),
    (thrown) => endings.onError(exchange, thrown),
  );
}

function overrideAndRun(exchange: Exchange, found: RouteMatch | undefined): IsAnswered {
  const { table, methodOverride } = exchange.settings;
  checkUrlLength(exchange.base.length + exchange.url.length, table.settings.maxUrlLength);
  const overriding = methodOverride && exchange.method === "POST" ? overrideMethod(exchange) : undefined;
  if (overriding === undefined) return runRoutes(exchange, found);
  return overriding.then(() => runRoutes(exchange, exchange.method === "POST" ? found : undefined));
}

/** For most requests the path alone picks the route, and that route answers. Only the others need the search. */
function runRoutes(exchange: Exchange, found: RouteMatch | undefined): IsAnswered {
  const { table, controllers } = exchange.settings;
  const first = found ?? matchPath(table, exchange);
  if (first === null) return refuseVerb(exchange);
  if (first === undefined || !controllers.canAnswer(first)) return searchRoutes(exchange, false);
  const taken = takeRoute(exchange, first);
  return taken === true || andThen(taken, (answered) => answered ?? searchRoutes(exchange, true));
}

/** Offers the request to each route that fits, in order. With `firstHasPassed`, the first one has had its turn. */
function searchRoutes(exchange: Exchange, firstHasPassed: boolean): IsAnswered {
  const { table, controllers } = exchange.settings;
  let skipsNext = firstHasPassed;
  // Where a route has run and passed, the verb was right, so the answer is no 405.
  let hasRun = firstHasPassed;
  function take(match: RouteMatch): Taken {
    if (skipsNext) {
      skipsNext = false;
      return undefined;
    }
    hasRun ||= controllers.canAnswer(match);
    return takeRoute(exchange, match);
  }
  const taken = search(rootMountPoint(table, exchange), { incoming: exchange, method: exchange.method, take });
  return andThen(taken, (answered) => answered ?? (!hasRun && refuseVerb(exchange)));
}

/** Answers 405, or 204 to OPTIONS, where the path has routes for other verbs. */
function refuseVerb(exchange: Exchange): IsAnswered {
  return andThen(allowedVerbs(exchange), (verbs) => {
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
