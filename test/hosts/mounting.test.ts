import { once } from "node:events";
import { PassThrough } from "node:stream";
import express5 from "express";
import express4 from "express4";
import Fastify from "fastify";
import { Hono } from "hono";
import Koa3 from "koa";
import Koa2 from "koa2";
import { draw, pass, redirect } from "turnout";
import { describe, expect, it } from "vitest";
import { createFolder } from "../support/folder.js";
import { echoParams, HOSTS } from "../support/hosts.js";
import { read, readText } from "../support/http.js";

/*
 * Every app does the same in its own way. GET …/where tells its URL and the query value q, POST /body
 * answers with the body as text, and POST /pipe streams the body back.
 */

function listener(req, res, next) {
  const { pathname, searchParams } = new URL(req.url, "http://app.test");
  if (pathname.endsWith("/where")) res.end(JSON.stringify([req.url, searchParams.get("q")]));
  else if (pathname === "/body") readText(req).then((text) => res.end(text));
  else if (pathname === "/pipe") req.pipe(res);
  else next();
}

function withExpressRoutes(app, express) {
  app.get(/\/where$/, (req, res) => res.json([req.url, req.query.q]));
  app.post("/body", express.json(), express.text(), (req, res) => res.send(req.body));
  return app.post("/pipe", (req, res) => req.pipe(res));
}

function koaApp(Koa) {
  return new Koa().use(async (ctx) => {
    if (ctx.path.endsWith("/where")) ctx.body = [ctx.url, ctx.query.q];
    else if (ctx.path === "/body") ctx.body = await readText(ctx.req);
    else if (ctx.path === "/pipe") ctx.body = ctx.req.pipe(new PassThrough());
  });
}

function fastifyApp() {
  const app = Fastify();
  app.addContentTypeParser("application/octet-stream", (_, payload, done) => done(null, payload));
  for (const path of ["/where", "/whole/where"]) app.get(path, (request) => [request.url, request.query.q]);
  app.post("/body", (request) => request.body);
  return app.post("/pipe", (request) => request.body.pipe(new PassThrough()));
}

function honoApp() {
  const where = (c) => c.json([c.req.url.replace(/^\w+:\/\/[^/]+/, ""), c.req.query("q")]);
  const app = new Hono().get("/where", where).get("/whole/where", where);
  return app.post("/body", async (c) => c.text(await c.req.text())).post("/pipe", (c) => new Response(c.req.raw.body));
}

function routeSet() {
  return draw((r) => {
    r.get("(/whole)/where", (c) => [c.url.slice(c.paths.body().length - "/body".length), c.query.q]);
    r.post("body", (c) => c.body());
    r.post("pipe", (c) => c.native.req?.pipe(new PassThrough()) ?? c.native.request.body);
  });
}

const APPS = [
  { kind: "a route set", create: routeSet, fallsThrough: true, takesParsed: true },
  {
    kind: "an Express 4 app",
    create: () => withExpressRoutes(express4(), express4),
    fallsThrough: true,
    takesParsed: true,
  },
  {
    kind: "an Express 5 app",
    create: () => withExpressRoutes(express5(), express5),
    fallsThrough: true,
    takesParsed: true,
  },
  {
    kind: "an Express 4 router",
    create: () => withExpressRoutes(express4.Router(), express4),
    fallsThrough: true,
    takesParsed: true,
  },
  {
    kind: "an Express 5 router",
    create: () => withExpressRoutes(express5.Router(), express5),
    fallsThrough: true,
    takesParsed: true,
  },
  { kind: "connect middleware", create: () => listener, fallsThrough: true },
  { kind: "a Node listener", create: () => (req, res) => listener(req, res, () => res.writeHead(404).end()) },
  { kind: "a Koa 2 app", create: () => koaApp(Koa2) },
  { kind: "a Koa 3 app", create: () => koaApp(Koa3) },
  { kind: "a Fastify instance", create: fastifyApp },
  { kind: "a Hono app", create: honoApp },
];

