import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import formbody from "@fastify/formbody";
import Fastify from "fastify";
import { draw, pass } from "turnout";
import turnout from "turnout/fastify";
import { describe, expect, it, vi } from "vitest";
import { listen, readText } from "../support/http.js";
import { listenHttp2 } from "../support/http2.js";
import { FORM, multipart, requireLogin, serve, textsOf } from "./support.js";

const EXPOSED = { exposeRoutes: true };
const guarded = { fastify: { onRequest: requireLogin } };
const IN = { cookie: "in" };
const say = (text) => () => text;
const tagged = (tag) => ({ fastify: { onRequest: async (_request, reply) => void reply.header("x-tag", tag) } });

describe("each route is one Fastify route", () => {
  it("spelt as Fastify spells it", async () => {
    const seen = [];
    const app = Fastify().addHook(
      "onRoute",
      ({ method, url, schema }) => void (schema.hide || seen.push(`${method} ${url}`)),
    );
    app.addHook("onRequest", async (request, reply) => void reply.header("x-url", encodeURI(request.routeOptions.url)));
    const rows = [
      ["/", "/v1", "/v1/"],
      ["(:locale)/photos/:id", "/v1/photos/:id", "/v1/de/photos/7.json"],
      ["files/*path", "/v1/files/*", "/v1/files/a/b.txt"],
      ["books/*section/:title", "/v1/books/:section/:title", "/v1/books/a/b/c"],
      ["archive(/:year)", "/v1/archive", "/v1/archive/2024"],
      ["café/:a-:b", "/v1/café/:a-:b", "/v1/caf%C3%A9/1-2/"],
      ["jobs\\:run", "/v1/jobs::run", "/v1/jobs:run.json"],
      ["long/:id", "/v1/long/:id", `/v1/long/${"a".repeat(300)}`],
    ];
    const declare = (r) => {
      for (const [pattern] of rows) r.get(pattern, say(pattern), { as: null, ...tagged("ran") });
      r.mount(
        draw((r) => r.post("cart", say("cart"))),
        "shops/:shop",
      );
    };
    const client = await serve(app, declare, { prefix: "/v1" });
    expect(seen).toEqual([...rows.map(([, url]) => `GET ${url}`), "POST /v1/shops/:shop/cart"]);
    for (const [text, url, path] of rows)
      expect(await client.get(path)).toMatchObject({ text, headers: { "x-url": encodeURI(url), "x-tag": "ran" } });
    expect(app.printRoutes({ commonPrefix: false })).toContain("photos/:id (GET)");
  });

  it("whose hooks run once, and see the request as it was sent", async () => {
    const seen = [];
    const note = async ({ id, method, url, params, query }) =>
      void seen.push([id, method, url, { ...params }, { ...query }]);
    const app = Fastify({ genReqId: (req) => req.url }).addHook("onRequest", note);
    const client = await serve(app, (r) => r.get("(:locale)/a/:id", say("a"), { fastify: { preHandler: note } }));
    const url = "/de/a/7.json?q=1";
    expect((await client.send("HEAD", url)).status).toBe(200);
    expect(seen).toEqual(Array(2).fill([url, "HEAD", url, { locale: "de", id: "7", format: "json" }, { q: "1" }]));
  });

  it("with its config, logLevel, errorHandler and schema", async () => {
    const logs = [];
    const app = Fastify({ logger: { stream: { write: (line) => logs.push(JSON.parse(line).route) } } });
    const response = { 200: { type: "object", properties: { a: { type: "number" } } } };
    const client = await serve(app, (r) => {
      r.scope({ fastify: { config: { a: 1, b: 1 }, logLevel: "warn" } }, (r) => {
        r.get("config", (c) => c.native.request.routeOptions.config, { fastify: { config: { b: 2 } } });
        r.get("fails", () => Promise.reject(new Error()), { fastify: { errorHandler: () => "handled" } });
        r.get("schema", () => ({ a: 1, secret: 2 }), {
          fastify: { schema: { response, querystring: { type: "object", required: ["q"] } } },
        });
      });
      r.get("loud", say("loud"));
    });
    expect((await client.get("/config")).json).toMatchObject({ a: 1, b: 2 });
    expect(await textsOf(client, ["/fails", "/schema?q", "/loud"])).toEqual(["handled", '{"a":1}', "loud"]);
    expect((await client.get("/schema")).status).toBe(400);
    expect(logs).toEqual(["/loud(.:format)", "/loud(.:format)"]);
  });

  it("with its own bodyLimit, smaller or larger, whether or not the body is read", async () => {
    const size = async (c) => `${JSON.stringify(await c.body()).length}`;
    const client = await serve(Fastify({ bodyLimit: 50 }), (r) => {
      r.post("small", say("unread"), { fastify: { bodyLimit: 10 } });
      r.post("large", size, { fastify: { bodyLimit: 500 } });
      r.post("usual", size);
    });
    const body = `"${"a".repeat(98)}"`;
    for (const type of ["application/json", FORM]) {
      const answers = await Promise.all(["/small", "/large", "/usual"].map((path) => client.post(path, body, type)));
      expect(answers.map(({ status }) => status)).toEqual([413, 200, 413]);
    }
    expect((await client.post("/small", [body.slice(0, 8), body.slice(8)])).status).toBe(413);
  });

  it("however many share a path, across registrations", async () => {
    const app = Fastify().get("/about", { constraints: { host: "native.test" } }, say("native"));
    const urls = new Set();
    app.addHook("onRequest", async (request) => void urls.add(request.routeOptions.url));
    for (const set of ["a", "b"]) {
      const routes = draw((r) => {
        for (let n = 0; n < 40; n++)
          r.get("about", say(`${set}${n}`), { constraints: { host: `${set}${n}.test` }, ...tagged(`${set}${n}`) });
      });
      await app.register(turnout, { routes });
    }
    const client = await listen((await app.ready()).routing);
    for (const name of ["a0", "a39", "b0", "b39"])
      expect(await client.get("/about", { host: `${name}.test` })).toMatchObject({
        text: name,
        headers: { "x-tag": name },
      });
    expect((await client.get("/about", { host: "native.test" })).text).toBe("native");
    expect([...urls]).toEqual(["/about"]);
  });

  it("only where it has options, with exposeRoutes: false", async () => {
    const url = (c) => c.native.request.routeOptions.url;
    const declare = (r) => {
      r.get("a", url, guarded);
      r.get("b", url);
    };
    const client = await serve(Fastify(), declare, { exposeRoutes: false });
    expect(await textsOf(client, ["/a", "/b"])).toEqual(["log in", "/b(.:format)"]);
    expect((await client.get("/a.json", IN)).text).toBe("/a");
  });

  it.each([
    [{ constraints: { version: "1.0.0" } }, "Use turnout's own constraints"],
    [{ websocket: true }, "turnout/websocket"],
    [{ wsHandler() {} }, "would skip its middleware"],
  ])("unless an option cannot work: %o", async (fastify, message) => {
    const declare = (r) => r.get("a", say("a"), { fastify, use: [(_c, next) => next()] });
    await expect(serve(Fastify(), declare)).rejects.toThrow(message);
  });
});

