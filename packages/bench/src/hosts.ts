import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { createServer as createTlsServer, type ServerOptions } from "node:https";
import type { AddressInfo, Server } from "node:net";
import express from "express";
import Fastify, { type FastifyInstance } from "fastify";
import Koa from "koa";
import type { Controllers, RouteSet } from "turnout";
import onExpress from "turnout/express";
import onFastify, { type Options as FastifyOptions } from "turnout/fastify";
import onKoa from "turnout/koa";
import onNode from "turnout/node";
import { TLS_SERVER } from "../../../test/support/tls.js";

interface Options {
  readonly controllers?: Controllers;
}

async function inFastify(options: FastifyOptions, app: FastifyInstance = Fastify()): Promise<RequestListener> {
  await app.register(onFastify, options).ready();
  return app.routing;
}

/** Each host with turnout and nothing else, and with its logs off. */
export const WITH_TURNOUT = {
  fastify: (routes: RouteSet, options?: Options): Promise<RequestListener> =>
    inFastify({ routes, ...options, exposeRoutes: false }),
  exposeRoutes: (routes: RouteSet, options?: Options, app?: FastifyInstance): Promise<RequestListener> =>
    inFastify({ routes, ...options, exposeRoutes: true }, app),
  noBatch: (routes: RouteSet, options?: Options): Promise<RequestListener> =>
    inFastify({ routes, ...options, batch: false }),
  express: (routes: RouteSet, options?: Options): RequestListener =>
    express()
      .set("env", "test")
      .set("etag", false)
      .use(onExpress(routes, { ...options, logger: false })),
  koa(routes: RouteSet, options?: Options): RequestListener {
    const app = new Koa().use(onKoa(routes, { ...options, logger: false }));
    app.silent = true;
    return app.callback();
  },
  node: (routes: RouteSet, options?: Options): RequestListener =>
    onNode(routes, { ...options, logger: false, methodNotAllowed: false }),
};

export type HostName = keyof typeof WITH_TURNOUT;

/** `http2` is cleartext HTTP/2. */
export type Transport = "http" | "tls" | "http2";

const SERVERS: Record<Transport, (listener: RequestListener) => Server> = {
  http: (listener) => createServer({ maxHeaderSize: 64 * 1024 }, listener),
  tls: (listener) => createTlsServer(TLS_SERVER as ServerOptions, listener),
  http2: (listener) => createHttp2Server(listener as never),
};

export async function listen(
  listener: RequestListener,
  transport: Transport = "http",
): Promise<{ server: Server; port: number }> {
  const server = SERVERS[transport](listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: (server.address() as AddressInfo).port };
}
