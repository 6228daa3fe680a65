import type { RequestListener } from "node:http";
import Router from "@koa/router";
import express from "express";
import Fastify from "fastify";
import Koa from "koa";
import { draw } from "turnout";
import { listen, WITH_TURNOUT } from "../hosts.js";
import { loadTable } from "../tables.js";
import { answerWith } from "../workers.js";

const table = (await loadTable("github")).map(({ method, path }, index) => ({
  verb: method.toLowerCase() as "get",
  path,
  index,
}));

/** Every server answers with the route's index and its params. */
const WITH_OWN_ROUTER = {
  async fastify(): Promise<RequestListener> {
    const app = Fastify();
    for (const { verb, path, index } of table) app[verb](path, ({ params }) => ({ index, params }));
    await app.ready();
    return app.routing;
  },
  express(): RequestListener {
    const app = express().set("etag", false);
    for (const { verb, path, index } of table) app[verb](path, ({ params }, res) => void res.json({ index, params }));
    return app;
  },
  koa(): RequestListener {
    const router = new Router();
    for (const { verb, path, index } of table) {
      router[verb](path, (ctx) => {
        ctx.body = { index, params: ctx.params };
      });
    }
    return new Koa().use(router.routes()).callback();
  },
};

function withTurnout(host: keyof typeof WITH_OWN_ROUTER): RequestListener | Promise<RequestListener> {
  const routes = draw((r) => {
    for (const { verb, path, index } of table) r[verb](path, ({ params }) => ({ index, params }));
  });
  return WITH_TURNOUT[host](routes);
}

const host = process.argv[2] as keyof typeof WITH_OWN_ROUTER;
const { port } = await listen(await (process.argv[3] === "turnout" ? withTurnout(host) : WITH_OWN_ROUTER[host]()));
answerWith(() => port);
