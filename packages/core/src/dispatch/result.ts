import { TARGET } from "../route/target.js";
import { usageError } from "../support/errors.js";
import { hasMethod, isPlainObject } from "../support/values.js";
import type { Reply } from "./reply.js";
import { BYTES_TYPE, createReply, isReply, jsonReply, TEXT_TYPE } from "./reply.js";
import { toByteStream } from "./streams.js";

/** Return it from a handler or middleware to let the next matching route try. */
export const pass: unique symbol = Symbol.for("turnout.pass");

const NO_CONTENT = createReply(undefined, undefined, 204);

/** The answer that a handler's result stands for. */
export function toReply(result: unknown): Reply {
  if (result === undefined) return NO_CONTENT;
  if (typeof result === "string") return createReply(result, TEXT_TYPE);
  if (typeof result === "function")
    throw usageError("bad_result", "A handler returned a function. Call it: return next(), not next.");
  if (isReply(result)) return result;
  if (typeof result !== "object" || result === null || Array.isArray(result)) return jsonReply(result);
  if (TARGET in result) {
    throw usageError(
      "bad_result",
      "A handler returned redirect() or action(), which make targets for routes. Return c.redirect(location).",
    );
  }
  if (isPlainObject(result) && !(Symbol.asyncIterator in result)) return jsonReply(result);

  if (ArrayBuffer.isView(result))
    return createReply(Buffer.from(result.buffer, result.byteOffset, result.byteLength), BYTES_TYPE);
  if (result instanceof ArrayBuffer) return createReply(Buffer.from(result), BYTES_TYPE);
  if (result instanceof Blob) return createReply(toByteStream(result.stream()), result.type || BYTES_TYPE);
  if (isResponse(result)) return fromResponse(result);
  const stream = toByteStream(result);
  return stream ? createReply(stream, BYTES_TYPE) : jsonReply(result);
}

/** By its members, since `Response` may come from another fetch implementation. */
function isResponse(value: object): value is Response {
  return hasMethod(value, "arrayBuffer") && "status" in value && "headers" in value;
}

function fromResponse(response: Response): Reply {
  if (response.bodyUsed)
    throw usageError(
      "bad_result",
      "The body of the returned Response was already read. Return a new Response, or a clone().",
    );
  const headers = new Headers(response.headers);
  if (response.url !== "") {
    // It came from fetch(), which has undone the framing and the compression that these describe.
    if (headers.has("content-encoding")) headers.delete("content-length");
    for (const name of ["content-encoding", "transfer-encoding", "connection", "keep-alive"]) headers.delete(name);
  }
  return createReply(response.body ? toByteStream(response.body) : undefined, undefined, {
    status: response.status,
    headers,
  });
}
