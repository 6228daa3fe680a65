import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { action, type Context, draw, type Handler, type Mapper, type Middleware, pass, range, redirect } from "turnout";
import onExpress, { native as expressNative } from "turnout/express";
import onFastify, { native as fastifyNative } from "turnout/fastify";
import onKoa, { native as koaNative } from "turnout/koa";
import onNode, { native } from "turnout/node";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";

const routes = draw(() => {});

test("match needs via, from the route or from a scope", () => {
  draw((r) => {
    r.match("a", "c#a", { via: ["get", "edit"] });
    r.match("*path", { to: (c) => expectTypeOf(c.params.path).toEqualTypeOf<string>(), via: "all" });
    r.scope({ via: "post" }, (r) => r.match("hook", "c#a"));
    // @ts-expect-error no via
    r.match("a", "c#a");
    // @ts-expect-error no via
    r.match("a", { to: "c#a" });
  });
});

test("handlers, middleware and route functions written elsewhere fit anywhere", () => {
  const loose: Handler = (c) => c.params.id.length;
  const exact = (c: Context<{ id: string }>) => (c.params.id ? c.json({}) : pass);
  const guard: Middleware = (c, next) => (c.headers.cookie ? next() : c.redirect("/"));
  const shared = (r: Mapper): void => r.get("health", loose);
  draw((r) => {
    r.get("a(/:id)", loose, { use: [guard] });
    r.get("b/:id", exact);
    r.scope(":org", { use: [guard] }, (r) => {
      shared(r);
      r.resources("photos", shared);
    });
    r.namespace("admin", shared);
    // @ts-expect-error this route has no id
    r.get("c", exact);
  });
});

test("every kind of target, app and constraint is accepted", () => {
  draw((r) => {
    r.get(
      "a",
      redirect((params, request) => `/${params.id}${request.path}`),
    );
    r.get("b", action(class {}, "show"));
    r.get("c/:id", { call: (c) => c.params.id });
    r.get("d", express());
    r.match("e", { to: (req: IncomingMessage, res: ServerResponse) => res.end(req.url), via: "all" });
    r.get(
      "f",
      expressNative((req, res) => res.json(req.params)),
      { use: [native(express.json()), koaNative((_, next) => next())] },
    );
    r.get(
      "g",
      fastifyNative((request) => request.params),
    );
    r.get(":a/:b/:c", "c#a", {
      constraints: { a: z.uuid(), b: range(1, 2), c: (value) => value.length > 1, subdomain: ["api"] },
    });
    r.constraints(
      (request) => request.ip === "",
      (r) => r.get("h", new Hono()),
    );
    r.constraints({ matches: () => true }, () => {});
    for (const app of [routes, express(), express.Router(), new Koa(), Fastify(), new Hono()]) r.mount(app, "app");
    r.mount((req, res) => res.end(req.url), { at: "listener", as: null });
    // @ts-expect-error no such action
    r.resources("photos", { only: ["list"] });
    // @ts-expect-error no place
    r.mount(routes, {});
  });
});

test("helpers are loosely typed without the declaration file", () => {
  expectTypeOf(routes.paths.anything(1, { page: 2 })).toEqualTypeOf<string>();
  expectTypeOf(routes.url("anything", ["a"], null)).toEqualTypeOf<string>();
});

test("each adapter fits its host", () => {
  Fastify().register(onFastify, { routes, controllers: { photos: class {} }, prefix: "/v1" });
  express().use(onExpress(routes, { logger: false }));
  new Koa().use(onKoa(routes));
  createServer(onNode(routes, { trustProxy: "loopback" }));
  // @ts-expect-error only turnout/node has trustProxy
  onExpress(routes, { trustProxy: true });
});
