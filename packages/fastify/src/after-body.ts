// When a request goes on, once its body has been read. A busy server first reads from all its ready sockets and then
// answers those requests in a row, which takes less CPU than going back and forth. An idle one would only lose time.
import type { IncomingMessage } from "node:http";
import { performance } from "node:perf_hooks";
// Not the global, which an app's tests may have faked.
import { setImmediate } from "node:timers";
import type { TLSSocket } from "node:tls";

const SETTLED = Promise.resolve();
/** Well under the 64 KiB that Node reads from a socket at once. */
const SMALL_BODY = 16 * 1024;

const { nodeTiming } = performance;
let lastIdleTime = 0;
/** Resolves when this turn of the event loop has read its sockets. */
let batch: Promise<void> | undefined;
let resolveBatch: (() => void) | undefined;

/**
 * Never calls `next` at once. Node destroys a request in the ticks after its "end" event, so a route that rewinds
 * the body must wait for those. A request that cannot join the batch ends it, so as to overtake none that are in it.
 */
export function afterBody(req: IncomingMessage, next: () => void): void {
  if (isBusy() && canWait(req)) batch ??= startBatch();
  else if (batch !== undefined) endBatch();
  (batch ?? SETTLED).then(next);
}

/** Whether the event loop has gone without sleep since the last body. */
function isBusy(): boolean {
  const before = lastIdleTime;
  // Other runtimes may not measure it.
  lastIdleTime = nodeTiming?.idleTime ?? Number.NaN;
  return lastIdleTime === before;
}

/** Over TLS, or after a read that fills its buffer, Node may meet a client's half-close in the same turn, and hang up. */
function canWait({ headers, socket }: IncomingMessage): boolean {
  return Number(headers["content-length"]) <= SMALL_BODY && !(socket as TLSSocket | null)?.encrypted;
}

function startBatch(): Promise<void> {
  setImmediate(endBatch);
  return new Promise((resolve) => {
    resolveBatch = resolve;
  });
}

function endBatch(): void {
  batch = undefined;
  resolveBatch?.();
}
