// The same app on each host's own router, written as that host's users would.
import type { RequestListener } from "node:http";
import { bodyParser } from "@koa/bodyparser";
import Router from "@koa/router";
import express from "express";
import Fastify, { type FastifyInstance } from "fastify";
import { Hono } from "hono";
import Koa from "koa";
import { z } from "zod";
import { album, coercedSearch, linkedRows, OTHER_PATHS, search, storedAlbum, TOKEN } from "./work.js";

export const jsonSchema = (schema: z.ZodType): object => z.toJSONSchema(schema, { target: "draft-7" });
const store = (body: unknown): object => storedAlbum.parse({ id: 1, ...album.parse(body) });

export const OWN_APPS = {
  /** Each request waits for the end of the event loop's turn, which is all that turnout's batch does. */
  waitingFastify(): Promise<RequestListener> {
    return OWN_APPS.fastify(Fastify().addHook("onRequest", (_request, _reply, done) => void setImmediate(done)));
  },

  async fastify(app: FastifyInstance = Fastify()): Promise<RequestListener> {
    for (const path of OTHER_PATHS) app.get(path, () => "other");
    app.get("/albums", linkedRows);
    const schema = { body: jsonSchema(album), response: { 201: jsonSchema(storedAlbum) } };
    app.post<{ Body: z.infer<typeof album> }>("/albums", { schema }, async (request, reply) => {
      reply.code(201);
      return { id: 1, ...request.body };
    });
    app.get<{ Params: { id: string } }>("/albums/:id", ({ params }) => ({ id: params.id }));
    app.get<{ Params: { id: string } }>(
      "/admin/albums/:id",
      {
        onRequest: ({ headers }, reply, done) =>
          headers.authorization === TOKEN ? done() : void reply.code(401).send(),
      },
      ({ params }) => ({ id: params.id }),
    );
    app.get("/search", { schema: { querystring: jsonSchema(search) } }, ({ query }) => query);
    await app.ready();
    return app.routing;
  },

  express(): RequestListener {
    const app = express().set("etag", false);
    for (const path of OTHER_PATHS) app.get(path, (_, res) => void res.send("other"));
    app.get("/albums", (_, res) => void res.json(linkedRows()));
    app.post("/albums", express.json(), (req, res) => void res.status(201).json(store(req.body)));
    app.get("/albums/:id", (req, res) => void res.json({ id: req.params.id }));
    app.get(
      "/admin/albums/:id",
      (req, res, next) => (req.headers.authorization === TOKEN ? next() : void res.sendStatus(401)),
      (req, res) => void res.json({ id: req.params.id }),
    );
    app.get("/search", (req, res) => void res.json(coercedSearch.parse(req.query)));
    return app;
  },

  koa(): RequestListener {
    const router = new Router();
    const answer = (ctx: Koa.Context, body: unknown): void => {
      ctx.body = body;
    };
    for (const path of OTHER_PATHS) router.get(path, (ctx) => answer(ctx, "other"));
    router.get("/albums", (ctx) => answer(ctx, linkedRows()));
    router.post("/albums", bodyParser(), (ctx) => {
      ctx.status = 201;
      answer(ctx, store(ctx.request.body));
    });
    router.get("/albums/:id", (ctx) => answer(ctx, { id: ctx.params.id }));
    router.get(
      "/admin/albums/:id",
      (ctx, next) => (ctx.headers.authorization === TOKEN ? next() : ctx.throw(401)),
      (ctx) => answer(ctx, { id: ctx.params.id }),
    );
    router.get("/search", (ctx) => answer(ctx, coercedSearch.parse(ctx.query)));
    return new Koa().use(router.routes()).callback();
  },
};

export function honoApp(): (request: Request) => Response | Promise<Response> {
  const app = new Hono();
  for (const path of OTHER_PATHS) app.get(path, (c) => c.text("other"));
  app.get("/albums", (c) => c.json(linkedRows()));
  app.post("/albums", async (c) => c.json(store(await c.req.json()), 201));
  app.get("/albums/:id", (c) => c.json({ id: c.req.param("id") }));
  app.get(
    "/admin/albums/:id",
    async (c, next) => (c.req.header("authorization") === TOKEN ? next() : c.text("", 401)),
    (c) => c.json({ id: c.req.param("id") }),
  );
  app.get("/search", (c) => c.json(coercedSearch.parse(c.req.query())));
  return app.fetch;
}
