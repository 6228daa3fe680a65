import { HttpError } from "../support/errors.js";
import type { RequestHeaders } from "../support/native.js";
import type { MaybePromise } from "../support/promises.js";
import { show } from "../support/values.js";
import { narrowBrotliWindow } from "./brotli.js";
import { ByteBuffer } from "./byte-buffer.js";
import { queueDecoder } from "./decoder-queue.js";
import { type BodyRules, expectBodyKind, parseBytes } from "./parse.js";

export type Coding = "gzip" | "deflate" | "br";

/** Gives the inflated bytes as they come. */
type Decompress = (bytes: Uint8Array) => AsyncIterable<Uint8Array>;

/** A platform's decompressor for a coding, or `undefined` where it lacks one. */
export type Inflate = (coding: Coding) => Decompress | undefined;

const CODINGS = new Map<string, Coding>([
  ["gzip", "gzip"],
  ["x-gzip", "gzip"],
  ["deflate", "deflate"],
  ["br", "br"],
]);

/** Refuses what the headers rule out before anything is read, so that the caller can still stream the body. */
export function checkBodyHeaders(headers: RequestHeaders, { limit, isFile }: BodyRules): void {
  const length = Number(headers["content-length"]);
  if (length > 0 && !isFile) expectBodyKind(headers["content-type"]);
  if (length > limit) throw bodyTooLarge(limit);
}

/** Inflates and parses a body as it was sent. Only inflating waits. */
export function parseBody(
  sent: Uint8Array,
  headers: RequestHeaders,
  rules: BodyRules,
  inflate: Inflate,
): MaybePromise<unknown> {
  const { limit } = rules;
  const header = headers["content-encoding"];
  const encoding = header?.trim().toLowerCase();
  if (!encoding || encoding === "identity" || sent.length === 0) return parseBytes(sent, headers, rules);

  const coding = CODINGS.get(encoding);
  const decompress = coding && inflate(coding);
  if (!decompress) {
    const known = coding ? "gzip, deflate" : "gzip, deflate, br";
    throw new HttpError(415, `The Content-Encoding ${show(header)} is not supported. Use ${known} or none.`, {
      code: "unsupported_encoding",
    });
  }
  const badData = (cause: unknown): HttpError =>
    new HttpError(400, `The body is not valid ${encoding} data. Compress it so, or drop the Content-Encoding header.`, {
      code: "bad_compression",
      cause,
    });
  const chunks = queueDecoder(() => decompress(coding === "br" ? narrowBrotliWindow(sent, limit) : sent));
  return collectBytes(chunks, limit, badData).then((bytes) => parseBytes(bytes, headers, rules));
}

/** Joins `source`, and stops reading it as soon as it is past `limit`. */
export async function collectBytes(
  source: AsyncIterable<Uint8Array>,
  limit: number,
  explain: (cause: unknown) => HttpError,
  declaredLength?: number,
): Promise<Uint8Array> {
  const received = new ByteBuffer(declaredLength);
  let size = 0;
  try {
    for await (const chunk of source) {
      size += chunk.length;
      if (size > limit) break;
      received.add(chunk);
    }
  } catch (error) {
    throw explain(error);
  }
  if (size > limit) throw bodyTooLarge(limit);
  return received.bytes;
}

export function bodyTooLarge(limit: number): HttpError {
  return new HttpError(
    413,
    `The body is larger than the limit of ${limit} bytes. Send less, or raise limits.body on the route, which defaults to bodyLimit.`,
    {
      code: "body_too_large",
    },
  );
}

export function incompleteBody(cause: unknown): HttpError {
  return new HttpError(400, "The body was cut off or is not as long as declared. Send it again, whole.", {
    code: "incomplete_body",
    cause,
  });
}
