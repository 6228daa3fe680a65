// Offers a request to one matched route: `startRoute` runs it, and `finishRoute` sends its result.

import type { Handler } from "../context/context.js";
import { refuseDroppedReply } from "../context/dropped-reply.js";
import type { Exchange } from "../exchange/exchange.js";
import { type RouteMatch, splitAtMount } from "../recognition/match.js";
import { canonicalUrl } from "../reply/canonical-url.js";
import { redirectReply } from "../reply/redirect.js";
import type { Reply } from "../reply/reply.js";
import { pass, toReply } from "../reply/result.js";
import type { AppTarget, NativeStep } from "../route/route.js";
import type { MaybePromise } from "../support/promises.js";
import { runRoute } from "./run-route.js";

/** `true` where the route has answered. `undefined` lets the next route try. */
export type Taken = MaybePromise<true | undefined>;

// The results of a route that did not run.
const SKIPPED = Symbol("skipped");
const ANSWERED_ELSEWHERE = Symbol("answered elsewhere");

/** Runs the route, if it may run. Gives the result for `finishRoute`, or a promise of it. */
export function startRoute(exchange: Exchange, match: RouteMatch): unknown {
  if (exchange.isComplete) return exchange.isAnswered(undefined) ? ANSWERED_ELSEWHERE : SKIPPED;
  const handle = handlerFor(exchange, match);
  if (handle === undefined) return SKIPPED;
  const canonical = canonicalUrl(exchange, match);
  if (canonical !== undefined) return redirectReply(canonical, 308);
  const admission = exchange.admit(match);
  if (admission !== "run") return admission === "rerouted" ? ANSWERED_ELSEWHERE : SKIPPED;
  exchange.enter(match);
  return runRoute(exchange, match, handle);
}

/** Sends the result, unless it is `pass` or the route has answered in another way. */
export function finishRoute(exchange: Exchange, result: unknown): MaybePromise<true> | undefined {
  if (typeof result === "symbol") {
    if (result === SKIPPED) return undefined;
    if (result === ANSWERED_ELSEWHERE) return true;
    if (result === pass && !exchange.isComplete) return void exchange.leave();
  }
  if (result === undefined) refuseDroppedReply(exchange, "handler");
  if (!exchange.isAnswered(exchange.isComplete ? undefined : result)) return send(exchange, toReply(result));
  exchange.release(result);
  return true;
}

export function send(exchange: Exchange, reply: Reply): MaybePromise<true> {
  const sending = exchange.send(reply);
  return sending ? sending.then(() => true) : true;
}

function handlerFor(exchange: Exchange, match: RouteMatch): Handler | undefined {
  const { target } = match.route;
  if (target.kind === "handler") return target.handle as Handler;
  if (target.kind === "action") return exchange.settings.controllers.handlerFor(match.route, match.action);
  return target.kind === "routes" ? undefined : hostHandler(exchange, match, target);
}

function hostHandler(exchange: Exchange, match: RouteMatch, target: AppTarget | { step: NativeStep }): Handler {
  if ("step" in target) return () => target.step.run(exchange as never, async () => pass, "target");
  const { base, url } = splitAtMount(match);
  return () => exchange.runApp(target, base, url);
}
