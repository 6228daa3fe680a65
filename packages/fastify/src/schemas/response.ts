// Filters an answer through a function from Fastify's `serializerCompiler`. The text is parsed again, so that
// middleware and `preSerialization` hooks get the filtered value, as they do from any other response schema.
import type { FastifyReply } from "fastify";
import { isObjectLike, JSON_TYPE, type Validate } from "#core";

/** Parsing may round an integer of this many digits, as the serializer writes for a bigint. */
const LONG_INTEGER = /[:,[]\s*-?\d{16}/;

/** The serializer's text for each value that parsing may have rounded. Most apps have none. */
let exactTexts: WeakMap<object, string> | undefined;

export function responseFilter(serialize: (value: unknown) => string): Validate {
  return (given) => {
    try {
      const text = String(serialize(given));
      const value: unknown = JSON.parse(text);
      if (isObjectLike(value) && LONG_INTEGER.test(text)) {
        exactTexts ??= new WeakMap();
        exactTexts.set(value, text);
      }
      return { value };
    } catch (error) {
      return { issues: [{ message: (error as Error).message }] };
    }
  };
}

/** Has `reply` send the serializer's own text for a rounded value, unless other code changes the value first. */
export function keepLongIntegers(reply: FastifyReply, value: unknown): void {
  const text = exactTexts?.get(value as object);
  if (text === undefined) return;
  if (!reply.hasHeader("content-type")) reply.header("content-type", JSON_TYPE);
  reply.serializer((payload) => {
    const rounded = JSON.stringify(payload);
    return rounded === JSON.stringify(JSON.parse(text)) ? text : rounded;
  });
}
