// The mixed app on each host's own router, written as that host's users would, with and without the locale.
import type { RequestListener } from "node:http";
import { bodyParser } from "@koa/bodyparser";
import Router from "@koa/router";
import express from "express";
import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import { Hono, type MiddlewareHandler } from "hono";
import Koa from "koa";
import { jsonSchema } from "../own-apps.js";
import { TOKEN } from "../work.js";
import {
  coercedPage,
  fields,
  findRecord,
  LOCALES,
  listOf,
  page,
  RESOURCES,
  type ResourceRoute,
  record,
  routesOf,
} from "./work.js";

type Params = Record<string, string>;

const ROUTES = RESOURCES.flatMap(routesOf);
const idOf = (params: Params): string | undefined => params.comment_id ?? params.id;
const store = (body: unknown): object => record.parse({ id: 1, ...fields.parse(body) });
const list = ({ link }: ResourceRoute, params: Params, number: number): object =>
  listOf(number, (id) => link(params, id));

function stepsOf<Step>({ isGuarded, loadsRecord }: ResourceRoute, guard: Step, load: Step): Step[] {
  return [...(isGuarded ? [guard] : []), ...(loadsRecord ? [load] : [])];
}

async function inFastify(): Promise<RequestListener> {
  type Parts = { Params: Params; Querystring: { page: number }; Body: object };
  type Request = FastifyRequest<Parts> & { record?: unknown };
  type Hook = (request: Request, reply: FastifyReply, done: () => void) => void;
  const guard: Hook = ({ headers }, reply, done) =>
    headers.authorization === TOKEN ? done() : void reply.code(401).send();
  const load: Hook = (request, reply, done) => {
    request.record = findRecord(idOf(request.params));
    return request.record ? done() : reply.callNotFound();
  };
  const schemas = {
    index: { querystring: jsonSchema(page) },
    create: { body: jsonSchema(fields), response: { 201: jsonSchema(record) } },
    show: { response: { 200: jsonSchema(record) } },
    other: {},
  };
  async function plugin(app: FastifyInstance): Promise<void> {
    for (const route of ROUTES) {
      const handlers = {
        index: ({ params, query }: Request) => list(route, params, query.page),
        create: ({ body }: Request, reply: FastifyReply) => void reply.code(201).send({ id: 1, ...(body as object) }),
        show: (request: Request) => request.record,
        other: () => "other",
      };
      const options = { schema: schemas[route.action], onRequest: stepsOf(route, guard, load) };
      app[route.method]<Parts>(route.path, options, handlers[route.action]);
    }
  }
  const app = Fastify().decorateRequest("record", null);
  await app
    .register(plugin)
    .register(plugin, { prefix: `/:locale(^(?:${LOCALES.join("|")})$)` })
    .ready();
  return app.routing;
}

/** With a router for each resource, so that a request scans only that resource's routes. */
function inExpress(): RequestListener {
  type Handler = express.RequestHandler<Params>;
  const guard: Handler = (req, res, next) => (req.headers.authorization === TOKEN ? next() : void res.sendStatus(401));
  const load: Handler = (req, res, next) => {
    res.locals.record = findRecord(idOf(req.params));
    return res.locals.record ? next() : void res.sendStatus(404);
  };
  const resources = express.Router({ mergeParams: true });
  for (const name of RESOURCES) {
    const router = express.Router({ mergeParams: true });
    for (const route of routesOf(name)) {
      const handlers: Record<ResourceRoute["action"], Handler[]> = {
        index: [(req, res) => void res.json(list(route, req.params, coercedPage.parse(req.query).page))],
        create: [express.json(), (req, res) => void res.status(201).json(store(req.body))],
        show: [(_, res) => void res.json(record.parse(res.locals.record))],
        other: [(_, res) => void res.send("other")],
      };
      const path = route.path.slice(`/${name}s`.length) || "/";
      router[route.method](path, ...stepsOf(route, guard, load), ...handlers[route.action]);
    }
    resources.use(`/${name}s`, router);
  }
  const inLocale: Handler = (req, res, next) =>
    LOCALES.includes(req.params.locale ?? "") ? resources(req, res, next) : next();
  return express().set("etag", false).use("/:locale", inLocale).use(resources);
}

function inKoa(): RequestListener {
  const guard: Koa.Middleware = (ctx, next) => (ctx.headers.authorization === TOKEN ? next() : ctx.throw(401));
  const load: Koa.Middleware = (ctx, next) => {
    ctx.state.record = findRecord(idOf(ctx.params));
    return ctx.state.record ? next() : ctx.throw(404);
  };
  const answer =
    (build: (ctx: Koa.Context) => unknown, status = 200): Koa.Middleware =>
    (ctx) => {
      ctx.status = status;
      ctx.body = build(ctx);
    };
  const router = new Router();
  router.param("locale", (locale, ctx, next) => (!locale || LOCALES.includes(locale) ? next() : ctx.throw(404)));
  for (const route of ROUTES) {
    const handlers = {
      index: [answer((ctx) => list(route, ctx.params, coercedPage.parse(ctx.query).page))],
      create: [bodyParser(), answer((ctx) => store(ctx.request.body), 201)],
      show: [answer((ctx) => record.parse(ctx.state.record))],
      other: [answer(() => "other")],
    };
    router[route.method](`{/:locale}${route.path}`, ...stepsOf(route, guard, load), ...handlers[route.action]);
  }
  return new Koa().use(router.routes()).callback();
}

export const MIXED_APPS = { fastify: inFastify, express: inExpress, koa: inKoa };

export function mixedHonoApp(): (request: Request) => Response | Promise<Response> {
  const guard: MiddlewareHandler = async (c, next) =>
    c.req.header("authorization") === TOKEN ? next() : c.text("", 401);
  const load: MiddlewareHandler = async (c, next) => {
    c.set("record", findRecord(idOf(c.req.param())));
    return c.get("record") ? next() : c.notFound();
  };
  const resources = new Hono();
  for (const route of ROUTES) {
    const handlers: Record<ResourceRoute["action"], MiddlewareHandler> = {
      index: async (c) => c.json(list(route, c.req.param(), coercedPage.parse(c.req.query()).page)),
      create: async (c) => c.json(store(await c.req.json()), 201),
      show: async (c) => c.json(record.parse(c.get("record"))),
      other: async (c) => c.text("other"),
    };
    for (const handler of [...stepsOf(route, guard, load), handlers[route.action]])
      resources.on(route.method.toUpperCase(), route.path, handler);
  }
  return new Hono().route("/", resources).route(`/:locale{(?:${LOCALES.join("|")})}`, resources).fetch;
}
