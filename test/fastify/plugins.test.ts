import { once } from "node:events";
import auth from "@fastify/auth";
import jwt from "@fastify/jwt";
import { FastifyOtelInstrumentation } from "@fastify/otel";
import rateLimit from "@fastify/rate-limit";
import swagger from "@fastify/swagger";
import swaggerUi from "@fastify/swagger-ui";
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node";
import { Validator } from "@seriousme/openapi-schema-validator";
import Fastify from "fastify";
import metrics from "fastify-metrics";
import { expect, it, vi } from "vitest";
import { z } from "zod";
import { deferred, listen } from "../support/http.js";
import { listenHttp2 } from "../support/http2.js";
import { FORM, serve } from "./support.js";

const EXPOSED = { exposeRoutes: true };
const ok = () => "ok";

async function statusesOf(requests) {
  const statuses = [];
  for (const request of requests) statuses.push((await request()).status);
  return statuses;
}

it.each(["3.0.3", "3.1.0"])("@fastify/swagger lists routes with their schemas, as OpenAPI %s", async (openapi) => {
  const app = Fastify();
  const components = { securitySchemes: { bearer: { type: "http", scheme: "bearer" } } };
  await app.register(swagger, { openapi: { openapi, info: { title: "Shop", version: "1" }, components } });
  await app.register(swaggerUi, { routePrefix: "/docs" });
  const check = vi.fn(() => true);
  const album = z.object({ title: z.string().describe("The title"), year: z.number().int().nullable() });
  const update = async (c) => ({ ...(await c.body()), secret: 1 });
  const declare = (r) => {
    r.get("albums", ok, { schema: { query: z.object({ page: z.number().default(1) }) }, openapi: { summary: "List" } });
    r.scope({ openapi: { tags: ["albums"], security: [{ bearer: [] }] } }, (r) => {
      r.put("albums/:id", update, {
        schema: { params: z.object({ id: z.number() }), body: album.refine(check), response: album },
        openapi: { operationId: "updateAlbum" },
      });
    });
    r.get("albums", ok, { as: null, openapi: { summary: "Never reached" } });
    r.get("internal", ok, { openapi: { hide: true } });
    r.mount((_req, res) => res.end(), "jobs");
  };
  const client = await serve(app, declare, { ...EXPOSED, prefix: "/:org" });

  const document = (await client.get("/docs/json")).json;
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  expect(Object.entries(document.paths).map(([path, item]) => [path, ...Object.keys(item)])).toEqual([
    ["/{org}/albums", "get"],
    ["/{org}/albums/{id}", "put"],
  ]);
  expect(document.paths["/{org}/albums"].get).toMatchObject({
    summary: "List",
    parameters: [{ in: "query", name: "page", required: false, schema: { type: "number" } }, { name: "org" }],
    responses: { 200: {}, 400: { content: { "application/problem+json": {} } } },
  });
  const content = { "application/json": { schema: { properties: { title: { description: "The title" } } } } };
  expect(document.paths["/{org}/albums/{id}"].put).toMatchObject({
    operationId: "updateAlbum",
    tags: ["albums"],
    security: [{ bearer: [] }],
    parameters: [{ name: "org" }, { in: "path", name: "id", schema: { type: "number" } }],
    requestBody: { content },
    responses: { 200: { content } },
  });
  expect((await client.get("/docs")).text).toContain("swagger-ui");

  const put = (body) => client.send("PUT", "/o/albums/1", { body, headers: { "content-type": "application/json" } });
  expect((await put('{"title":"Blue","year":null}')).json).toEqual({ title: "Blue", year: null });
  expect(check).toHaveBeenCalledTimes(1);
  // Fastify's validator would turn the number into a string, or answer in a shape of its own.
  expect((await put('{"title":1,"year":1}')).json.errors).toMatchObject([{ in: "body", field: "title" }]);
});

it("@fastify/swagger lists no wildcard without exposeRoutes", async () => {
  const app = Fastify();
  await app.register(swagger, { openapi: {} });
  await serve(app, (r) => r.get("a", ok));
  expect(app.swagger().paths).toEqual({});
});

