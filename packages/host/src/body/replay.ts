import type { IncomingMessage } from "node:http";
import { Readable } from "node:stream";
import { type HttpError, usageError } from "#core";

/** The key under which a request keeps its body's bytes. A WeakMap entry per request would be slow to collect. */
const BYTES: unique symbol = Symbol("turnout.body");

type ReadRequest = IncomingMessage & { [BYTES]?: Uint8Array | Blob };

export function rememberBytes(req: ReadRequest, bytes: Uint8Array | Blob): void {
  req[BYTES] = bytes;
}

export function wasRead(req: IncomingMessage): boolean {
  return req.readableDidRead || req.readableEnded;
}

export function isPartlyRead(req: IncomingMessage): boolean {
  return req.readableDidRead && !req.readableEnded;
}

/**
 * A parser calls next() from inside the stream's "end" event, after which Node destroys the stream. Awaiting this lets
 * that pass, before `rewind` resets the stream.
 */
export function outsideEndEvent(): Promise<void> {
  return Promise.resolve();
}

/** Makes a body that was read readable again, byte for byte, and gives whether it now is. */
export function rewind(req: ReadRequest, parsed?: unknown): boolean {
  if (!wasRead(req)) return true;
  const keptByHost = Buffer.isBuffer(parsed) && req.headers["content-encoding"] === undefined ? parsed : undefined;
  const bytes = req[BYTES] ?? keptByHost ?? (req.readableDidRead ? undefined : Buffer.alloc(0));
  if (!bytes || !req.readableEnded) return false;
  const { autoDestroy } = (req as { _readableState?: { autoDestroy?: boolean } })._readableState ?? {};
  // With a listener of the last reader's left on it, the stream would flow past the next one.
  req.removeAllListeners("data");
  // Running the constructor again gives the same object a fresh stream state.
  if (bytes instanceof Uint8Array) {
    Readable.call(req, { autoDestroy });
    if (bytes.length > 0) req.push(bytes);
    req.push(null);
  } else {
    Readable.call(req, { autoDestroy, read: readerOf(bytes) });
  }
  return true;
}

const SLICE_SIZE = 256 * 1024;

/** A stream's `read` for a Blob. It copies a slice at a time, and nothing unless someone reads. */
function readerOf(blob: Blob): (this: Readable) => void {
  let at = 0;
  return function read() {
    const slice = blob.slice(at, at + SLICE_SIZE);
    at += SLICE_SIZE;
    slice.arrayBuffer().then(
      (bytes) => this.push(bytes.byteLength > 0 ? Buffer.from(bytes) : null),
      (error) => this.destroy(error),
    );
  };
}

/** `rewind`, where turnout itself read the body. It is safe at any time. */
export function rewindOwnRead(req: ReadRequest): void {
  if (req[BYTES]) rewind(req);
}

/**
 * Calls `onRead` if anyone tries to read a body that is gone, where they would hang or see it empty.
 * `looksRead` keeps Express's body parsers away, so that they leave `req.body` as it is. The function that it returns
 * undoes all this.
 */
export function watchForRead(req: IncomingMessage, looksRead: boolean, onRead: () => void): () => void {
  const stream = req as IncomingMessage & { _readableState: unknown };
  const { _readableState: state, _read: read } = stream;
  Readable.call(req, { read: onRead });
  if (looksRead) req.readable = false;
  return () => {
    stream._readableState = state;
    stream._read = read;
  };
}

export function bodyIsGone(reader: string): HttpError {
  return usageError(
    "body_consumed",
    `${reader} cannot read the request body, because a body parser or other middleware of the host has already consumed it. Register turnout before that parser, or limit the parser to the paths that need it.`,
  );
}
