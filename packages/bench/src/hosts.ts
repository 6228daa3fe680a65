import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import type { AddressInfo, Server } from "node:net";
import express from "express";
import Fastify, { type FastifyInstance } from "fastify";
import Koa from "koa";
import type { RouteSet } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onKoa from "turnout/koa";
import onNode from "turnout/node";

async function inFastify(
  routes: RouteSet,
  exposeRoutes: boolean,
  app: FastifyInstance = Fastify(),
): Promise<RequestListener> {
  await app.register(onFastify, { routes, exposeRoutes }).ready();
  return app.routing;
}

/** Each host with turnout and nothing else, and with its logs off. */
export const WITH_TURNOUT = {
  fastify: (routes: RouteSet): Promise<RequestListener> => inFastify(routes, false),
  exposeRoutes: (routes: RouteSet, app?: FastifyInstance): Promise<RequestListener> => inFastify(routes, true, app),
  express: (routes: RouteSet): RequestListener =>
    express()
      .set("env", "test")
      .set("etag", false)
      .use(onExpress(routes, { logger: false })),
  koa(routes: RouteSet): RequestListener {
    const app = new Koa().use(onKoa(routes, { logger: false }));
    app.silent = true;
    return app.callback();
  },
  node: (routes: RouteSet): RequestListener => onNode(routes, { logger: false, methodNotAllowed: false }),
};

export type HostName = keyof typeof WITH_TURNOUT;

export async function listen(listener: RequestListener, http2 = false): Promise<{ server: Server; port: number }> {
  const server = http2 ? createHttp2Server(listener as never) : createServer({ maxHeaderSize: 64 * 1024 }, listener);
  server.listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: (server.address() as AddressInfo).port };
}
