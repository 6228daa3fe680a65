// A busy server first reads from all its ready sockets, and then answers those requests in a row. That takes less CPU
// than going back and forth between the two. An idle server would only lose time by waiting.
import { Socket } from "node:net";
import { directProtocol } from "#host";
import { isBusy } from "./busy.js";
import type { Lookup } from "./routing/lookup.js";

/** Captured at load, so that a batch still ends after an app's tests have installed fake timers. */
const { setImmediate } = globalThis;
/** If the timers were fake already at load, a batch might never end, so none is started. */
const probe = setImmediate(() => {});
const hasRealTimers = probe?.constructor.name === "Immediate";
clearImmediate(probe);

let batch: Promise<void> | undefined;
let resolveBatch: (() => void) | undefined;

/** Resolves when this turn of the event loop has read its sockets. `undefined` where the request should not wait. */
export function joinBatch(lookup: Lookup): Promise<void> | undefined {
  if (!canWait(lookup)) return undefined;
  if (batch === undefined && isBusy()) batch = startBatch();
  // Reading the address makes the socket cache it. `c.ip` then works even if the connection closes during the wait.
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
 * Node drops the answer once it sees that the client has closed its side. Over plain HTTP/1 it sees that in the next
 * turn of the event loop at the earliest, so one wait is safe. Over TLS and HTTP/2 it may see it in the same read as
 * the request. A request that is routed again may have waited once already.
 */
function canWait({ req, history, registration }: Lookup): boolean {
  return (
    registration.usesBatch &&
    hasRealTimers &&
    req.httpVersionMajor === 1 &&
    history === undefined &&
    req.socket instanceof Socket &&
    directProtocol(req) === "http"
  );
}

function startBatch(): Promise<void> {
  setImmediate(endBatch);
  return new Promise((resolve) => {
    resolveBatch = resolve;
  });
}
