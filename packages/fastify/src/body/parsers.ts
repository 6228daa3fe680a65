import type { Readable } from "node:stream";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { bodyRulesOf, bodyTooLarge, HttpError, hasForm, RouteDefinitionError, show } from "#core";
import { readBodyWith } from "#host";
import { endBatch, joinBatch } from "../batch.js";
import { lookupOf } from "../routing/prepare-request.js";

type Done = (error: Error | null, body?: unknown) => void;

const SETTLED = Promise.resolve();
/**
 * The largest body that may wait in a batch. A larger one can fill Node's read buffer, in which case Node reads again
 * in the same turn. If it then sees that the client has closed its side, it drops an answer that is still waiting.
 */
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
  // There is one by this point, so a "no" means that the app's own may just have been replaced.
  if (!hasCatchAllParser(fastify)) {
    const message = `turnout cannot tell whether this app has a "*" body parser on Fastify ${fastify.version}. Update turnout, or use an earlier Fastify 5.`;
    throw new RouteDefinitionError("unsupported_fastify", message);
  }
}

/** For routes that may lead to a mounted app, which reads the body itself. */
export function removeParsers(fastify: FastifyInstance): void {
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser("*", leaveUnread);
}

function read(request: FastifyRequest, payload: Readable, done: Done): void {
  const lookup = lookupOf(request);
  const { settings, hasOwnBodyLimit, hasBodySchema } = lookup.route;
  lookup.payload = payload;
  const { headers } = request;
  const rules = bodyRulesOf(settings, lookup.match, headers);
  // The match may yet change, so a body that it wants as a File is left for `c.body()`.
  if (rules.isFile) return void leaveUnread(request, payload, done);
  readBodyWith(request.raw, { rules, headers, payload }, (parsed) => {
    lookup.parsed = parsed;
    const { value, error } = parsed;
    // A bad body fails in c.body(), after the guards, as on the other hosts. Fastify's `bodyLimit` and
    // `schema.body` options follow Fastify's order instead.
    const isRefused = hasBodySchema || (hasOwnBodyLimit && error instanceof HttpError && error.status === 413);
    const refusal = isRefused && error ? (error as Error) : null;
    const isSmall = Number(request.raw.headers["content-length"]) <= LARGEST_IN_BATCH;
    // A large body ends the batch, so that it does not overtake earlier requests on its connection.
    const batch = isSmall ? joinBatch(lookup) : endBatch();
    // Node destroys the request in the ticks after its "end" event, so a route that rewinds it must wait for those.
    (batch ?? SETTLED).then(() => done(refusal, value));
  });
}

/** The parser for every other type. It only enforces the route's Fastify options `schema.body` and `bodyLimit`. */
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

/**
 * Up to Fastify 5.12 at least, `hasContentTypeParser("*")` is false even where there is one, since it is stored under
 * "". Fastify 5.0 finds it by "". Versions that normalize the string find it only by a RegExp that prints as "".
 */
function hasCatchAllParser(fastify: FastifyInstance): boolean {
  return ["*", "", Object.assign(/^/, { toString: () => "" })].some((type) => fastify.hasContentTypeParser(type));
}
