// Fastify's own record of a route. It is private, so each user here goes on without it, should it ever be gone.
import type { FastifyReply } from "fastify";
import type { JsonWriter } from "#core";
import type { FastifyRoute } from "../routing/registration.js";

interface RouteContext {
  preSerialization?: unknown[] | null;
  [key: symbol]: unknown;
}

/** Every writer gives the same text, so it does no harm where a hook lets another request come between. */
let writer: JsonWriter = JSON.stringify;

export function routeContextOf({ request }: FastifyReply): RouteContext {
  const key = symbolIn(request, "fastify.context");
  return (key && Reflect.get(request, key)) ?? {};
}

/**
 * Has Fastify call `preferred` for the next answer, where it would call `JSON.stringify`. The public ways to set
 * a serializer would override the app's own, and Fastify's response schemas.
 */
export function preferWriter(reply: FastifyReply, route: FastifyRoute, preferred: JsonWriter): void {
  writer = preferred;
  if (route.hasWriter) return;
  route.hasWriter = true;
  const context = routeContextOf(reply);
  const key = symbolIn(context, "fastify.replySerializerDefault");
  if (key && context[key] === null && reply.request.routeOptions.schema?.response === undefined) context[key] = write;
}

function write(value: unknown): string {
  const once = writer;
  writer = JSON.stringify;
  return once(value);
}

function symbolIn(object: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find(({ description }) => description === name);
}
