// A busy server first reads from all its ready sockets, and then answers those requests in a row. That takes less CPU
// than going back and forth between the two. An idle server would only lose time by waiting.
import { Socket } from "node:net";
// Not setImmediate, which an app's tests may have faked.
import { scheduler } from "node:timers/promises";
import { directProtocol } from "#host";
import { isBusy } from "./busy.js";
import type { Lookup } from "./routing/lookup.js";

let batch: Promise<void> | undefined;
let resolveBatch: (() => void) | undefined;

/** Resolves when this turn of the event loop has read its sockets. `undefined` where the request should not wait. */
export function joinBatch(lookup: Lookup): Promise<void> | undefined {
  if (!canWait(lookup)) return undefined;
  if (batch === undefined && isBusy()) batch = startBatch();
  // The socket remembers its address once asked, and guards need it even if bad bytes end the connection meanwhile.
  if (batch !== undefined) void lookup.req.socket.remoteAddress;
  return batch;
}

/** Lets the waiting requests go on, ahead of whatever is queued as a microtask after this call. */
export function endBatch(): undefined {
  batch = undefined;
  resolveBatch?.();
  resolveBatch = undefined;
}

/**
 * Only plain HTTP/1 learns that a client has left no sooner than the next turn. TLS and HTTP/2 may do so in the read
 * that brings the request, and a request that is routed again may have spent its turn.
 */
function canWait({ req, history }: Lookup): boolean {
  return (
    req.httpVersionMajor === 1 &&
    history === undefined &&
    req.socket instanceof Socket &&
    directProtocol(req) === "http"
  );
}

function startBatch(): Promise<void> {
  scheduler.yield().then(endBatch);
  return new Promise((resolve) => {
    resolveBatch = resolve;
  });
}
