import { usageError } from "../support/errors.js";
import { ignoreRejection } from "../support/promises.js";
import { hasMethod } from "../support/values.js";
import { createReply, type Reply } from "./reply.js";
import { isWebStream } from "./streams.js";

/** The content codings that fetch() decodes on every runtime. If a response names an unknown one, it decodes none. */
const ALWAYS_DECODED = ["gzip", "x-gzip", "deflate", "br", "identity"];

/** The magic bytes at the start of a body in each coding. */
const SIGNATURES = new Map([
  ["zstd", [0x28, 0xb5, 0x2f, 0xfd]],
  ["gzip", [0x1f, 0x8b]],
]);

/** By its members, since `Response` may come from another fetch implementation. */
export function isResponse(value: unknown): value is Response {
  return hasMethod(value, "arrayBuffer") && "status" in value && "headers" in value;
}

export function fromResponse(response: Response): Reply {
  if (response.bodyUsed) {
    throw usageError(
      "bad_result",
      "The body of the returned Response was already read. Return a new Response, or a clone().",
    );
  }
  const { status, body } = response;
  const headers = new Headers(response.headers);
  const reply = (content: Response["body"]): Reply => createReply(content ?? undefined, undefined, { status, headers });
  if (response.url === "") return reply(body);

  // It came from fetch(), which has undone the framing and perhaps the compression that these describe.
  for (const name of ["transfer-encoding", "connection", "keep-alive"]) headers.delete(name);
  const codings = headers
    .get("content-encoding")
    ?.toLowerCase()
    .split(/\s*,\s*/);
  if (!codings?.every((coding) => coding === "zstd" || ALWAYS_DECODED.includes(coding))) return reply(body);
  const decodedReply = (content: Response["body"]): Reply => {
    headers.delete("content-encoding");
    headers.delete("content-length");
    return reply(content);
  };
  if (!codings.includes("zstd") || !isWebStream(body)) return decodedReply(body);

  // Only some runtimes decode zstd, and all keep the header, so the first bytes must tell whether this one did.
  const resolve = async (): Promise<Reply> => {
    const [probe, content] = body.tee();
    const isEncoded = await startsWith(probe, SIGNATURES.get(codings.at(-1) as string) ?? []);
    return isEncoded ? reply(content) : decodedReply(content);
  };
  return { ...reply(body), resolve };
}

async function startsWith(stream: ReadableStream<Uint8Array>, signature: readonly number[]): Promise<boolean> {
  const reader = stream.getReader();
  const start: number[] = [];
  while (start.length < signature.length) {
    const { done, value } = await reader.read();
    if (done) break;
    start.push(...value.subarray(0, signature.length));
  }
  ignoreRejection(reader.cancel());
  return signature.every((byte, at) => start[at] === byte);
}
