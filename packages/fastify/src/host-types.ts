import type { FastifyReply, FastifyRequest, RouteShorthandOptions } from "fastify";

declare module "#core" {
  interface HostTypes {
    fastify: { request: FastifyRequest; reply: FastifyReply };
  }

  interface FastifyRouteOptions extends Omit<RouteShorthandOptions, "handler" | "constraints"> {}
}

export type { FastifyRouteOptions, HostTypes } from "#core";
