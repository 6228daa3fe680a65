import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { isThenable, type NativeStep } from "#core";
import { nativeStep, resultOf, untilDone } from "#host";
import type { FastifyExchange } from "./exchange.js";
import { lookupOf } from "./routing/prepare-request.js";

/** TypeScript checks a method's parameters loosely, so a handler whose request has typed params fits this. */
type HandlerOrHook = {
  handle(this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void): unknown;
}["handle"];

/**
 * Runs code that was written for Fastify: a handler as a route's target, or a `preHandler` hook in `use`.
 *
 * @example
 * r.get("health", native(async (request, reply) => reply.send({ ok: true })));
 * r.resources("albums", { use: [native(async (request) => void (await request.jwtVerify()))] });
 */
export function native(handler: HandlerOrHook): NativeStep {
  return nativeStep<FastifyExchange>("fastify", handler, async (exchange, next, role) => {
    const { reply } = exchange;
    const request = exchange.native.request;
    // Fastify's own code expects a bad body to have been refused before it runs.
    const { parsed } = lookupOf(request);
    if (parsed?.error) throw parsed.error;

    const hasStatus = role === "target" ? watchStatus(reply) : undefined;
    // As in Fastify, a function is done when it calls done(), returns a promise that settles, or replies.
    let returned: { value: unknown } | undefined;
    const ending = await untilDone(exchange, (done) => {
      const result = handler.call(request.server, request, reply, done);
      if (!isThenable(result) && (role === "use" || result === undefined)) return undefined;
      return Promise.resolve(result).then((value) => {
        returned = { value };
        done();
      });
    });
    if (exchange.response.isAnswered(undefined)) return undefined;
    if (role === "use" || !returned) return resultOf(ending, next);
    if (returned.value instanceof Error) throw returned.value;
    // Nothing returned is a 204, as from any handler, unless the reply has been given a status.
    if (returned.value === undefined && hasStatus?.()) reply.send();
    return returned.value;
  });
}

/** Gives a function that tells whether a status has been set. `statusCode` cannot tell `code(200)` from the default. */
function watchStatus(reply: FastifyReply): () => boolean {
  const { code } = reply;
  let wasSet = false;
  reply.code = reply.status = ((status: number) => {
    wasSet = true;
    return code.call(reply, status);
  }) as FastifyReply["code"];
  return () => wasSet || reply.statusCode !== 200;
}
