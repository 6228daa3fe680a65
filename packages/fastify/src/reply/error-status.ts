import type { FastifyReply, FastifyRequest } from "fastify";

const HIGHEST_STATUS = 599;

/**
 * An `onError` hook that makes an error with an impossible status a 500, as Fastify does from 5.12.8 on. Before that,
 * its default error handler gives Node the status unchecked, and one of 1000 or more ends the process.
 *
 * The error itself stays as it is, since an app's error handler may read such a status as a code of its own.
 */
export function capErrorStatus(_request: FastifyRequest, reply: FastifyReply, error: Error, done: () => void): void {
  const { status, statusCode } = (error ?? {}) as { status?: number; statusCode?: number };
  if ([status, statusCode].some((code = 0) => code > HIGHEST_STATUS)) {
    const { send } = reply;
    reply.send = (payload) => {
      if (reply.statusCode > HIGHEST_STATUS) reply.code(500);
      return send.call(reply, payload);
    };
  }
  done();
}
