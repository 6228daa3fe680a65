import express from "express";
import Fastify from "fastify";
import Koa from "koa";
import { draw, HttpError, redirect } from "turnout";
import onExpress from "turnout/express";
import onFastify from "turnout/fastify";
import onFetch from "turnout/fetch";
import onKoa from "turnout/koa";
import onNode from "turnout/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { MODES } from "../fastify/support.js";
import { bridge } from "../support/fetch-bridge.js";
import { listen } from "../support/http.js";

const SECRET = "hunter2";
const FAULTS = ["bad_response", "bad_header", "bad_result", "unfit_value", "thrown_text"];

const routes = draw((r) => {
  r.get("bad_response", () => ({ [SECRET]: 1 }), { schema: { response: z.strictObject({}) } });
  r.get("bad_header", (c) => c.json({}, { headers: { "x-token": `${SECRET}\n` } }));
  r.get(
    "bad_result",
    redirect(() => [SECRET]),
  );
  r.get("unfit_value", (c) => c.paths.photo(SECRET));
  r.get("thrown_text", () => Promise.reject(SECRET));
  r.get("photos/:id", () => "", { as: "photo", constraints: { id: /\d+/ } });
  r.get("closed", () => Promise.reject(new HttpError(503, "Back at noon")));
});

async function inFastify(log, exposeRoutes, errorHandler = undefined) {
  const app = Fastify({ logger: { level: "error", stream: { write: log } } });
  if (errorHandler) app.setErrorHandler(errorHandler);
  await app.register(onFastify, { routes, exposeRoutes }).ready();
  return app.routing;
}

function loggerFor(log) {
  const logger = { info() {}, warn() {}, error: ({ err }) => log(err.message), child: () => logger };
  return logger;
}

function rethrow(error) {
  throw error;
}

const DEFAULT_HANDLERS = {
  Fastify: (log) => inFastify(log, false),
  "Fastify with exposeRoutes": (log) => inFastify(log, true),
  "Fastify, after a handler that sends the error on": (log) => inFastify(log, false, (e, _, reply) => reply.send(e)),
  "Fastify, after a handler that throws it again": (log) => inFastify(log, true, rethrow),
  "Express in production": (log) => {
    vi.spyOn(console, "error").mockImplementation(log);
    onTestFinished(() => vi.restoreAllMocks());
    return express().set("env", "production").use(onExpress(routes));
  },
  Koa: (log) =>
    new Koa()
      .use(onKoa(routes))
      .on("error", (error) => log(error.message))
      .callback(),
  "node:http": (log) => onNode(routes, { logger: loggerFor(log) }),
  fetch: (log) => bridge(onFetch(routes, { logger: loggerFor(log) })),
};

it.each(Object.keys(DEFAULT_HANDLERS))("turnout's own 500s quote values only in the log on %s", async (host) => {
  const lines = [];
  const client = await listen(await DEFAULT_HANDLERS[host]((line) => lines.push(line)));
  for (const fault of FAULTS) {
    const { status, text } = await client.get(`/${fault}`);
    expect([fault, status, text]).toEqual([fault, 500, expect.not.stringContaining(SECRET)]);
    await expect.poll(() => lines.join()).toContain(SECRET);
    lines.length = 0;
  }
});

describe.each(MODES)("on Fastify with $mode", ({ exposeRoutes }) => {
  it("a hidden error keeps its code, and the app's own error keeps its message", async () => {
    const client = await listen(await inFastify(() => {}, exposeRoutes));
    expect((await client.get("/bad_header")).json).toMatchObject({
      code: "bad_header",
      message: "Internal Server Error",
    });
    expect((await client.get("/closed")).json.message).toBe("Back at noon");
  });

  it("an error handler reads the whole message, and may send another", async () => {
    const reword = (error) => Object.assign(error, { message: `Quotes it: ${error.message.includes(SECRET)}` });
    const client = await listen(await inFastify(() => {}, exposeRoutes, reword));
    expect((await client.get("/bad_header")).json.message).toBe("Quotes it: true");
  });
});
