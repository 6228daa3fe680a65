import formbody from "@fastify/formbody";
import { bodyParser } from "@koa/bodyparser";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import Koa3 from "koa";
import koaMount from "koa-mount";
import Koa2 from "koa2";
import { pino } from "pino";
import { draw } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onFetch from "turnout/fetch";
import onKoa from "turnout/koa";
import onNode from "turnout/node";
import { TestRunner } from "vitest";
import { chooseHosts } from "./breadth.js";
import { bridge } from "./fetch-bridge.js";
import { listen, readText } from "./http.js";
import { listenHttp2 } from "./http2.js";

/*
 * Each host is built alike: an optional path guard, optional body parsers, one registration of turnout per
 * entry, and an error handler that records the error and answers with its status and message.
 */

const statusOf = (error) => error.status ?? error.statusCode ?? 500;
const isGuarded = (guard, url) => guard !== undefined && (url === guard || url.startsWith(`${guard}/`));

async function fastifyHost({ entries, guard, parsesBodies, trustProxy, errors, logStream, http2, exposeRoutes }) {
  const app = Fastify({ http2, trustProxy, logger: { stream: logStream } });
  // Fastify routes only the verbs that it has been told of, and `via: "all"` names none.
  app.addHttpMethod("PROPFIND", { hasBody: true });
  if (parsesBodies) await app.register(formbody);
  app.addHook("onRequest", async (request, reply) =>
    isGuarded(guard, request.url) ? reply.code(401).send("guarded") : undefined,
  );
  app.setErrorHandler((error, _request, reply) => {
    errors.push(error);
    reply.code(statusOf(error)).type("text/plain").send(error.message);
  });
  for (const { routes, prefix, options } of entries)
    await app.register(onFastify, { routes, prefix, exposeRoutes, ...options });
  await app.ready();
  return app.routing;
}

function expressHost(express) {
  return ({ entries, guard, parsesBodies, trustProxy, errors, logger }) => {
    const app = express().set("trust proxy", trustProxy).set("env", "test");
    app.use((req, res, next) => (isGuarded(guard, req.url) ? res.status(401).send("guarded") : next()));
    if (parsesBodies) app.use(express.json(), express.urlencoded({ extended: true }));
    for (const { routes, prefix = "/", options } of entries) app.use(prefix, onExpress(routes, { logger, ...options }));
    return app.use((error, _req, res, next) => {
      errors.push(error);
      return res.headersSent ? next(error) : res.status(statusOf(error)).type("text").send(error.message);
    });
  };
}

function koaHost(Koa) {
  return ({ entries, guard, parsesBodies, trustProxy, errors, logger }) => {
    const app = new Koa({ proxy: trustProxy });
    app.silent = true;
    app.use(async (ctx, next) => {
      try {
        if (isGuarded(guard, ctx.url)) Object.assign(ctx, { status: 401, body: "guarded" });
        else await next();
      } catch (error) {
        errors.push(error);
        Object.assign(ctx, { status: statusOf(error), body: error.message });
      }
    });
    if (parsesBodies) app.use(bodyParser());
    for (const { routes, prefix = "/", options } of entries)
      app.use(koaMount(prefix, onKoa(routes, { logger, ...options })));
    return app.callback();
  };
}

/** The hosts that answer errors themselves show them only to the logger. */
function spyOn(logger, errors) {
  const record = (level) => (fields, message) =>
    message === "request failed" ? errors.push(fields.err) : logger[level](fields, message);
  return { info: record("info"), warn: record("warn"), error: record("error"), child: logger.child.bind(logger) };
}

/** Skips the running test, with its reason. */
export const skipIf = (condition, reason) => TestRunner.getCurrentTest().context.skip(condition, reason);
export const needsNode = (adapter) => skipIf(adapter === "fetch", "a fetch handler has no req and res of Node's");

function fetchHost({ entries: [{ routes, prefix, options }, other], guard, parsesBodies, trustProxy, errors, logger }) {
  skipIf(Boolean(other || parsesBodies || trustProxy), "no host stands around a fetch handler");
  let served = null;
  try {
    served = bridge(onFetch(routes, { logger: spyOn(logger, errors), methodNotAllowed: false, prefix, ...options }));
  } catch (error) {
    skipIf(error.message.includes("needs Node's own"), "a fetch handler runs no Node app or native step");
    throw error;
  }
  return (req, res) => (isGuarded(guard, req.url) ? res.writeHead(401).end("guarded") : served(req, res));
}

function nodeHost({ entries: [{ routes, prefix, options }], guard, parsesBodies, trustProxy, errors, logger }) {
  const listener = onNode(routes, { logger: spyOn(logger, errors), methodNotAllowed: false, trustProxy, ...options });
  // node:http has no prefixes, so an outer turnout supplies one.
  const served = prefix
    ? onNode(
        draw((r) => r.mount(listener, prefix)),
        { logger: false },
      )
    : listener;
  return async (req, res) => {
    if (isGuarded(guard, req.url)) return res.writeHead(401).end("guarded");
    if (parsesBodies && req.method === "POST") {
      const text = await readText(req);
      req.body = req.headers["content-type"].includes("json")
        ? JSON.parse(text || "{}")
        : Object.fromEntries(new URLSearchParams(text));
    }
    served(req, res);
  };
}

function host(name, adapter, build, { http2 = false } = {}) {
  async function serve(block, { options, prefix, also = [], trustProxy = false, around, ...setup } = {}) {
    const routes = typeof block === "function" ? draw(block) : block;
    const errors = [];
    const logs = [];
    const logStream = { write: (line) => logs.push(JSON.parse(line)) };
    const entries = [{ routes, prefix, options }, ...also];
    const listener = await build({
      ...setup,
      http2,
      entries,
      trustProxy,
      errors,
      logStream,
      logger: pino({}, logStream),
    });
    return { ...(await (http2 ? listenHttp2 : listen)(around?.(listener) ?? listener)), errors, logs };
  }
  return { name, adapter, http2, serve };
}

export const HOSTS = chooseHosts([
  host("Fastify 5", "fastify", fastifyHost),
  host("Fastify 5 with exposeRoutes", "fastify", (setup) => fastifyHost({ ...setup, exposeRoutes: true })),
  host("Express 4", "express", expressHost(express4)),
  host("Express 5", "express", expressHost(express5)),
  host("Koa 2", "koa", koaHost(Koa2)),
  host("Koa 3", "koa", koaHost(Koa3)),
  host("node:http", "node", nodeHost),
  host("Fastify 5 over HTTP/2", "fastify", fastifyHost, { http2: true }),
  host("Koa 3 over HTTP/2", "koa", koaHost(Koa3), { http2: true }),
  host("node:http2", "node", nodeHost, { http2: true }),
  host("fetch", "fetch", fetchHost),
]);

export const echoParams = (c) => c.params;
export const echoBody = async (c) => ({ body: await c.body() });
