import { TARGET } from "../route/target.js";
import { usageError } from "../support/errors.js";
import { isPlainObject } from "../support/values.js";
import { BYTES_TYPE, createReply, isReply, jsonReply, type Reply, TEXT_TYPE } from "./reply.js";
import { isStreamSource } from "./streams.js";
import { fromResponse, isResponse } from "./web-response.js";

/**
 * Return it from a handler or middleware to let the next matching route try.
 *
 * @example
 * r.get(":slug", (c) => pages.get(c.params.slug) ?? pass);
 */
export const pass: unique symbol = Symbol.for("turnout.pass");

const NO_CONTENT = createReply(undefined, undefined, 204);

/** A returned error counts as thrown, as in Fastify. Sent as JSON, it would be a 200. */
export function throwIfError(result: unknown): unknown {
  if (result instanceof Error) throw result;
  return result;
}

/** The answer that a handler's result stands for. */
export function toReply(result: unknown): Reply {
  if (result === undefined) return NO_CONTENT;
  if (typeof result === "string") return createReply(result, TEXT_TYPE);
  if (typeof result === "function")
    throw usageError("bad_result", "A handler returned a function. Call it: return next(), not next.");
  if (isReply(result)) return result;
  if (typeof result !== "object" || result === null || Array.isArray(result)) return jsonReply(result);
  if (TARGET in result && result[TARGET] !== undefined) {
    throw usageError(
      "bad_result",
      "A handler returned redirect() or action(), which make targets for routes. Return c.redirect(location).",
    );
  }
  const isIterable = Symbol.asyncIterator in result && result[Symbol.asyncIterator] !== undefined;
  if (!isIterable && isPlainObject(result)) return jsonReply(result);

  throwIfError(result);
  if (ArrayBuffer.isView(result))
    return createReply(new Uint8Array(result.buffer, result.byteOffset, result.byteLength), BYTES_TYPE);
  if (result instanceof ArrayBuffer) return createReply(new Uint8Array(result), BYTES_TYPE);
  if (result instanceof Blob)
    return createReply(result.stream(), result.type || BYTES_TYPE, { headers: { "content-length": result.size } });
  if (isResponse(result)) return fromResponse(result);
  return isStreamSource(result) ? createReply(result, BYTES_TYPE) : jsonReply(result);
}
