import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { isThenable, type NativeStep } from "#core";
import { nativeStep, resultOf, untilDone } from "#host";
import type { FastifyExchange } from "./exchange.js";

/** Written as a method, so that a handler with typed params fits. */
type HandlerOrHook = {
  handle(this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void): unknown;
}["handle"];

/** Makes a target of a Fastify handler, or a `use` entry of a `preHandler` hook. */
export function native(handler: HandlerOrHook): NativeStep {
  return nativeStep<FastifyExchange>("fastify", handler, async (exchange, next, role) => {
    const request = exchange.native.request as FastifyRequest;
    const call = (done: (error?: Error) => void): unknown =>
      handler.call(request.server, request, exchange.reply, done);
    if (handler.length >= 3) return resultOf(await untilDone(exchange, call), next);

    const returned = call(() => {});
    const result = await returned;
    if (role === "use") return exchange.isAnswered(undefined) ? undefined : next();
    // As in Fastify, a handler that is not async and returns nothing will call reply.send() later.
    if (result === undefined && !isThenable(returned)) exchange.claimed = true;
    return result;
  });
}
