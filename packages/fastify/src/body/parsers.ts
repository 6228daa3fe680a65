import type { Readable } from "node:stream";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { bodyTooLarge, HttpError, hasForm, show } from "#core";
import { readBodyWith } from "#host";
import { endBatch, joinBatch } from "../batch.js";
import { lookupOf } from "../routing/prepare-request.js";

type Done = (error: Error | null, body?: unknown) => void;

const SETTLED = Promise.resolve();
/** A larger body may end on a read that fills Node's buffer, after which it reads on, and may meet a half-close. */
const LARGEST_IN_BATCH = 16 * 1024;

/**
 * Fastify's two built-in parsers know only plain UTF-8, so turnout's reader stands in for them. The app's own
 * parsers stay. Any other type is left for `c.body()` or for middleware, where Fastify would answer 415.
 */
export function addParsers(fastify: FastifyInstance): void {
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

function read(request: FastifyRequest, payload: Readable, done: Done): void {
  const lookup = lookupOf(request);
  const { settings, hasOwnBodyLimit, hasBodySchema } = lookup.route;
  lookup.payload = payload;
  readBodyWith(request.raw, { limit: settings.bodyLimit, headers: request.headers, payload }, (parsed) => {
    lookup.parsed = parsed;
    const { value, error } = parsed;
    // A bad body fails in c.body(), after the guards, as on the other hosts. Fastify's `bodyLimit` and
    // `schema.body` options follow Fastify's order instead.
    const isRefused = hasBodySchema || (hasOwnBodyLimit && error instanceof HttpError && error.status === 413);
    const refusal = isRefused && error ? (error as Error) : null;
    const isSmall = Number(request.raw.headers["content-length"]) <= LARGEST_IN_BATCH;
    // One that cannot wait must not overtake those before it on its connection.
    const batch = isSmall ? joinBatch(lookup) : endBatch();
    // Node destroys the request in the ticks after its "end" event, so a route that rewinds it must wait for those.
    (batch ?? SETTLED).then(() => done(refusal, value));
  });
}

function leaveUnread(request: FastifyRequest, payload: Readable, done: Done): void {
  const lookup = lookupOf(request);
  const { settings, hasOwnBodyLimit, hasBodySchema, keepsBodyUnread } = lookup.route;
  lookup.payload = payload;
  if (hasBodySchema) {
    const message = `The Content-Type ${show(request.headers["content-type"])} is not supported here. Send application/json.`;
    return void done(new HttpError(415, message, { code: "unsupported_type" }));
  }
  if (!hasOwnBodyLimit) return void done(null);
  const { headers } = request;
  // Only reading tells the size of a form that declares none. Its bytes are kept for whoever reads it next.
  if (headers["content-length"] === undefined && !keepsBodyUnread && hasForm(headers))
    return void read(request, payload, (error) => done(error));
  done(Number(headers["content-length"]) > settings.bodyLimit ? bodyTooLarge(settings.bodyLimit) : null);
}

/** `hasContentTypeParser("*")` says no even where there is one. It is stored under "", which only a RegExp can ask for. */
function hasCatchAllParser(fastify: FastifyInstance): boolean {
  return fastify.hasContentTypeParser("") || fastify.hasContentTypeParser(Object.assign(/^/, { toString: () => "" }));
}
