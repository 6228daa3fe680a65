import type { FastifyReply, FastifyRequest, RouteHandlerMethod } from "fastify";
import { type AdapterSettings, dispatch, isThenable } from "#core";
import { type NodeRequest, rewind } from "#host";
import { FastifyExchange } from "./exchange.js";
import { lookupOf } from "./lookup.js";
import { STRATEGY } from "./strategy.js";

/** The handler of the plugin's wildcard routes. */
export function createHandler(settings: AdapterSettings): RouteHandlerMethod {
  return function turnout(request, reply) {
    const lookup = lookupOf(request.raw);
    const exchange = new FastifyExchange(settings, request, reply, lookup);
    try {
      const outcome = dispatch(exchange, lookup.isCertain ? lookup.match : undefined);
      if (outcome === true) return undefined;
      // Resolving to the reply makes Fastify wait for it, where undefined would make it answer again.
      return (isThenable(outcome) ? outcome : Promise.resolve(outcome)).then(
        (answered) => (answered ? reply : handBack(request, reply)),
        (error) => fail(exchange, error),
      );
    } catch (error) {
      return fail(exchange, error);
    }
  };
}

function fail(exchange: FastifyExchange, thrown: unknown): undefined {
  const error = exchange.failure(thrown);
  if (!exchange.res.headersSent) throw error;
  exchange.reply.hijack();
  exchange.log.error({ err: error }, "The request failed after its response had begun");
}

/** Every route passed, or failed a constraint that only dispatch could test. Another wildcard route may fit. */
function handBack(request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const { server, method, url } = request;
  const req: NodeRequest = request.raw;
  const lookup = lookupOf(req);
  lookup.match = undefined;
  lookup.registration.declined.add(req);
  const constraints = { [STRATEGY]: req, host: req.headers.host } as never;
  if (!rewind(req) || !server.findRoute({ method, url, constraints })) {
    reply.callNotFound();
    return reply;
  }
  // Routing again applies the app's rewriteUrl again.
  if (req.baseUrl === undefined) req.url = req.originalUrl ?? req.url;
  reply.hijack();
  server.routing(request.raw, reply.raw);
  return reply;
}
