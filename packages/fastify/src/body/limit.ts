import type { FastifyReply } from "fastify";
import { bodyTooLarge } from "#core";
import { hangUpIfTooLarge, type NodeRequest, toBuffer } from "#host";

/**
 * Holds a mounted app or middleware, which reads the request itself, to a route's own `bodyLimit`. Past the limit,
 * the client gets a 413 and the reader gets an error in place of the rest. Returns a function that lifts the limit.
 *
 * It wraps `req.emit`, because a listener could count the chunks but not withhold them.
 */
export function limitBody(req: NodeRequest, reply: FastifyReply, limit: number): () => void {
  const { emit } = req;
  let size = 0;

  function refuse(): void {
    const error = bodyTooLarge(limit);
    if (!reply.raw.headersSent) {
      hangUpIfTooLarge(req, reply.raw, error);
      reply.send(error);
    } else if (!reply.raw.writableEnded) {
      reply.raw.destroy(error);
    }
    if (req.listenerCount("error") > 0) req.emit("error", error);
  }

  req.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    if (event === "data" && size <= limit) {
      size += toBuffer(args[0] as string | Uint8Array, req.readableEncoding ?? undefined).length;
      if (size > limit) refuse();
    }
    if (size > limit && (event === "data" || event === "end")) return false;
    // A body that has been rewound is counted anew.
    if (event === "end") size = 0;
    return Reflect.apply(emit, req, [event, ...args]);
  };
  return () => {
    req.emit = emit;
  };
}
