import { allowedVerbs } from "../recognition/allowed-verbs.js";
import { type RouteMatch, rootMountPoint, splitAtMount } from "../recognition/match.js";
import { type MatchVisitor, search } from "../recognition/search.js";
import type { AppTarget, NativeStep } from "../route/route.js";
import { andThen, isThenable, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { canonicalUrl } from "./canonical-url.js";
import type { Handler } from "./context.js";
import { refuseDroppedReply } from "./dropped-reply.js";
import type { Exchange } from "./exchange.js";
import { overrideMethod } from "./method-override.js";
import { createReply, type Reply, redirectReply, TEXT_TYPE } from "./reply.js";
import { pass, toReply } from "./result.js";
import { runRoute } from "./run-route.js";

/**
 * Runs a request through the routes, and gives whether it was answered. `first` is its first match, where the
 * adapter has found that already with no constraint on the way.
 */
export function dispatch(exchange: Exchange, first?: RouteMatch): MaybePromise<boolean> {
  const { table, methodOverride } = exchange.settings;
  checkUrlLength(exchange.base.length + exchange.url.length, table.settings.maxUrlLength);
  if (methodOverride && exchange.method === "POST") return dispatchOverridden(exchange, first);
  return new Dispatch(exchange).run(first);
}

function dispatchOverridden(exchange: Exchange, first: RouteMatch | undefined): MaybePromise<boolean> {
  return andThen(overrideMethod(exchange), () =>
    new Dispatch(exchange).run(exchange.method === "POST" ? first : undefined),
  );
}

type Taken = MaybePromise<true | undefined>;

/**
 * One request's way through the routes that take it. The methods that wait stand apart, because a closure costs
 * its function an allocation on every call.
 */
class Dispatch implements MatchVisitor<true> {
  readonly incoming: Exchange;
  readonly method: string;
  /** A route took the request and passed it on, so its verb was not the trouble. */
  private reachedRoute = false;
  /** The search will offer the match that the adapter gave, which has had its turn. */
  private skipsNext = false;

  constructor(exchange: Exchange) {
    this.incoming = exchange;
    this.method = exchange.method;
  }

  run(first: RouteMatch | undefined): MaybePromise<boolean> {
    const taken = first ? this.take(first) : search(rootMountPoint(this.incoming.settings.table, this.incoming), this);
    return taken === true || this.goOnAfter(taken, first !== undefined);
  }

  take(match: RouteMatch): Taken {
    if (this.skipsNext) {
      this.skipsNext = false;
      return undefined;
    }
    const exchange = this.incoming;
    if (exchange.isComplete) return exchange.isAnswered(undefined) || undefined;
    const handle = handlerFor(exchange, match);
    if (!handle) return undefined;
    this.reachedRoute = true;
    const canonical = canonicalUrl(exchange, match);
    if (canonical !== undefined) return send(exchange, redirectReply(canonical, 308));
    const admission = exchange.admit(match);
    if (admission !== "run") return admission === "rerouted" || undefined;

    exchange.enter(match);
    const result = runRoute(exchange, match, handle);
    return isThenable(result) ? finishLater(exchange, result) : finish(exchange, result);
  }

  private goOnAfter(taken: Taken, wasFirst: boolean): MaybePromise<boolean> {
    return andThen(taken, (answered) => {
      this.skipsNext = wasFirst;
      return answered ?? (wasFirst ? this.run(undefined) : !this.reachedRoute && refuseVerb(this.incoming));
    });
  }
}

function finishLater(exchange: Exchange, pending: PromiseLike<unknown>): Taken {
  return Promise.resolve(pending).then((result) => finish(exchange, result));
}

function finish(exchange: Exchange, result: unknown): Taken {
  const { isComplete } = exchange;
  if (result === pass && !isComplete) return void exchange.leave();
  if (result === undefined) refuseDroppedReply(exchange, "handler");
  if (!exchange.isAnswered(isComplete ? undefined : result)) return send(exchange, toReply(result));
  exchange.release(result);
  return true;
}

function send(exchange: Exchange, reply: Reply): MaybePromise<true> {
  const sending = exchange.send(reply);
  return sending ? sending.then(() => true) : true;
}

function refuseVerb(exchange: Exchange): MaybePromise<boolean> {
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

function handlerFor(exchange: Exchange, match: RouteMatch): Handler | undefined {
  const { target } = match.route;
  if (target.kind === "handler") return target.handle as Handler;
  if (target.kind === "action") return exchange.settings.controllers.handlerFor(match.route, match.params);
  return target.kind === "routes" ? undefined : hostHandler(exchange, match, target);
}

function hostHandler(exchange: Exchange, match: RouteMatch, target: AppTarget | { step: NativeStep }): Handler {
  if ("step" in target) return () => target.step.run(exchange as never, async () => pass, "target");
  const { base, url } = splitAtMount(match);
  return () => exchange.runApp(target, base, url);
}

/** What a host that works with callbacks does where no route answers. */
export interface Fallbacks<HostsExchange> {
  onMiss(exchange: HostsExchange): void;
  onError(exchange: HostsExchange, thrown: unknown): void;
}

/** Dispatches, and calls one of `fallbacks`, or neither if a route answers. */
export function dispatchWith<E extends Exchange>(exchange: E, fallbacks: Fallbacks<E>): void {
  let outcome: MaybePromise<boolean>;
  try {
    outcome = dispatch(exchange);
  } catch (thrown) {
    outcome = true;
    fallbacks.onError(exchange, thrown);
  }
  if (outcome === false) fallbacks.onMiss(exchange);
  else if (outcome !== true) fallBackLater(exchange, outcome, fallbacks);
}

function fallBackLater<E>(exchange: E, outcome: Promise<boolean>, fallbacks: Fallbacks<E>): void {
  outcome.then(
    (answered) => answered || fallbacks.onMiss(exchange),
    (thrown) => fallbacks.onError(exchange, thrown),
  );
}
