/** A few bytes can make a decoder hold several times the body limit, so only this many run at once. */
const MOST_DECODERS = 8;
/** Cloudflare Workers drop a cancelled request's work, and a queue that requests share would stall behind it. */
const canQueue = (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent !== "Cloudflare-Workers";
/** The last job of each queue. */
const queues: Promise<void>[] = [];
let nextQueue = 0;

/** Gives the output of `decode`, which is called only when a decoder's place is free. */
export async function* queueDecoder(decode: () => AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  nextQueue = (nextQueue + 1) % MOST_DECODERS;
  const before = queues[nextQueue];
  let finish = (): void => {};
  queues[nextQueue] = new Promise((resolve) => {
    finish = resolve;
  });
  if (canQueue) await before;
  try {
    yield* decode();
  } finally {
    finish();
  }
}
