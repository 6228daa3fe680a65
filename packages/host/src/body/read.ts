import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import zlib from "node:zlib";
import getRawBody from "raw-body";
import { HttpError, show } from "#core";
import { parserFor } from "./parse.js";
import { rememberBytes } from "./replay.js";

const INFLATERS = new Map([
  ["gzip", promisify(zlib.gunzip)],
  ["x-gzip", promisify(zlib.gunzip)],
  ["deflate", promisify(zlib.inflate)],
  ["br", promisify(zlib.brotliDecompress)],
]);

/** A stream that a host's hook put in the request's place. Fastify's decompressors carry this count. */
type Payload = Readable & { receivedEncodedLength?: number };

/** Reads and parses JSON, a form or text. An empty body gives `undefined`. */
export async function readBody(req: IncomingMessage, limit: number, payload: Payload = req): Promise<unknown> {
  const { "content-type": type, "content-encoding": encoding = "", "content-length": length } = req.headers;
  // What the headers rule out is refused unread, so that the caller can still stream it.
  if (Number(length) > 0) parserFor(type);
  if (Number(length) > limit) throw tooLarge(limit);
  const sent = await collect(payload, limit, payload === req ? length : undefined);
  if (payload === req) rememberBytes(req, sent);
  if (sent.length === 0) return undefined;
  const bytes = payload.receivedEncodedLength === undefined ? await inflate(sent, encoding, limit) : sent;
  return bytes.length === 0 ? undefined : parserFor(type)(bytes);
}

async function collect(stream: Readable, limit: number, length: string | undefined): Promise<Buffer> {
  try {
    // raw-body waits for an "aborted" event, which a hook's stream or an earlier disconnect never gives.
    return await new Promise<Buffer>((resolve, reject) => {
      stream.once("close", () => setImmediate(reject, new Error("closed")));
      getRawBody(stream, { limit, length: length ?? null }).then(resolve, reject);
      // A listener does not start a stream that earlier middleware has paused.
      stream.resume();
    });
  } catch (error) {
    // The rest is discarded, so that the client can finish sending and read the answer.
    stream.resume();
    if ((error as { status?: number }).status === 413) throw tooLarge(limit);
    throw new HttpError(400, "The body was cut off or is not as long as declared. Send it again, whole.", {
      code: "incomplete_body",
      cause: error,
    });
  }
}

async function inflate(sent: Buffer, header: string, limit: number): Promise<Buffer> {
  const encoding = header.trim().toLowerCase();
  if (encoding === "" || encoding === "identity") return sent;
  const inflater = INFLATERS.get(encoding);
  if (!inflater) {
    throw new HttpError(415, `The Content-Encoding ${show(header)} is not supported. Use gzip, deflate, br or none.`, {
      code: "unsupported_encoding",
    });
  }
  try {
    return await inflater(sent, { maxOutputLength: limit });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(limit);
    throw new HttpError(
      400,
      `The body is not valid ${encoding} data. Compress it so, or drop the Content-Encoding header.`,
      { code: "bad_compression", cause: error },
    );
  }
}

function tooLarge(limit: number): HttpError {
  return new HttpError(413, `The body is larger than the limit of ${limit} bytes. Send less.`, {
    code: "body_too_large",
  });
}
