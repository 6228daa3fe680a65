import { gunzipSync, gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import cors from "@fastify/cors";
import serveStatic from "@fastify/static";
import express from "express";
import Fastify from "fastify";
import { draw, pass } from "turnout";
import turnout, { turnout as named, native } from "turnout/fastify";
import { native as nodeNative } from "turnout/node";
import { expect, it, vi } from "vitest";
import { createFolder } from "../support/folder.js";
import { echoBody, echoParams } from "../support/hosts.js";
import { listen } from "../support/http.js";

async function start(app, declare, options = {}) {
  await app.register(turnout, { routes: draw(declare), ...options });
  await app.ready();
  return listen(app.routing);
}

const plainApp = (_req, res) => res.end("mounted");

it("is both the default and a named export", () => {
  expect(named).toBe(turnout);
});

it("leaves native routes and the 404 handler their requests", async () => {
  const app = Fastify().get("/photos/native", () => "native");
  app.setNotFoundHandler((request, reply) => reply.code(404).send(`own 404 ${request.routeOptions.url}`));
  const client = await start(app, (r) => {
    r.get("photos/:id", echoParams);
    r.get("passed", () => pass);
  });
  const texts = await Promise.all(
    ["/photos/native", "/photos/1", "/nowhere", "/passed"].map(async (path) => (await client.get(path)).text),
  );
  expect(texts).toEqual(["native", '{"id":"1"}', "own 404 undefined", "own 404 undefined"]);
});

it("works beside @fastify/static, which also gets what routes decline", async () => {
  const app = Fastify();
  const onRequest = vi.fn(async () => {});
  app.addHook("onRequest", onRequest);
  await app.register(serveStatic, { root: createFolder({ "a.txt": "A", "b.txt": "B", "c.txt": "C", "d.txt": "D" }) });
  const client = await start(app, (r) => {
    r.get("photos", () => "photos");
    r.get("b", () => "route", { constraints: { subdomain: "api" } });
    r.get("c", () => "route", { constraints: async () => false });
    r.get("d", () => pass);
  });
  const texts = (paths) => Promise.all(paths.map(async (path) => (await client.get(path)).text));
  expect(await texts(["/photos", "/a.txt", "/b.txt"])).toEqual(["photos", "A", "B"]);
  expect(onRequest).toHaveBeenCalledTimes(3);
  expect(await texts(["/c.txt", "/d.txt"])).toEqual(["C", "D"]);
});

it("works with @fastify/cors, on mounted apps too", async () => {
  const app = Fastify();
  await app.register(cors, { origin: "http://a.test" });
  const client = await start(app, (r) => {
    r.post("a", echoParams);
    r.mount(plainApp, "app");
  });
  const headers = { origin: "http://a.test", "access-control-request-method": "POST" };
  for (const [method, path, status] of [
    ["OPTIONS", "/a", 204],
    ["POST", "/a", 200],
    ["GET", "/app", 200],
  ]) {
    expect(await client.send(method, path, { headers })).toMatchObject({
      status,
      headers: { "access-control-allow-origin": "http://a.test" },
    });
  }
});

it("works with @fastify/compress, both ways", async () => {
  const app = Fastify();
  await app.register(compress, { threshold: 1 });
  const client = await start(app, (r) => {
    r.post("a", echoBody);
    r.mount((req, res) => req.pipe(res), "app");
  });
  const headers = { "content-encoding": "gzip", "accept-encoding": "gzip" };
  expect((await client.post("/app", gzipSync("as sent"), "text/plain", headers)).bytes).toEqual(gzipSync("as sent"));
  for (const [body, type] of [
    ['{"a":"1"}', "application/json"],
    ["a=1", "application/x-www-form-urlencoded"],
  ]) {
    expect(JSON.parse(gunzipSync((await client.post("/a", gzipSync(body), type, headers)).bytes))).toEqual({
      body: { a: "1" },
    });
  }
});

it("shows every hook and log line the matched pattern", async () => {
  const logs = [];
  const seen = [];
  const app = Fastify({ logger: { stream: { write: (line) => logs.push(JSON.parse(line)) } } });
  for (const hook of ["onRequest", "preHandler", "onResponse"])
    app.addHook(hook, async (request) => void seen.push(request.routeOptions.url));
  app.addHook("preHandler", async (request) => void seen.push({ ...request.params, ...request.body }));
  app.addHook("preSerialization", async (_request, _reply, payload) => ({ data: payload }));
  const client = await start(app, (r) => r.post("photos/:id", (c) => ({ own: c.log === c.native.request.log })), {
    prefix: "/v1",
  });
  expect((await client.post("/v1/photos/1", '{"a":1}')).json).toEqual({ data: { own: true } });
  const pattern = "/v1/photos/:id(.:format)";
  await vi.waitFor(() => expect(seen).toEqual([pattern, pattern, { id: "1", a: 1 }, pattern]));
  expect(logs.map(({ msg, route }) => [msg, route])).toEqual([
    ["incoming request", pattern],
    ["request completed", pattern],
  ]);
});

it("runs preHandler hooks before a mounted app, and onResponse after it", async () => {
  const app = Fastify();
  const finished = [];
  app.addHook("preHandler", async (request, reply) => (request.headers.cookie ? undefined : reply.code(401).send()));
  app.addHook("onResponse", async (request) => void finished.push(request.url));
  const client = await start(app, (r) => r.mount(plainApp, "app"));
  expect([(await client.post("/app/x", "{}")).status, (await client.get("/app/y", { cookie: "in" })).text]).toEqual([
    401,
    "mounted",
  ]);
  await vi.waitFor(() => expect(finished).toEqual(["/app/x", "/app/y"]));
});

it("answers once under async onSend hooks", async () => {
  const app = Fastify();
  const onSend = vi.fn((_request, _reply, payload) => new Promise((resolve) => setImmediate(resolve, payload)));
  app.addHook("onSend", onSend);
  const client = await start(app, (r) => {
    r.get("result", async () => "a");
    r.get("own", async (c) => void c.native.reply.send("b"));
  });
  expect([(await client.get("/result")).text, (await client.get("/own")).text]).toEqual(["a", "b"]);
  expect(onSend).toHaveBeenCalledTimes(2);
});

it("keeps the app's own parsers and bodyLimit, and leaves native routes theirs", async () => {
  const app = Fastify({ bodyLimit: 20 }).post("/native", (request) => request.body);
  app.addContentTypeParser("application/json", { parseAs: "string" }, (_, text, done) => done(null, { own: text }));
  const client = await start(app, (r) => r.post("a", echoBody));
  expect((await client.post("/a", "{}")).json.body).toEqual({ own: "{}" });
  expect((await client.post("/a", "a".repeat(21), "text/csv")).status).toBe(413);
  expect((await client.post("/native", "a=1", "application/x-www-form-urlencoded")).status).toBe(415);
});

it("adds the verbs that routes name, and follows a prefix with params", async () => {
  const client = await start(Fastify(), (r) => r.match("dav", (c) => c.paths.dav(), { via: ["report", "edit"] }), {
    prefix: "/t/:tenant",
  });
  expect((await client.send("REPORT", "/t/caf%C3%A9/dav")).text).toBe("/t/caf%C3%A9/dav");
});

it("works with inject, into an Express app too", async () => {
  const app = Fastify();
  const inner = express().post("/x", express.json(), (req, res) => res.status(201).json(req.body));
  const routes = draw((r) => {
    r.post("a", echoBody);
    r.get("stream", () => new Response("streamed"));
    r.mount(inner, "express");
  });
  await app.register(turnout, { routes });
  expect((await app.inject({ method: "POST", url: "/a", payload: { a: 1 } })).json()).toEqual({ body: { a: 1 } });
  expect((await app.inject("/stream")).body).toBe("streamed");
  expect(await app.inject({ method: "POST", url: "/express/x", payload: { a: 1 } })).toMatchObject({
    statusCode: 201,
    body: '{"a":1}',
  });
});

it("runs Fastify's own handlers and hooks through native()", async () => {
  const asyncHook = native(async (request, reply) =>
    request.headers.cookie ? undefined : reply.code(401).send("denied"),
  );
  const doneHook = native((_request, reply, done) => done(void reply.header("x-hook", "1")));
  const client = await start(Fastify(), (r) => {
    r.get(
      "returns/:id",
      native(async (request, reply) => reply.code(201) && request.params),
      { use: [asyncHook, doneHook] },
    );
    r.get(
      "later",
      native((_request, reply) => void setImmediate(() => reply.send("later"))),
    );
  });
  expect(await client.get("/returns/1", { cookie: "in" })).toMatchObject({
    status: 201,
    json: { id: "1" },
    headers: { "x-hook": "1" },
  });
  expect([(await client.get("/returns/1")).text, (await client.get("/later")).text]).toEqual(["denied", "later"]);
});

it.each([
  ["is wrapped", (...args) => args[2](Object.assign(new Error("denied"), { statusCode: 401 }))],
  ["replies later", (_request, reply) => void setImmediate(() => reply.code(401).send())],
  ["replies and then calls done", (_request, reply, done) => done(void reply.code(401).send())],
])("stops at a native hook that %s", async (_, hook) => {
  const handler = vi.fn();
  const client = await start(Fastify(), (r) => r.get("a", handler, { use: [native(hook)] }));
  expect((await client.get("/a")).status).toBe(401);
  expect(handler).not.toHaveBeenCalled();
});

it("lets no forwarded header change the pattern that hooks see", async () => {
  const app = Fastify().addHook("onRequest", async (request, reply) => reply.send(request.routeOptions.url));
  const client = await start(app, (r) => {
    r.get("*path", echoParams, { constraints: { host: "cdn.test" } });
    r.get("admin", echoParams);
  });
  expect((await client.get("/admin", { "x-forwarded-host": "cdn.test" })).text).toBe("/admin(.:format)");
});

it("keeps the app's catch-all parser, and its own route on the bare prefix", async () => {
  const app = Fastify().post("/v1", () => "native");
  app.addContentTypeParser("*", (_request, _payload, done) => done(null, "own"));
  const client = await start(app, (r) => r.post("(:any)", echoBody), { prefix: "/v1" });
  expect([(await client.post("/v1/a", "x", "image/png")).json.body, (await client.post("/v1", "{}")).text]).toEqual([
    "own",
    "native",
  ]);
});

it("keeps hooks' cookies around Node-style middleware", async () => {
  const app = Fastify();
  app.addHook("onRequest", async (_request, reply) => void reply.header("set-cookie", "a=1"));
  app.addHook("onSend", async (_request, reply) => void reply.header("set-cookie", "b=2"));
  const client = await start(app, (r) => r.get("a", () => "", { use: [nodeNative((_req, _res, next) => next())] }));
  expect((await client.get("/a")).headers["set-cookie"]).toEqual(["a=1", "b=2"]);
});

it("says how to register it when it is called like the other adapters", () => {
  expect(() => turnout(draw(() => {}))).toThrow("app.register(turnout, { routes, controllers })");
});
