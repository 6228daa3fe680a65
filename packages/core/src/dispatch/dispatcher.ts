import { allowedVerbs } from "../recognition/allowed-verbs.js";
import { type RouteMatch, rootMountPoint, splitAtMount } from "../recognition/match.js";
import { type MatchVisitor, search } from "../recognition/search.js";
import { andThen, isThenable, type MaybePromise } from "../support/promises.js";
import { checkUrlLength } from "../url/checks.js";
import { canonicalUrl } from "./canonical-url.js";
import type { Handler } from "./context.js";
import type { Exchange } from "./exchange.js";
import { overrideMethod } from "./method-override.js";
import { runRoute } from "./middleware.js";
import { createReply, type Reply, redirectReply, TEXT_TYPE } from "./reply.js";
import { pass, toReply } from "./result.js";

/**
 * Runs a request through the routes, and gives whether it was answered. `first` is its first match, where the
 * adapter has found that already with no constraint on the way.
 */
export function dispatch(exchange: Exchange, first?: RouteMatch): MaybePromise<boolean> {
  const { table, methodOverride } = exchange.settings;
  checkUrlLength(exchange.base.length + exchange.url.length, table.settings.maxUrlLength);
  if (!methodOverride || exchange.method !== "POST") return new Dispatch(exchange).run(first);
  return andThen(overrideMethod(exchange), () =>
    new Dispatch(exchange).run(exchange.method === "POST" ? first : undefined),
  );
}

/** One request's way through the routes that take it. */
class Dispatch implements MatchVisitor<true> {
  readonly incoming: Exchange;
  readonly method: string;
  /** A route took the request and passed it on, so its verb was not the trouble. */
  #reachedRoute = false;
  #skipsNext = false;

  constructor(exchange: Exchange) {
    this.incoming = exchange;
    this.method = exchange.method;
  }

  run(first: RouteMatch | undefined): MaybePromise<boolean> {
    const found = first ? this.#resumeFrom(first) : this.#search();
    return found === true || andThen(found, (answered) => answered ?? this.#refuseVerb());
  }

  take(match: RouteMatch): MaybePromise<true | undefined> {
    if (this.#skipsNext) {
      this.#skipsNext = false;
      return undefined;
    }
    const exchange = this.incoming;
    if (exchange.isComplete) return exchange.isAnswered(undefined) || undefined;
    const handle = this.#handlerFor(match);
    if (!handle) return undefined;
    this.#reachedRoute = true;
    const canonical = canonicalUrl(exchange, match);
    if (canonical !== undefined) return this.#send(redirectReply(canonical, 308));
    const admission = exchange.admit(match);
    if (admission !== "run") return admission === "rerouted" || undefined;

    exchange.enter(match);
    const result = runRoute(exchange, match, handle);
    return isThenable(result) ? Promise.resolve(result).then((value) => this.#finish(value)) : this.#finish(result);
  }

  #search(): MaybePromise<true | undefined> {
    return search(rootMountPoint(this.incoming.settings.table, this.incoming), this);
  }

  #resumeFrom(first: RouteMatch): MaybePromise<true | undefined> {
    const taken = this.take(first);
    if (taken === true) return true;
    return andThen(taken, (answered) => {
      this.#skipsNext = true;
      return answered ?? this.#search();
    });
  }

  #finish(result: unknown): MaybePromise<true | undefined> {
    const exchange = this.incoming;
    const { isComplete } = exchange;
    if (result === pass && !isComplete) return void exchange.leave();
    if (!exchange.isAnswered(isComplete ? undefined : result)) return this.#send(toReply(result));
    exchange.release(result);
    return true;
  }

  #send(reply: Reply): MaybePromise<true> {
    const sending = this.incoming.send(reply);
    return sending ? sending.then(() => true) : true;
  }

  #refuseVerb(): MaybePromise<boolean> {
    const exchange = this.incoming;
    const { table, controllers, methodNotAllowed } = exchange.settings;
    if (this.#reachedRoute || !methodNotAllowed) return false;
    return andThen(allowedVerbs(table, exchange, controllers), (verbs) => {
      if (verbs.length === 0) return false;
      const headers = { allow: verbs.join(", ") };
      return this.#send(
        exchange.method === "OPTIONS"
          ? createReply(undefined, undefined, { status: 204, headers })
          : createReply("Method Not Allowed", TEXT_TYPE, { status: 405, headers }),
      );
    });
  }

  #handlerFor(match: RouteMatch): Handler | undefined {
    const exchange = this.incoming;
    const { target } = match.route;
    switch (target.kind) {
      case "handler":
        return target.handle as Handler;
      case "action":
        return exchange.settings.controllers.handlerFor(match.route, match.params);
      case "native":
        return () => target.step.run(exchange as never, async () => pass, "target");
      case "app": {
        const { base, url } = splitAtMount(match);
        return () => exchange.runApp(target, base, url);
      }
      case "routes":
        return undefined;
    }
  }
}

/** Dispatches for a host that works with callbacks. One of the two is called, or neither if a route answers. */
export function dispatchWith(exchange: Exchange, onMiss: () => void, onError: (thrown: unknown) => void): void {
  let outcome: MaybePromise<boolean>;
  try {
    outcome = dispatch(exchange);
  } catch (thrown) {
    onError(thrown);
    return;
  }
  if (outcome === false) onMiss();
  else if (outcome !== true) outcome.then((answered) => answered || onMiss(), onError);
}
