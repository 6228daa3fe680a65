import type { IncomingMessage, ServerResponse } from "node:http";

/** The host's own objects. For typed access to them, write the handler with the adapter's `native`. */
export interface Native {
  /** Fastify's request, Express's `req`, Koa's `ctx.request`, or Node's `req`. */
  readonly request: unknown;
  /** Fastify's reply, Express's `res`, Koa's `ctx.response`, or Node's `res`. */
  readonly reply: unknown;
  readonly req: IncomingMessage;
  readonly res: ServerResponse;
  /** Under Koa. */
  readonly ctx?: unknown;
}
