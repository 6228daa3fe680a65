import type { ServerResponse } from "node:http";
import type { FastifyReply, preSerializationHookHandler } from "fastify";
import { JSON_TYPE, mayHoldBigint, toJsonText } from "#core";

/** Sends any value as JSON through the app's `preSerialization` hooks and its serializer. */
export function sendAsJson(reply: FastifyReply, value: unknown, type: unknown): void {
  // Fastify would add a charset to another JSON type, and would not serialize for any other type.
  if (type !== undefined && type !== JSON_TYPE) serializeAs(reply, String(type));
  // Fastify would hand the serializer's TypeError straight to its error handler, so a bigint must be found beforehand.
  else if (mayHoldBigint(value)) serializeAs(reply.header("content-type", JSON_TYPE), JSON_TYPE);
  if (reply.request.method === "HEAD") dropContent(reply.raw);
  const payload = toPayload(value);
  if (typeof payload === "string") sendString(reply, payload);
  else reply.send(payload);
}

/**
 * Sends a string as JSON, as `c.json("text")` asks. Fastify would send a plain string as it is, so it is wrapped in a
 * String object. A first `preSerialization` hook unwraps it for the app's hooks. No public API adds a hook in first
 * place, so this uses a private list. Without that list, the app's hooks get the String object, and the JSON is the same.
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

/** `reply.send` would treat some objects as an error, a stream or bytes. Those are turned into plain data first. */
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
  return isMistaken ? JSON.parse(toJsonText(value) ?? "null") : value;
}

/**
 * Makes Fastify serialize the payload and leave `type` as it is, which it does only for a reply with a serializer of
 * its own. The one set here calls whichever serializer Fastify would have used, and if that refuses a bigint, calls it
 * again with a string in its place.
 */
function serializeAs(reply: FastifyReply, type: string): void {
  // A hook may have set a serializer, and Fastify has no getter for it. A copy of the reply can still call it.
  const before: FastifyReply = Object.assign(Object.create(Object.getPrototypeOf(reply)), reply);
  const mediaType = type.replace(/\s*;.*/, "").toLowerCase();
  reply.serializer((payload) => {
    const forType = before.getSerializationFunction(String(reply.statusCode), mediaType);
    const serialize = (value: typeof payload): string => (forType ? forType(value) : before.serialize(value)) as string;
    try {
      return serialize(payload);
    } catch (error) {
      if (!(error instanceof TypeError) || !mayHoldBigint(payload)) throw error;
      return serialize(JSON.parse(toJsonText(payload) ?? "null"));
    }
  });
}

/**
 * Sends the headers of a HEAD answer without its body. Fastify does that only on the HEAD routes that it adds itself.
 * Node does it over HTTP/1, but not over HTTP/2 or under `inject`.
 */
function dropContent(res: ServerResponse): void {
  const { end } = res;
  res.write = () => true;
  res.end = () => Reflect.apply(end, res, []);
}
