// Catches a forgotten `return` before `c.json()` and the like. Each reply that a context builds is noted, and code
// that built one and then returned nothing is reported.

import type { Exchange } from "../exchange/exchange.js";
import { createReply, isReply, type Reply } from "../reply/reply.js";
import { describeRoute, type Route } from "../route/route.js";
import { usageError } from "../support/errors.js";
import { safeLog } from "../support/safe-log.js";
import type { Context } from "./context.js";

const warned = new WeakSet<Route>();

export function noteBuilt(exchange: Exchange, reply: Reply): Reply {
  if (exchange.builtReplies) exchange.builtReplies.push(reply);
  else exchange.builtReplies = [reply];
  return reply;
}

/**
 * Notes the promise of an async `c.respondTo` as a built reply, and forgets it if it resolves to something else.
 * This also handles its rejection, which would end the process where the handler did not return it.
 */
export function notePromised(exchange: Exchange, promise: Promise<unknown>): void {
  const placeholder = noteBuilt(exchange, createReply(undefined, undefined));
  const forget = (): void => {
    exchange.builtReplies = exchange.builtReplies?.filter((reply) => reply !== placeholder);
  };
  promise.then((result) => isReply(result) || forget(), forget);
}

/** For code that returned `undefined`. If it built a reply and gave no other answer, it forgot `return`. */
export function refuseDroppedReply(exchange: Exchange, who: "handler" | "middleware"): undefined {
  const { builtReplies, match } = exchange;
  exchange.builtReplies = undefined;
  if (!builtReplies?.length || !match || exchange.response.isAnswered(undefined)) return undefined;
  throw usageError(
    "dropped_reply",
    `A ${who} of ${describeRoute(match.route.record)} built a reply and returned nothing. Write return before c.json(), c.redirect() and the like.`,
  );
}

/** For middleware that built a refusal and then calls `next()`. It may mean to use that later, so this only warns. */
export function warnOfUnsentRefusal(exchange: Exchange, c: Context): void {
  const refusal = exchange.builtReplies?.find(isRefusal);
  const route = exchange.match?.route;
  exchange.builtReplies = undefined;
  if (!refusal || !route || warned.has(route)) return;
  warned.add(route);
  safeLog(
    c,
    "warn",
    { code: "dropped_reply" },
    `A middleware of ${describeRoute(route.record)} built a ${refusal.status} reply and then called next(), so the request went on. To stop it, return the reply.`,
  );
}

function isRefusal({ status = 200 }: Reply): boolean {
  return status === 401 || status === 403 || (status >= 300 && status < 400 && status !== 304);
}
