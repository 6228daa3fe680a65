import { finished } from "node:stream/promises";
import { ByteBuffer, bodyTooLarge, incompleteBody } from "#core";
import { bodyIsGone, type NodeRequest, rememberBytes, rewind, toBuffer, wasRead } from "#host";

const COPY: unique symbol = Symbol("turnout.copy");

type CopiedRequest = NodeRequest & { [COPY]?: { size: number; readonly limit: number } };

/** Keeps up to `limit` bytes of a body while any parser reads it, for a request that a second route may get. */
export function copyBody(req: CopiedRequest, limit: number): void {
  if (req[COPY] || wasRead(req)) return;
  const copy = { size: 0, limit };
  let received = new ByteBuffer();
  req[COPY] = copy;

  function onData(chunk: string | Uint8Array): void {
    const bytes = toBuffer(chunk, req.readableEncoding ?? undefined);
    copy.size += bytes.length;
    if (copy.size <= limit) received.add(bytes);
    else if (received.size > 0) received = new ByteBuffer();
  }
  // Unlike on(), this does not make the stream flow.
  req.prependListener("data", onData);
  req.prependOnceListener("end", () => {
    req.off("data", onData);
    if (copy.size <= limit) rememberBytes(req, received.bytes);
  });
}

/** Makes the body readable from its start, or rejects with the reason why it cannot be. */
export async function restoreBody(req: CopiedRequest): Promise<void> {
  const copy = req[COPY];
  // A hook may have piped it into a stream of its own before any data has come.
  if (!wasRead(req) && !(copy && req.readableFlowing)) return;
  if (copy && copy.size <= copy.limit && !req.readableEnded) {
    await finished(req.unpipe().resume()).catch((cause: unknown) => Promise.reject(incompleteBody(cause)));
  }
  // Wait until Node has destroyed the ended stream, some ticks after its end. Rewinding sooner would let an earlier
  // reader start the rewound stream.
  await new Promise(setImmediate);
  if (copy && copy.size > copy.limit) throw bodyTooLarge(copy.limit);
  if (!rewind(req)) throw bodyIsGone("The next route");
}
