import { once } from "node:events";
import swagger from "@fastify/swagger";
import Fastify from "fastify";
import { pass } from "turnout";
import { describe, expect, it, onTestFinished } from "vitest";
import { echoBody } from "../support/hosts.js";
import { client as clientAt, read } from "../support/http.js";
import { listenHttp2 } from "../support/http2.js";
import { MODES, serve, textsOf } from "./support.js";

const statusesOf = (client, paths) => Promise.all(paths.map(async (path) => (await client.get(path)).status));

/** Fastify 5.0 ignores `routerOptions`, and reads these at the top. */
const appWithRouter = (routerOptions) =>
  Fastify("routerOptions" in Fastify({ routerOptions: {} }).initialConfig ? { routerOptions } : routerOptions);

function strategy(name, deriveConstraint) {
  const storage = () => {
    const entries = new Map();
    return { get: (key) => entries.get(key) ?? null, set: (key, entry) => entries.set(key, entry) };
  };
  return { name, storage, deriveConstraint, validate() {} };
}

describe.each(MODES)("with $mode", ({ exposeRoutes }) => {
  const rootAndAdmin = (r) => {
    r.root((c) => `${c.paths.admin()} ${c.query.q}`);
    r.get("admin", () => "admin");
  };

  it.each([
    ["/api", "/api"],
    ["/:tenant", "/acme"],
    ["/api/v1", "/api/v1"],
  ])("a semicolon that Fastify takes for the end of the prefix %s leads to no route below it", async (prefix, base) => {
    const app = appWithRouter({ useSemicolonDelimiter: true });
    const client = await serve(app, rootAndAdmin, { prefix, exposeRoutes });
    const hidden = [`${base};x/admin`, `${base};/admin`, `${base};x//admin`, `http://a.test${base};x/admin?q=1`];
    expect(await statusesOf(client, hidden)).toEqual([404, 404, 404, 404]);
    expect(await textsOf(client, [`${base}/admin?a;b`, `${base};x?q=1`])).toEqual(["admin", `${base}/admin 1`]);
  });

  it("without useSemicolonDelimiter, a semicolon is part of a prefix's param", async () => {
    const declare = (r) => r.get("admin", (c) => c.params.tenant);
    const client = await serve(Fastify(), declare, { prefix: "/:tenant", exposeRoutes });
    expect((await client.get("/a;b/admin")).text).toBe("a;b");
  });

  it("extra slashes, escapes and a fragment in the prefix run no route below it", async () => {
    const app = appWithRouter({ ignoreDuplicateSlashes: true, ignoreTrailingSlash: true });
    const client = await serve(app, (r) => r.get("admin", () => "admin"), { prefix: "/api", exposeRoutes });
    const paths = ["//api/admin", "/api//admin", "/%61pi/admin", "/api#x/admin", "/api?x/admin", "/api%2Fadmin"];
    expect(await statusesOf(client, paths)).toEqual([308, 308, 308, 404, 404, 404]);
  });

  it("schema.body lets a large or broken body fail as what it is", async () => {
    const fastify = { schema: { body: { type: "object" } } };
    const client = await serve(Fastify(), (r) => r.post("a", echoBody, { fastify }), { exposeRoutes });
    const answers = [
      await client.post("/a", "", undefined, { "content-length": 2_000_000 }),
      await client.post("/a", "{"),
      await client.post("/a", "{}", undefined, { "content-encoding": "gzip" }),
      await client.post("/a", "1"),
    ];
    expect(answers.map(({ status, json }) => `${status} ${json.code}`)).toEqual([
      "413 body_too_large",
      "400 bad_json",
      "400 bad_compression",
      "400 FST_ERR_VALIDATION",
    ]);
  });

  const passes = (r) => r.get("a", () => pass);

  it("after pass, a native wildcard with a host constraint answers over HTTP/2", async () => {
    const app = Fastify({ http2: true }).get("/*", { constraints: { host: "a.test" } }, () => "native");
    const client = await serve(app, passes, { exposeRoutes }, listenHttp2);
    expect((await client.get("/a", { host: "a.test" })).text).toBe("native");
    expect((await client.get("/a", { host: "b.test" })).status).toBe(404);
  });

  it.each([
    ["sync", (req) => req.headers.plan],
    ["async", (req, _, done) => setImmediate(done, null, req.headers.plan)],
  ])("after pass, a native wildcard with a custom %s constraint answers", async (_, derive) => {
    const app = Fastify();
    app.addConstraintStrategy(strategy("plan", derive));
    app.get("/*", { constraints: { plan: "pro" } }, () => "native");
    const client = await serve(app, passes, { exposeRoutes });
    expect((await client.get("/a", { plan: "pro" })).text).toBe("native");
    expect((await client.get("/a", { plan: "free" })).status).toBe(404);
  });

  it("a JSON request with no body has none under optimizeEmptyRequests", async ({ skip }) => {
    skip(parseInt(process.versions.node, 10) < 24, "needs Node 24");
    const app = Fastify({ http: { optimizeEmptyRequests: true } });
    await serve(app, (r) => r.post("a", async (c) => String(await c.body())), { exposeRoutes });
    await app.listen({ port: 0, host: "127.0.0.1" });
    onTestFinished(() => app.close());
    for (const type of ["application/json", "text/plain", "application/x-www-form-urlencoded"]) {
      const request = clientAt(app.server.address().port).open("POST", "/a", { "content-type": type });
      request.removeHeader("content-length");
      request.removeHeader("transfer-encoding");
      const [response] = await once(request.end(), "response");
      expect((await read(response)).text).toBe("undefined");
    }
  });
});

it("swagger's hideUntagged hides a controller's route that has no tags", async () => {
  const app = Fastify();
  await app.register(swagger, { openapi: {}, hideUntagged: true });
  const declare = (r) => {
    r.get("secret", "albums#index");
    r.get("albums", "albums#index", { openapi: { tags: ["Albums"] } });
  };
  await serve(app, declare, { exposeRoutes: true, controllers: { albums: { index: () => [] } } });
  expect(Object.keys(app.swagger().paths)).toEqual(["/albums"]);
});

it.each([
  ["at once", (req, _, done) => done(null, req.headers.plan)],
  ["later", (req, _, done) => setImmediate(done, null, req.headers.plan)],
  ["with an error", (req, _, done) => done(req.headers.plan ? null : new Error("no plan"), req.headers.plan)],
])("the start-up check does not reach frameworkErrors where an async constraint answers %s", async (_, derive) => {
  const errors = [];
  const app = Fastify({ frameworkErrors: (error) => errors.push(error), rewriteUrl: (req) => req.url });
  app.addConstraintStrategy(strategy("plan", derive));
  app.get("/native", { constraints: { plan: "pro" } }, () => "native");
  const client = await serve(app, (r) => r.get("a", () => "a"), { exposeRoutes: true });
  expect(await textsOf(client, ["/a.json", "/native"], { plan: "pro" })).toEqual(["a", "native"]);
  expect(errors).toEqual([]);
});
