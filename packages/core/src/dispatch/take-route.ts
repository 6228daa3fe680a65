import type { Handler } from "../context/context.js";
import { refuseDroppedReply } from "../context/dropped-reply.js";
import type { Exchange } from "../exchange/exchange.js";
import { type RouteMatch, splitAtMount } from "../recognition/match.js";
import { canonicalUrl } from "../reply/canonical-url.js";
import { redirectReply } from "../reply/redirect.js";
import type { Reply } from "../reply/reply.js";
import { pass, toReply } from "../reply/result.js";
import type { AppTarget, NativeStep } from "../route/route.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { runRoute } from "./run-route.js";

/** `true` where the route has answered. `undefined` lets the next route try. */
export type Taken = MaybePromise<true | undefined>;

/** Offers a request to one matched route: runs it, if it may run, and sends its result. */
export function takeRoute(exchange: Exchange, match: RouteMatch): Taken {
  const { response } = exchange;
  if (response.isComplete) return response.isAnswered(undefined) || undefined;
  const handle = handlerFor(exchange, match);
  if (handle === undefined) return undefined;
  const canonical = canonicalUrl(exchange, match);
  if (canonical !== undefined) return finishRoute(exchange, redirectReply(canonical, 308));
  const admission = exchange.admit(match);
  if (admission !== "run") return admission === "rerouted" || undefined;
  exchange.enter(match);
  return andThen(runRoute(exchange, match, handle), (result) => finishRoute(exchange, result));
}

/** Sends the result, unless it is `pass` or the route has answered in another way. */
function finishRoute(exchange: Exchange, result: unknown): Taken {
  const { response } = exchange;
  if (result === pass && !response.isComplete) return void exchange.leave();
  if (result === undefined) refuseDroppedReply(exchange, "handler");
  if (!response.isAnswered(response.isComplete ? undefined : result)) return send(exchange, toReply(result));
  response.release(result);
  return true;
}

export function send({ response }: Exchange, reply: Reply): MaybePromise<true> {
  const sending = response.send(reply);
  return sending ? sending.then(() => true) : true;
}

function handlerFor(exchange: Exchange, match: RouteMatch): Handler | undefined {
  const { target } = match.route;
  if (target.kind === "handler") return target.isOn?.() === false ? undefined : (target.handle as Handler);
  if (target.kind === "action") return exchange.settings.controllers.handlerFor(match.route, match.action);
  return target.kind === "routes" ? undefined : hostHandler(exchange, match, target);
}

function hostHandler(exchange: Exchange, match: RouteMatch, target: AppTarget | { step: NativeStep }): Handler {
  if ("step" in target) return () => target.step.run(exchange as never, async () => pass, "target");
  const { base, url } = splitAtMount(match);
  return () => exchange.runApp(target, base, url);
}