describe("beside native routes", () => {
  it("they win the URLs that they match, and no others", async () => {
    const app = Fastify();
    for (const url of ["/photos/:id", "/files/:name", "/orgs/special/login", "/same", "/*"])
      app.get(url, say("native"));
    await app.register(turnout, { routes: draw((r) => r.get("login", say("org"), tagged("1"))), prefix: "/orgs/:org" });
    const routes = draw((r) => {
      for (const path of ["photos/new", "files/*path", "same", "hosted"]) r.get(path, say(path), tagged("1"));
    });
    await app.register(turnout, { routes });
    app.get("/hosted", { constraints: { host: "a.test" } }, say("native"));
    const client = await listen((await app.ready()).routing);
    const natives = ["/photos/new", "/files/a", "/orgs/special/login", "/same", "/hosted", "/other"];
    expect(await textsOf(client, natives, { host: "a.test" })).toEqual(natives.map(say("native")));
    const others = ["/files/a/b", "/orgs/special/login.json", "/same.json", "/hosted.json"];
    expect(await textsOf(client, others, { host: "a.test" })).toEqual(["files/*path", "org", "same", "hosted"]);
  });

  it("maxParamLength holds only for them", async () => {
    const app = Fastify().get("/native/:id", say("native"));
    const long = "a".repeat(200);
    const alone = (await Fastify().get("/native/:id", say("native")).inject(`/native/${long}`)).statusCode;
    const client = await serve(app, (r) => r.get("own/:id", () => pass), EXPOSED);
    const answers = await Promise.all(
      [`/native/${long}`, `/own/${long}`, `/own/${long}/x`].map((path) => client.get(path)),
    );
    expect(answers.map(({ status }) => status)).toEqual([alone, 404, 404]);
  });

  it.each(["sync", "async"])("a custom %s constraint is asked", async (kind) => {
    const app = Fastify();
    const deriveConstraint =
      kind === "sync" ? (req) => req.headers.plan : (req, _, done) => done(null, req.headers.plan);
    app.addConstraintStrategy({ name: "plan", deriveConstraint, storage: () => new Map() });
    app.get("/photos/:id", { constraints: { plan: "pro" } }, say("native"));
    app.get("/versioned", { constraints: { version: "1.0.0" } }, say("native"));
    const client = await serve(app, (r) => {
      for (const path of ["photos/new", "versioned"]) r.get(path, say("turnout"), guarded);
    });
    expect((await client.get("/photos/new", { plan: "pro" })).text).toBe("native");
    expect((await client.get("/versioned", { "accept-version": "1.x" })).text).toBe("native");
    expect(await textsOf(client, ["/photos/new", "/versioned.json"])).toEqual(["log in", "log in"]);
    expect(await textsOf(client, ["/photos/new", "/versioned.json"], IN)).toEqual(["turnout", "turnout"]);
  });

  it.each([{ compile: true }, { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true }])(
    "with rewriteUrl and the router options %o",
    async (routerOptions) => {
      const app = Fastify({ routerOptions, rewriteUrl: (req) => req.url.replace("/old", "") });
      const client = await serve(app, (r) => {
        r.get("old/Ab/:id", () => pass);
        r.get("old/Ab/:id", ({ native: { request } }) => `${request.originalUrl} ${request.url}`, guarded);
      });
      expect((await client.get("/old/old/Ab/1.json")).text).toBe("log in");
      expect((await client.get("/old/old/Ab/1.json", IN)).text).toBe("/old/old/Ab/1.json /old/Ab/1.json");
    },
  );

  it("start-up fails where the router does not follow turnout", async () => {
    const app = Fastify();
    const { routing } = app;
    app.routing = (req, res) => routing(Object.defineProperty(req, "url", { get: () => "/%", set() {} }), res);
    await expect(serve(app, (r) => r.get("a", say("a")), EXPOSED)).rejects.toMatchObject({
      code: "unsupported_fastify",
    });
  });
});

