import type { IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import zlib from "node:zlib";
import {
  bodyTooLarge,
  checkBodyHeaders,
  type Inflate,
  incompleteBody,
  isThenable,
  parseBody,
  parseBytes,
  type RequestHeaders,
} from "#core";
import { toBuffer } from "../streams.js";
import { rememberBytes } from "./replay.js";

/** A stream that a host's hook put in the request's place. Fastify's decompressors carry this count. */
type Payload = Readable & { receivedEncodedLength?: number };

export interface BodyOptions {
  readonly limit: number;
  /** Where the host's hooks may have replaced the request's. */
  readonly headers?: RequestHeaders;
  readonly payload?: Payload;
}

const INFLATERS = { gzip: zlib.createGunzip, deflate: zlib.createInflate, br: zlib.createBrotliDecompress };

export const inflate: Inflate = (coding, bytes) => INFLATERS[coding]().end(bytes);

/** Reads and parses a body. An empty one gives `undefined`. */
export function readBody(req: IncomingMessage, options: BodyOptions): Promise<unknown> {
  return new Promise((resolve, reject) => readBodyWith(req, options, resolve, reject));
}

/** `readBody` with no promise on the way. Exactly one of the two functions is called. */
export function readBodyWith(
  req: IncomingMessage,
  { limit, headers = req.headers, payload = req }: BodyOptions,
  onValue: (value: unknown) => void,
  onError: (error: unknown) => void,
): void {
  function parse(sent: Buffer): void {
    let value: unknown;
    try {
      if (payload === req) rememberBytes(req, sent);
      const isInflated = payload.receivedEncodedLength !== undefined;
      value = isInflated ? parseBytes(sent, headers["content-type"]) : parseBody(sent, headers, limit, inflate);
    } catch (error) {
      onError(error);
      return;
    }
    if (isThenable(value)) value.then(onValue, onError);
    else onValue(value);
  }

  try {
    checkBodyHeaders(headers, limit);
  } catch (error) {
    onError(error);
    return;
  }
  collect(payload, limit, payload === req ? Number(req.headers["content-length"]) : Number.NaN, parse, onError);
}

/** `declared` is the length that the stream must have, or NaN. */
function collect(
  stream: Payload,
  limit: number,
  declared: number,
  onBytes: (bytes: Buffer) => void,
  onError: (error: unknown) => void,
): void {
  let chunks: Buffer[] | undefined = [];
  let size = 0;

  // The stream keeps flowing, so that the client can finish sending and read the answer.
  function fail(error: unknown): void {
    if (!chunks) return;
    chunks = undefined;
    onError(error);
  }

  function onData(chunk: unknown): void {
    if (!chunks) return;
    const isContent = typeof chunk === "string" || chunk instanceof Uint8Array;
    const bytes = isContent
      ? toBuffer(chunk, typeof chunk === "string" ? (stream.readableEncoding ?? "utf8") : undefined)
      : undefined;
    size += bytes?.length ?? 0;
    if (!bytes) fail(incompleteBody(new TypeError("The body's stream gave neither text nor bytes.")));
    else if (size > limit || (stream.receivedEncodedLength ?? 0) > limit) fail(bodyTooLarge(limit));
    else chunks.push(bytes);
  }

  function onEnd(): void {
    // HTTP/2 ends the request's stream in the usual way when the client resets it.
    const isCutOff = (stream as { aborted?: boolean }).aborted || (declared >= 0 && size !== declared);
    if (isCutOff) fail(incompleteBody(undefined));
    if (!chunks) return;
    const bytes = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks, size);
    chunks = undefined;
    // A request that is rewound for the next reader would otherwise flow past it.
    stream.off("data", onData);
    onBytes(bytes);
  }

  const onClose = (cause?: unknown): void => chunks && fail(incompleteBody(cause));
  if (stream.destroyed || stream.readableEnded) {
    onClose();
    return;
  }
  stream.on("data", onData).on("end", onEnd).on("error", onClose).on("close", onClose);
  // A listener does not start a stream that earlier middleware has paused.
  stream.resume();
}
