import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { Query } from "../url/query.js";
import type { Params } from "./record.js";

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

/** The request as constraints and redirect functions see it. */
export interface RouteRequest<P = Params, Q = Query> {
  readonly method: string;
  /** The path and query as sent, with any prefix. */
  readonly url: string;
  /** The path as sent, with any prefix. */
  readonly path: string;
  readonly params: P;
  readonly query: Q;
  readonly headers: IncomingHttpHeaders;
  /** In lower case, without the port. */
  readonly host: string;
  readonly domain: string;
  readonly subdomain: string;
  readonly port: number;
  /** `http` or `https`. */
  readonly protocol: string;
  readonly ip: string;
  readonly userAgent: string;
  /** Present under an adapter. */
  readonly native: Native | undefined;
}

/** What `recognize` may be told of a request besides its method and URL. */
export interface RequestDetails {
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
  readonly ip?: string;
  readonly protocol?: string;
}
