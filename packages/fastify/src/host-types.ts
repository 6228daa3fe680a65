import type { FastifyReply, FastifyRequest, RouteShorthandOptions } from "fastify";

// Importing `turnout/fastify` gives `c.native` and the `fastify` route option their Fastify types.
declare module "#core" {
  interface HostTypes {
    fastify: { request: FastifyRequest; reply: FastifyReply };
  }

  /** Fastify's route options, as the `fastify` option of a route, resource, scope or mount takes them. */
  interface FastifyRouteOptions extends Omit<RouteShorthandOptions, "handler" | "constraints"> {}
}

export type { FastifyRouteOptions, HostTypes } from "#core";
