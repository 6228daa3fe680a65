import type { Readable } from "node:stream";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { readBody } from "#host";

/** What turnout's parsers did with a body: read it, or left its stream, which a `preParsing` hook may have made. */
interface Reading {
  readonly payload: Readable;
  readonly parsed?: Promise<unknown>;
}

const readings = new WeakMap<FastifyRequest, Reading>();

export function readingOf(request: FastifyRequest): Reading | undefined {
  return readings.get(request);
}

function leaveUnread(request: FastifyRequest, payload: Readable, done: (error: null) => void): void {
  readings.set(request, { payload });
  done(null);
}

/**
 * Fastify's two built-in parsers know only plain UTF-8, so turnout's reader stands in for them. The app's own
 * parsers stay. Any other type is left for `c.body()` or for middleware, where Fastify would answer 415.
 */
export function addParsers(fastify: FastifyInstance, limit: number): void {
  function read(request: FastifyRequest, payload: Readable): Promise<unknown> {
    const parsed = readBody(request.raw, { limit, payload });
    readings.set(request, { payload, parsed });
    // A bad body fails in c.body(), after the guards, as it does on the other hosts.
    return parsed.catch(() => undefined);
  }

  for (const type of ["application/json", "text/plain"]) {
    if (!fastify.hasContentTypeParser(type)) continue;
    try {
      fastify.addContentTypeParser(type, read);
    } catch (error) {
      // Fastify lets only its built-in parsers be replaced, which is the one way to tell them from the app's.
      if ((error as NodeJS.ErrnoException).code !== "FST_ERR_CTP_ALREADY_PRESENT") throw error;
    }
  }
  if (!hasCatchAllParser(fastify)) fastify.addContentTypeParser("*", leaveUnread);
}

export function removeParsers(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser("*", leaveUnread);
}

/** `hasContentTypeParser("*")` says no even where there is one, so Fastify's own table is asked. */
function hasCatchAllParser(fastify: FastifyInstance): boolean {
  const key = Object.getOwnPropertySymbols(fastify).find(
    ({ description }) => description === "fastify.contentTypeParser",
  );
  return key !== undefined && Reflect.get(fastify, key)?.customParsers?.has("") === true;
}
