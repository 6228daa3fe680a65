import type { FastifyReply, FastifyRequest } from "fastify";
import { isOwnFault } from "#core";

/**
 * An `onError` hook that keeps the messages of turnout's own 500s from the client. They quote the server's values,
 * and Fastify sends the message of any error.
 *
 * The first error handler, be it Fastify's own, gets the real error and can log it. Where it hands that on with
 * `reply.send` or a throw, a copy with a neutral message takes its place.
 */
export function maskOwnError(_request: FastifyRequest, reply: FastifyReply, error: Error, done: () => void): void {
  if (isOwnFault(error)) {
    const { send } = reply;
    const { message } = error;
    // A handler that has reworded the message has chosen what the client sees.
    reply.send = (payload) =>
      send.call(reply, payload === error && error.message === message ? masked(error) : payload);
  }
  done();
}

/** It has the error's class, code and status, and the error as its cause, which loggers print. */
function masked(error: Error): Error {
  return Object.create(error, {
    message: { value: "Internal Server Error", writable: true },
    cause: { value: error, writable: true },
  });
}