describe.each([false, true])("a route's hooks and limits hold, over HTTP/2: %s", (http2) => {
  const start = (app, declare, options = {}) => serve(app, declare, options, http2 ? listenHttp2 : listen);

  it.each([
    ["JSON", '{"a":"é"}', "application/json"],
    ["a form that the app parses", "a=%C3%A9", FORM],
    ["multipart", ...multipart({ a: "é" })],
    ["a body that a hook inflates", gzipSync('{"a":"é"}'), "application/json", { "content-encoding": "gzip" }],
  ])("after a pass, with %s", async (_, body, type, headers = {}) => {
    const app = Fastify({ http2 });
    await app.register(formbody).register(compress);
    const first = vi.fn(async (c) => void Object.assign(c.state, await c.body()) ?? pass);
    const client = await start(app, (r) => {
      r.post(":any", first);
      r.post("a", async (c) => [c.state.a, await c.body()], guarded);
      r.post("small", say("ran"), { fastify: { bodyLimit: 5 } });
      r.mount((req, res) => req.pipe(res), { at: "app", ...tagged("app") });
    });
    expect((await client.post("/a", body, type, headers)).status).toBe(401);
    expect((await client.post("/a", body, type, { ...headers, ...IN })).json).toEqual(["é", { a: "é" }]);
    expect((await client.post("/small", body, type, headers)).status).toBe(413);
    expect(await client.post("/app", body, type, headers)).toMatchObject({
      bytes: Buffer.from(body),
      headers: { "x-tag": "app" },
    });
    expect(first).toHaveBeenCalledTimes(4);
  });

  it("for a mounted app that reads a body of unknown length", async () => {
    const got = vi.fn((text) => text);
    const client = await start(Fastify({ http2 }), (r) => {
      const fastify = { bodyLimit: 10 };
      r.mount((req, res) => readText(req).then((text) => res.end(got(text))), { at: "node", fastify });
      r.mount({ fetch: async (request) => new Response(got(await request.text())) }, { at: "fetch", fastify });
    });
    for (const path of ["/node", "/fetch"]) {
      expect((await client.post(path, ["12345", "67890"])).text).toBe("1234567890");
      expect((await client.post(path, ["12345", "67890", "!"])).status).toBe(413);
    }
    expect(got).toHaveBeenCalledTimes(2);
  });

  it("and do not reach the route after it", async () => {
    const wrap = async (_request, _reply, data) => ({ data });
    const client = await start(Fastify({ http2, bodyLimit: 20 }), (r) => {
      r.post("a", () => pass, { fastify: { preSerialization: wrap } });
      r.post("a", () => pass);
      r.post("a", (c) => c.body(), { fastify: { bodyLimit: 100 } });
    });
    const chunks = ['["', "a".repeat(30), "b".repeat(30), '"]'];
    expect((await client.post("/a", chunks)).text).toBe(chunks.join(""));
    expect((await client.post("/a", [...chunks, " ".repeat(100)])).status).toBe(413);
  });

  it("after a late constraint, without refusing another route's request", async () => {
    const onRequest = vi.fn(async () => {});
    const client = await start(Fastify({ http2 }).addHook("onRequest", onRequest), (r) => {
      r.get(":id", say("private"), { constraints: async ({ params }) => params.id === "private", ...guarded });
      r.get("public", say("public"));
      r.get(":id", say("never"), { constraints: () => false });
      r.get("last", say("last"), guarded);
    });
    expect((await client.get("/private", IN)).text).toBe("private");
    expect(onRequest).toHaveBeenCalledTimes(1);
    expect(await textsOf(client, ["/private", "/public", "/last"])).toEqual(["log in", "public", "log in"]);
    expect((await client.get("/nothing")).status).toBe(404);
  });

  it("after a method override, and see the new verb", async () => {
    const app = Fastify({ http2 });
    await app.register(formbody);
    const onlyDeletes = async (request, reply) => request.method === "DELETE" && requireLogin(request, reply);
    const show = async (c) => `${c.method} ${(await c.body()).a}`;
    const declare = (r) => {
      r.post("a", show, { fastify: { onRequest: (_request, reply) => reply.code(403).send("closed") } });
      r.patch("a", show);
      r.delete("a", show, guarded);
      r.match("b", show, { via: "all", fastify: { onRequest: onlyDeletes } });
    };
    const client = await start(app, declare, { methodOverride: true });
    const ways = (path, _method, headers = {}) =>
      Promise.all([
        client.post(path, `a=1&_method=${_method}`, FORM, headers),
        client.post(path, ...multipart({ a: 1, _method }), headers),
        client.post(`${path}?_method=${_method}`, "a=1", FORM, headers),
        client.post(path, '{"a":1}', undefined, { ...headers, "x-http-method-override": _method }),
      ]).then((answers) => [...new Set(answers.map(({ text }) => text))]);
    for (const path of ["/a", "/b"]) {
      expect(await ways(path, "DELETE")).toEqual(["log in"]);
      expect(await ways(path, "DELETE", IN)).toEqual(["DELETE 1"]);
      expect(await ways(path, "PATCH")).toEqual(["PATCH 1"]);
    }
    expect(await ways("/a", "GET")).toEqual(["closed"]);
  });
});

