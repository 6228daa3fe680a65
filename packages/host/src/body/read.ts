import type { IncomingMessage, ServerResponse } from "node:http";
import type { Readable } from "node:stream";
import zlib from "node:zlib";
import {
  type BodyRules,
  ByteBuffer,
  bodyToKeep,
  bodyTooLarge,
  checkBodyHeaders,
  type HttpError,
  type Inflate,
  incompleteBody,
  parseBody,
  parseBytes,
  type RequestHeaders,
} from "#core";
import { hangUpIfTooLarge } from "./hang-up.js";
import { rememberBytes } from "./replay.js";

/** A stream that a host's hook put in the request's place. Fastify's decompressors carry this count. */
type Payload = Readable & { receivedEncodedLength?: number };

export interface BodyOptions {
  readonly rules: BodyRules;
  /** The headers and the stream to read, where the host's hooks may have replaced the request's own. */
  readonly headers?: RequestHeaders;
  readonly payload?: Payload;
}

/** A parsed body, or else why there is none. */
export interface BodyOutcome {
  readonly value: unknown;
  readonly error: unknown;
}

type Done = (outcome: BodyOutcome) => void;

const INFLATERS = { gzip: zlib.createGunzip, deflate: zlib.createInflate, br: zlib.createBrotliDecompress };

export const inflate: Inflate = (coding) => (bytes) => INFLATERS[coding]().end(bytes);

/** Reads and parses a body. An empty one gives `undefined`. */
export function readBody(req: IncomingMessage, res: ServerResponse, options: BodyOptions): Promise<unknown> {
  return new Promise((resolve, reject) =>
    readBodyWith(req, options, ({ value, error }) => {
      if (!error) return resolve(value);
      hangUpIfTooLarge(req, res, error);
      reject(error);
    }),
  );
}

/** `readBody` with no promise on the way, and with `hangUpIfTooLarge` left to the caller. `done` is called once. */
export function readBodyWith(
  req: IncomingMessage,
  { rules, headers = req.headers, payload = req }: BodyOptions,
  done: Done,
): void {
  // From Node 24 on, the server option `optimizeEmptyRequests` ends the stream of a request with no body before anyone
  // reads it.
  if (req.httpVersionMajor === 1 && payload === req && req.readableEnded && !req.readableDidRead)
    return void done({ value: undefined, error: undefined });
  try {
    checkBodyHeaders(headers, rules);
    if (payload.destroyed || payload.readableEnded) throw incompleteBody(undefined);
  } catch (error) {
    return void done({ value: undefined, error });
  }
  const { limit } = rules;
  let received: ByteBuffer | undefined = new ByteBuffer(Number(headers["content-length"]));

  // The stream keeps flowing, so that the client can finish sending and read the answer.
  function fail(error: HttpError): void {
    received = undefined;
    done({ value: undefined, error });
  }

  function onClose(cause?: unknown): void {
    if (received) fail(incompleteBody(cause));
  }

  function onData(chunk: unknown): void {
    if (!received) return;
    const bytes = typeof chunk === "string" ? Buffer.from(chunk, payload.readableEncoding ?? "utf8") : chunk;
    if (!(bytes instanceof Uint8Array)) onClose(new TypeError("The body's stream gave neither text nor bytes."));
    else if (received.size + bytes.length > limit || (payload.receivedEncodedLength ?? 0) > limit)
      fail(bodyTooLarge(limit));
    else received.add(bytes);
  }

  function onEnd(): void {
    if (!received) return;
    const { bytes } = received;
    const declared = payload === req ? Number(req.headers["content-length"]) : Number.NaN;
    // HTTP/2 ends the request's stream in the usual way when the client resets it.
    if ((payload as { aborted?: boolean }).aborted || (declared >= 0 && bytes.length !== declared))
      return void onClose();
    received = undefined;
    const parsed = parse(bytes, headers, rules, payload.receivedEncodedLength !== undefined);
    if (payload === req) rememberBytes(req, bodyToKeep(bytes));
    if (!(parsed.value instanceof Promise)) return void done(parsed);
    parsed.value.then(
      (value) => done({ value, error: undefined }),
      (error) => done({ value: undefined, error }),
    );
  }

  payload.on("data", onData).on("end", onEnd).on("error", onClose).on("close", onClose);
  // A listener does not start a stream that earlier middleware has paused.
  payload.resume();
}

/** The value is a promise if the body has yet to be inflated. */
function parse(bytes: Uint8Array, headers: RequestHeaders, rules: BodyRules, isInflated: boolean): BodyOutcome {
  try {
    const value = isInflated ? parseBytes(bytes, headers, rules) : parseBody(bytes, headers, rules, inflate);
    return { value, error: undefined };
  } catch (error) {
    return { value: undefined, error };
  }
}