it("@fastify/rate-limit keeps one counter for a route, beside the global one", async () => {
  const app = Fastify();
  await app.register(rateLimit, { max: 3 });
  const declare = (r) => {
    r.match("(:locale)/login", ok, { via: ["get", "post"], fastify: { config: { rateLimit: { max: 4 } } } });
    r.get("health", ok, { fastify: { config: { rateLimit: false } } });
    r.get("late", ok, { constraints: () => false });
    r.get("late", ok, { as: null });
    r.resource("session", { only: "destroy" });
  };
  const client = await serve(app, declare, { methodOverride: true, controllers: { sessions: { destroy: ok } } });
  const get = (path) => () => client.get(path);
  const logins = [
    get("/login"),
    get("/de/login.json"),
    () => client.send("HEAD", "/login/"),
    () => client.post("/login", "{}"),
  ];
  expect(await statusesOf([...logins, get("/en/login")])).toEqual([200, 200, 200, 200, 429]);
  const logOut = () => client.post("/session", "_method=delete", FORM);
  expect(await statusesOf([get("/late"), logOut, get("/late"), logOut, get("/health")])).toEqual([
    200, 200, 200, 429, 200,
  ]);
});

it("@fastify/auth and @fastify/jwt guard a scope", async () => {
  const app = Fastify();
  await app.register(jwt, { secret: "only for this test" }).register(auth);
  const onRequest = app.auth([async (request) => void (await request.jwtVerify())]);
  const client = await serve(app, (r) => {
    r.scope({ fastify: { onRequest } }, (r) => r.get("me", (c) => c.native.request.user.name));
    r.get("open", ok);
  });
  expect(await statusesOf(["/me", "/me.json", "/open"].map((path) => () => client.get(path)))).toEqual([401, 401, 200]);
  expect((await client.get("/me/", { authorization: `Bearer ${app.jwt.sign({ name: "a" })}` })).text).toBe("a");
});

it("fastify-metrics records each route", async () => {
  const app = Fastify();
  await app.register(metrics.default ?? metrics, { defaultMetrics: { enabled: false }, clearRegisterOnInit: true });
  const client = await serve(app, (r) => r.get("photos/:id", ok), EXPOSED);
  await Promise.all([client.get("/photos/1"), client.get("/photos/2.json")]);
  const line = 'http_request_duration_seconds_count{method="GET",route="/photos/:id",status_code="200"} 2';
  await vi.waitFor(async () => expect((await client.get("/metrics")).text).toContain(line));
});

async function createTracedApp(options) {
  const exporter = new InMemorySpanExporter();
  const instrumentation = new FastifyOtelInstrumentation();
  instrumentation.setTracerProvider(new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));
  const app = Fastify(options);
  await app.register(instrumentation.plugin());
  return { app, exporter };
}

it("@fastify/otel gives every span the route", async () => {
  const { app, exporter } = await createTracedApp();
  const client = await serve(app, (r) => r.get("photos/:id", async () => "ok"), EXPOSED);
  await client.get("/photos/1.json");
  const spans = () => exporter.getFinishedSpans().map(({ name, attributes }) => [name, attributes["http.route"]]);
  await vi.waitFor(() =>
    expect(spans().sort()).toEqual([
      ["handler - turnout", "/photos/:id"],
      ["request", "/photos/:id"],
    ]),
  );
});

it.each([
  ["HTTP/1", listen, {}],
  ["HTTP/2", listenHttp2, { http2: true }],
])("@fastify/otel ends the handler's span if an %s client leaves during onSend", async (_, listenWith, options) => {
  const { app, exporter } = await createTracedApp(options);
  const sending = deferred();
  const onSend = vi.fn((_request, reply, _payload, _done) => sending.resolve(reply.raw));
  app.addHook("onSend", onSend);
  const client = await serve(app, (r) => r.get("photos", async () => "ok"), EXPOSED, listenWith);
  const request = client.open("GET", "/photos").on("error", () => {});
  request.end();
  const res = await sending.promise;
  request.destroy();
  await once(res, "close");
  await vi.waitFor(() => expect(exporter.getFinishedSpans().map(({ name }) => name)).toContain("handler - turnout"));
  expect(onSend).toHaveBeenCalledOnce();
});