it("runs a hook that an onRoute hook adds, after a pass too", async () => {
  const app = Fastify().addHook("onRoute", (route) => {
    if (route.url.startsWith("/admin")) route.preHandler = requireLogin;
  });
  const declare = (r) => {
    r.get("*path", () => pass);
    r.get("admin", say("admin"));
  };
  expect((await (await serve(app, declare, EXPOSED)).get("/admin")).status).toBe(401);
});

it("adds up the hooks of mounts, for each place that a set is mounted at", async () => {
  const inner = draw((r) => r.get("a", say("a"), tagged("inner")));
  const client = await serve(Fastify(), (r) => {
    r.mount(inner, { at: "open", as: "open" });
    r.mount(inner, { at: "closed", as: "closed", ...guarded });
    r.mount((req, res) => readText(req).then((text) => res.end(req.url + text)), { at: "app", ...guarded });
  });
  expect(await textsOf(client, ["/open/a", "/closed/a", "/app", "/app/x"])).toEqual([
    "a",
    "log in",
    "log in",
    "log in",
  ]);
  expect((await client.get("/closed/a", IN)).headers["x-tag"]).toBe("inner");
  expect((await client.post("/app?q", "{", undefined, IN)).text).toBe("/?q{");
});

it("works in a Fastify app that is itself mounted", async () => {
  const inner = Fastify();
  const routes = draw((r) => {
    r.get("(:locale)/a", () => pass);
    r.get("(:locale)/a", (c) => c.paths.a(), { as: "a", ...guarded });
  });
  await inner.register(turnout, { routes, prefix: "/v1" });
  const client = await serve(Fastify(), (r) => r.mount(inner, { at: "inner", ...tagged("outer") }));
  expect((await client.get("/inner/v1/de/a.json")).text).toBe("log in");
  expect(await client.get("/inner/v1/de/a.json", IN)).toMatchObject({
    text: "/inner/v1/a",
    headers: { "x-tag": "outer" },
  });
});

