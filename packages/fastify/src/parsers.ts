import type { Readable } from "node:stream";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { readBody } from "#host";

/** The streams of bodies that no parser has read. A `preParsing` hook may have replaced the request's own. */
export const unreadPayloads = new WeakMap<FastifyRequest, Readable>();

function leaveUnread(request: FastifyRequest, payload: Readable, done: (error: null) => void): void {
  unreadPayloads.set(request, payload);
  done(null);
}

/**
 * Fastify's two built-in parsers know only plain UTF-8, so turnout's reader stands in for them. The app's own
 * parsers stay. Any other type is left for `c.body()` or for middleware, where Fastify would answer 415.
 */
export function addParsers(fastify: FastifyInstance, limit: number): void {
  const read = (request: FastifyRequest, payload: Readable): Promise<unknown> => readBody(request.raw, limit, payload);
  for (const type of ["application/json", "text/plain"]) {
    if (!fastify.hasContentTypeParser(type)) continue;
    try {
      fastify.addContentTypeParser(type, read);
    } catch (error) {
      // Fastify lets only its built-in parsers be replaced, which is the one way to tell them from the app's.
      if ((error as NodeJS.ErrnoException).code !== "FST_ERR_CTP_ALREADY_PRESENT") throw error;
    }
  }
  if (!fastify.hasContentTypeParser("*")) fastify.addContentTypeParser("*", leaveUnread);
}

export function removeParsers(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser("*", leaveUnread);
}
