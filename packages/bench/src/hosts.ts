import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import express from "express";
import Fastify from "fastify";
import Koa from "koa";
import type { RouteSet } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onKoa from "turnout/koa";
import onNode from "turnout/node";

/** Each host with turnout and nothing else, and with its logs off. */
export const WITH_TURNOUT = {
  async fastify(routes: RouteSet): Promise<RequestListener> {
    const app = Fastify();
    await app.register(onFastify, { routes }).ready();
    return app.routing;
  },
  express: (routes: RouteSet): RequestListener =>
    express()
      .set("env", "test")
      .use(onExpress(routes, { logger: false })),
  koa(routes: RouteSet): RequestListener {
    const app = new Koa().use(onKoa(routes, { logger: false }));
    app.silent = true;
    return app.callback();
  },
  node: (routes: RouteSet): RequestListener => onNode(routes, { logger: false, methodNotAllowed: false }),
};

export type HostName = keyof typeof WITH_TURNOUT;

export async function listen(listener: RequestListener): Promise<{ server: Server; port: number }> {
  const server = createServer({ maxHeaderSize: 64 * 1024 }, listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { server, port: (server.address() as AddressInfo).port };
}