it("names a constraint that keeps changing its answer", async () => {
  const app = Fastify();
  const onSecondRoute = ({ native }) => native.request.routeOptions.config.second === true;
  const client = await serve(app, (r) => {
    r.get("a", say("first"), { constraints: onSecondRoute, ...tagged("1") });
    r.get("a", say("second"), { fastify: { config: { second: true } } });
  });
  expect(await client.get("/a")).toMatchObject({ status: 500, json: { code: "reroute_loop" } });
});

it.each([true, false])("picks a host's route by the trusted host, with trustProxy: %s", async (trustProxy) => {
  const onRequest = vi.fn(async () => {});
  const client = await serve(Fastify({ trustProxy }).addHook("onRequest", onRequest), (r) => {
    r.get("a", say("admin"), { constraints: { host: "admin.test" }, ...guarded });
    r.get("a", say("www"), { constraints: { host: "www.test" } });
  });
  const ask = async (host, other) => {
    const [direct, forwarded] = trustProxy ? [other, host] : [host, other];
    return (await client.get("/a", { host: direct, "x-forwarded-host": forwarded })).text;
  };
  expect(await ask("www.test", "admin.test")).toBe("www");
  onRequest.mockClear();
  expect([await ask("www.test", "admin.test"), await ask("admin.test", "www.test")]).toEqual(["www", "log in"]);
  expect(onRequest).toHaveBeenCalledTimes(2);
});

it("lets no body past a Fastify schema by a type that Fastify does not parse", async () => {
  const body = { content: { "application/json": { schema: { type: "object", required: ["title"] } } } };
  const routes = draw((r) => r.post("albums", (c) => c.body(), { fastify: { schema: { body } } }));
  const app = await Fastify().register(turnout, { routes });
  const post = async (type, payload) =>
    (await app.inject({ method: "POST", url: "/albums", headers: { "content-type": type }, payload })).statusCode;
  expect([await post("application/json", '{"title":1}'), await post("application/json", "{}")]).toEqual([200, 400]);
  expect([await post(FORM, "a=1"), await post("application/x+json", "{}")]).toEqual([415, 415]);
});
