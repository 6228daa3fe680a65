import type { ServerResponse } from "node:http";
import type { FastifyReply, preSerializationHookHandler } from "fastify";
import { JSON_TYPE } from "#core";

/** Sends any value as JSON through the app's `preSerialization` hooks and its serializer. */
export function sendAsJson(reply: FastifyReply, value: unknown, type: unknown): void {
  // Fastify would add a charset to another JSON type, and would not serialize for any other type.
  if (type !== undefined && type !== JSON_TYPE) serializeAs(reply, String(type));
  if (reply.request.method === "HEAD") dropContent(reply.raw);
  const payload = toPayload(value);
  if (typeof payload === "string") sendString(reply, payload);
  else reply.send(payload);
}

/**
 * Fastify takes a string for finished text, so it goes in a String object. No public API puts a hook before the
 * app's, where it can be unwrapped again. Should this private field go, hooks would get the object.
 */
function sendString(reply: FastifyReply, text: string): void {
  const context = routeContextOf(reply);
  const hooks = context.preSerialization;
  const unwrap: preSerializationHookHandler = (_request, _reply, payload, done) =>
    done(null, payload instanceof String ? payload.valueOf() : payload);
  context.preSerialization = [unwrap, ...(hooks ?? [])];
  try {
    reply.send(Object(text));
  } finally {
    context.preSerialization = hooks;
  }
}

/** Fastify's private record of the request's route, or an empty object if that cannot be found. */
function routeContextOf({ request }: FastifyReply): { preSerialization?: unknown[] | null } {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === "fastify.context");
  return (key && Reflect.get(request, key)) ?? {};
}

/** Fastify takes some objects for errors, streams or bytes. */
function toPayload(value: unknown): unknown {
  if (typeof value === "function" || typeof value === "symbol") return null;
  if (typeof value !== "object" || value === null) return value;
  const members = value as Record<string | symbol, unknown>;
  const isMistaken =
    value instanceof Error ||
    (Symbol.toStringTag in members && members[Symbol.toStringTag] === "Response") ||
    typeof members.pipe === "function" ||
    typeof members.getReader === "function" ||
    members.buffer instanceof ArrayBuffer;
  return isMistaken ? JSON.parse(JSON.stringify(value) ?? "null") : value;
}

/** A reply that has a serializer of its own is serialized whatever its type. This one does what Fastify would. */
function serializeAs(reply: FastifyReply, type: string): void {
  // The copy keeps a serializer that a hook has set.
  const before: FastifyReply = Object.assign(Object.create(Object.getPrototypeOf(reply)), reply);
  const mediaType = type.replace(/\s*;.*/, "").toLowerCase();
  reply.serializer((payload) => {
    const forType = before.getSerializationFunction(String(reply.statusCode), mediaType);
    return (forType ? forType(payload) : before.serialize(payload)) as string;
  });
}

/** Fastify drops the content only on the HEAD routes that it adds itself, and neither HTTP/2 nor `inject` does. */
function dropContent(res: ServerResponse): void {
  const { end } = res;
  res.write = () => true;
  res.end = () => Reflect.apply(end, res, []);
}