describe.each(HOSTS)("under $name", ({ serve, adapter }) => {
  describe.each(APPS)("$kind", ({ create, fallsThrough, takesParsed }) => {
    it("sees its own URL: nested, under params and constraints, and as a target", async () => {
      const mounted = create();
      const app = await serve((r) => {
        r.mount(mounted, "app");
        r.mount(
          draw((r) => r.mount(mounted, "inner")),
          "outer",
        );
        r.mount(mounted, { at: "t/:tenant", constraints: { tenant: /\d+/, userAgent: "friend" } });
        r.get("whole/*rest", mounted);
      });
      for (const prefix of ["/app", "/outer/inner", "/t/7"]) {
        expect(await app.get(`${prefix}/where?q=1`, { "user-agent": "friend" }), prefix).toMatchObject({
          status: 200,
          json: ["/where?q=1", "1"],
        });
      }
      expect((await app.get("/whole/where?q=1")).json).toEqual(["/whole/where?q=1", "1"]);
      for (const path of ["/t/7/where", "/app-v2/where", "/app.json"])
        expect((await app.get(path)).status, path).toBe(404);
    });

    it(fallsThrough ? "lets later routes try on a miss" : "answers its own 404", async () => {
      const app = await serve((r) => {
        r.mount(create(), "app");
        r.get("*rest", (c) => [c.url, c.params.rest, c.ip]);
      });
      const response = await app.get("/app/nowhere?q=1");
      expect(response.status === 200 ? response.json : response.status).toEqual(
        fallsThrough ? ["/app/nowhere?q=1", "app/nowhere", "127.0.0.1"] : 404,
      );
    });

    it("gets the body whole, also after middleware has read it, and keeps that middleware's headers", async () => {
      const peek = async (c, next) => {
        c.header("x-length", (await c.body()).length);
        return next();
      };
      const app = await serve((r) => {
        r.mount(create(), "app");
        r.mount(create(), { at: "peeked", use: [peek] });
      });
      const text = "é".repeat(40_000);
      expect((await app.post("/app/body", text, "text/plain")).text).toBe(text);
      expect(await app.post("/peeked/body", text, "text/plain")).toMatchObject({
        text,
        headers: { "x-length": "40000" },
      });
    });

    it("streams both ways", async () => {
      const app = await serve((r) => r.mount(create(), "app"));
      const request = app.open("POST", "/app/pipe", { "content-type": "application/octet-stream" });
      request.write("first,");
      const [response] = await once(request, "response");
      await once(response, "readable");
      request.end("second");
      expect((await read(response)).text).toBe("first,second");
    });

    it("gets a body that the host has parsed, or the developer gets the cause and the mend", async () => {
      const app = await serve((r) => r.mount(create(), "app"), { parsesBodies: true });
      const response = await app.post("/app/body", '{"a":1}');
      if (takesParsed || adapter === "fastify") {
        expect(response.json).toEqual({ a: 1 });
      } else {
        expect(response.status).toBe(500);
        expect(app.errors[0].message).toMatch(/already consumed it\. Register turnout before that parser/);
      }
      expect((await app.post("/app/body", "")).status).toBeLessThan(500);
      expect((await app.get("/app/where?q=1")).status).toBe(200);
    });
  });

  it("tells a Node-style app its base and the URL as sent", async () => {
    const app = await serve((r) =>
      r.mount((req, res) => res.end(JSON.stringify([req.baseUrl, req.url, req.originalUrl, req.params])), "t/:tenant"),
    );
    expect((await app.get("/t/caf%c3%a9/a/?x")).json).toEqual([
      "/t/caf%c3%a9",
      "/a/?x",
      "/t/caf%c3%a9/a/?x",
      { tenant: "café" },
    ]);
  });

  it("lets a static-file app tell /docs from /docs/", async () => {
    const app = await serve((r) => r.mount(express5.static(createFolder({ "index.html": "manual" })), "docs"));
    expect((await app.get("/docs")).headers.location).toBe("/docs/");
    expect((await app.get("/docs/")).text).toBe("manual");
  });

  it("gives a route set that is mounted twice each its own base, and leaves it unchanged", async () => {
    const child = draw((r) => {
      r.get("photos/:id", (c) => [c.paths.photo(2), c.params.shop], { as: "photo" });
      r.get("old", redirect("/photos/1"));
      r.get("older", redirect({ path: "/photos/1" }));
    });
    const app = await serve((r) => {
      r.mount(child, "a");
      r.mount(child, "shops/:shop");
    });
    expect((await app.get("/a/photos/1")).json).toEqual(["/a/photos/2", null]);
    expect((await app.get("/shops/east/photos/1")).json).toEqual(["/shops/east/photos/2", "east"]);
    expect([(await app.get("/a/old")).headers.location, (await app.get("/a/older?x")).headers.location]).toEqual([
      "/a/photos/1",
      "/a/photos/1?x",
    ]);
    expect(child.paths.photo(2)).toBe("/photos/2");
  });

  it("answers HEAD from a GET route above a mount at /", async () => {
    const app = await serve((r) => {
      r.get("a", (c) => c.text("", 201));
      r.mount((_req, res) => res.end(), "/");
    });
    expect((await app.send("HEAD", "/a")).status).toBe(201);
  });

  it("takes back what an app changed before it called next()", async () => {
    const meddler = express5().use((_req, res, next) => {
      res.status(500).set("x-meddled", "1");
      next();
    });
    const app = await serve((r) => {
      r.mount(meddler, ":any");
      r.get(":id", echoParams);
    });
    const response = await app.get("/7");
    expect([response.status, response.headers["x-meddled"], response.json]).toEqual([200, undefined, { id: "7" }]);
  });

  it("goes on to the outer routes when a mounted set's route passes", async () => {
    const app = await serve((r) => {
      r.mount(
        draw((r) => r.get("a", () => pass)),
        "inner",
      );
      r.get("*rest", echoParams);
    });
    expect((await app.get("/inner/a")).json).toEqual({ rest: "inner/a" });
  });

  it("gives the body to a mounted app after a route has passed", async () => {
    const app = await serve((r) => {
      r.post("body", async (c) => (await c.body()) && pass);
      r.mount(listener, "/");
    });
    expect((await app.post("/body", '{ "a": 1 }')).text).toBe('{ "a": 1 }');
  });

  it("sends a mounted app's errors to the host's handling", async () => {
    const app = await serve((r) => {
      r.mount((_req, _res, next) => next(new Error("passed on")), "a");
      r.mount(async (_req, _res) => Promise.reject(new Error("rejected")), "b");
      r.mount({ fetch: () => Promise.reject(new Error("fetched")) }, "c");
    });
    for (const path of ["/a", "/b", "/c"]) expect((await app.get(path)).status).toBe(500);
    expect(app.errors.map(({ message }) => message)).toEqual(["passed on", "rejected", "fetched"]);
  });
});
