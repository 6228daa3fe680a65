import type { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { HttpError } from "#core";
import { http2StreamOf } from "../http2.js";

/**
 * After a body that is too large, ends its connection, or its HTTP/2 stream, once the answer is out. Node would
 * otherwise read and drop all that the client goes on sending.
 */
export function hangUpIfTooLarge(req: IncomingMessage, res: ServerResponse, error: unknown): void {
  if (!(error instanceof HttpError) || error.status !== 413 || req.complete) return;
  const stream = http2StreamOf(res);
  // Node sends the answer's last frame one turn of the event loop after "finish".
  if (stream) return void stream.once("finish", () => setImmediate(() => stream.close()));
  if (!res.headersSent) res.setHeader("connection", "close");
  // Destroying a request early sets `req.socket` to null. The fake socket of Fastify's `inject` has no `destroySoon`.
  const socket: Partial<Socket> | null = req.socket ?? res.socket;
  // The header alone would do, but Koa's error handler and a route's `pass` remove it.
  res.once("finish", () => req.complete || socket?.destroySoon?.());
}
