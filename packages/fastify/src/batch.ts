// A busy server first reads from all its ready sockets, and then answers those requests in a row. That takes less CPU
// than going back and forth between the two. An idle server would only lose time by waiting.
import type { IncomingMessage } from "node:http";
// Not the global, which an app's tests may have faked.
import { setImmediate } from "node:timers";
import type { TLSSocket } from "node:tls";
import { isBusy } from "./busy.js";

let batch: Promise<void> | undefined;
let resolveBatch: (() => void) | undefined;

/** Resolves when this turn of the event loop has read its sockets. `undefined` where the request should not wait. */
export function joinBatch({ socket }: IncomingMessage): Promise<void> | undefined {
  // TLS reports a client's half-close along with its last bytes, and Node would have hung up before the answer.
  if ((socket as TLSSocket | null)?.encrypted) return undefined;
  if (batch === undefined && isBusy()) batch = startBatch();
  return batch;
}

/** Lets the waiting requests go on, ahead of whatever is queued as a microtask after this call. */
export function endBatch(): undefined {
  batch = undefined;
  resolveBatch?.();
  resolveBatch = undefined;
}

function startBatch(): Promise<void> {
  setImmediate(endBatch);
  return new Promise((resolve) => {
    resolveBatch = resolve;
  });
}
