import swagger from "@fastify/swagger";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Type } from "@sinclair/typebox";
import Fastify from "fastify";
import { draw, pass, provide } from "turnout";
import Type1 from "typebox";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { FORM, MODES, multipart, serve } from "./support.js";

const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const strict = (properties) => object(properties, { additionalProperties: false });
const INTEGER = { type: "integer" };
const TEXT = { type: "string" };
const echoBody = (c) => c.body();
const post = (client, path, body, type = "application/json") =>
  client.send("POST", path, {
    body: typeof body === "string" ? body : JSON.stringify(body),
    headers: { "content-type": type },
  });

function recordErrors(app) {
  const errors = [];
  app.setErrorHandler((error, _request, reply) => {
    errors.push(error);
    reply.code(error.statusCode ?? 500).send({});
  });
  return errors;
}

describe.each(MODES)("with $mode", ({ exposeRoutes }) => {
  const start = (declare, app = Fastify(), options = {}) => serve(app, declare, { exposeRoutes, ...options });

  it.each([
    ["@sinclair/typebox", Type],
    ["typebox", Type1],
  ])("gives the handler what the validator makes of each part, with %s", async (_, T) => {
    const schema = {
      params: T.Object({ id: T.Integer() }),
      query: T.Object({ page: T.Integer({ default: 1 }), tags: T.Array(T.String()) }),
      headers: T.Object({ "X-Version": T.Integer() }),
      body: T.Object({ email: T.String({ format: "email" }) }, { additionalProperties: false }),
    };
    const show = async (c) => [c.params.id, c.query, c.headers["X-Version"], c.headers["x-version"], await c.body()];
    const client = await start((r) => r.post("a/:id", show, { schema }));
    const headers = { "content-type": "application/json", "x-version": "2" };
    const sent = await client.send("POST", "/a/7?tags=x", { headers, body: '{"email":"a@b.co","admin":true}' });
    expect(sent.json).toEqual([7, { page: 1, tags: ["x"] }, 2, 2, { email: "a@b.co" }]);

    const refused = await post(client, "/a/x", { email: "no" });
    expect(refused.status).toBe(400);
    expect(refused.json.errors.map((error) => `${error.in}.${error.field}`)).toEqual([
      "params.id",
      "query.tags",
      "headers.X-Version",
      "body.email",
    ]);
  });

  it("runs after use, beside Standard Schemas, by action and in a mounted set", async () => {
    const guard = (c, next) => (c.headers.cookie ? next() : c.json({ error: "Log in", secret: 1 }, 401));
    const schema = { show: { params: z.object({ id: z.int() }), query: object({ n: INTEGER }) } };
    const inner = draw((r) => r.resources("albums", { only: "show", schema }));
    const errors = { response: { "4XX": object({ error: TEXT }) } };
    const client = await start((r) => r.mount(inner, { at: "v1", use: [guard], schema: errors }), Fastify(), {
      controllers: { albums: { show: (c) => [c.params.id, c.query.n] } },
    });
    expect(await client.get("/v1/albums/1?n=x")).toMatchObject({ status: 401, text: '{"error":"Log in"}' });
    expect((await client.get("/v1/albums/1?n=2", { cookie: "a" })).json).toEqual([1, 2]);
    expect((await client.get("/v1/albums/1?n=x", { cookie: "a" })).json.errors).toHaveLength(1);
  });

  it("resolves $ref among the app's schemas, those added later too", async () => {
    const app = Fastify();
    app.addSchema({ $id: "name", type: "string", minLength: 2 });
    app.post("/native", { schema: { body: { $ref: "name#" } } }, () => "");
    app.register(async () => {}).after(() => app.addSchema({ $id: "user", ...strict({ name: { $ref: "name#" } }) }));
    const schema = { body: { $ref: "user#" }, response: { $ref: "user#" } };
    const client = await start((r) => r.post("a", async (c) => ({ ...(await c.body()), secret: 1 }), { schema }), app);
    expect((await post(client, "/a", { name: "Al" })).json).toEqual({ name: "Al" });
    expect((await post(client, "/a", { name: "A" })).status).toBe(400);
  });

  it.each([true, false])("keeps unnamed params and headers, with removeAdditional: %s", async (removeAdditional) => {
    const app = Fastify({ ajv: { customOptions: { removeAdditional } } });
    app.addSchema({ $id: "id", ...strict({ id: INTEGER }) });
    const schema = { params: { $ref: "id#" }, headers: strict({ "x-n": INTEGER }) };
    const show = (c) => [c.params, c.headers["x-n"], c.headers.cookie, c.native.request.headers["x-n"]];
    const client = await start((r) => r.get(":org/:id", "a#show", { schema }), app, { controllers: { a: { show } } });
    expect((await client.get("/o/1.json", { "x-n": "2", cookie: "c" })).json).toEqual([
      { controller: "a", action: "show", org: "o", id: 1, format: "json" },
      2,
      "c",
      "2",
    ]);
  });

  it("leaves the body as it was sent for the next route", async () => {
    const client = await start((r) => {
      r.post("a", () => pass, { schema: { body: object({ inner: strict({ n: INTEGER }) }) } });
      r.post("a", echoBody);
    });
    expect((await post(client, "/a", { inner: { n: "1", m: 2 } })).json).toEqual({ inner: { n: "1", m: 2 } });
  });

  it("reads forms as browsers send them, without their _method", async () => {
    const body = Type.Object(
      {
        n: Type.Integer(),
        news: Type.Boolean({ default: false }),
        email: Type.Optional(Type.String({ format: "email" })),
        cover: Type.Optional(Type.Unsafe({ contentMediaType: "image/png" })),
      },
      { additionalProperties: false },
    );
    const app = Fastify({ ajv: { customOptions: { removeAdditional: false } } });
    const update = async (c) => ({ ...(await c.body()), cover: (await c.body()).cover?.name });
    const client = await start((r) => r.patch("a", update, { schema: { body } }), app, { methodOverride: true });
    expect((await post(client, "/a", "_method=patch&n=1&news=on&email=", FORM)).json).toEqual({ n: 1, news: true });
    const [text, type] = multipart({ _method: "patch", n: 2, 'cover"; filename="a.png': "bytes" });
    expect((await post(client, "/a", text, type)).json).toEqual({ n: 2, news: false, cover: "a.png" });
  });

  it("throws a failure with Fastify's validation", async () => {
    const app = Fastify();
    const errors = recordErrors(app);
    const query = object({ n: INTEGER });
    app.get("/native", { schema: { query } }, () => "");
    const client = await start((r) => r.get("a", () => "", { schema: { query } }), app, { invalidInput: "throw" });
    await client.get("/native?n=x");
    await client.get("/a?n=x");
    const { validation, validationContext } = errors[0];
    expect(errors[1]).toMatchObject({ statusCode: 400, code: "invalid_input", validation, validationContext });
  });

  it("filters answers with the serializer, under the default status", async () => {
    const user = object({ id: INTEGER, at: { type: "string", format: "date-time" } }, { required: ["id"] });
    const app = Fastify();
    const errors = recordErrors(app);
    const client = await start((r) => {
      r.get("a", () => ({ id: 1, at: new Date(0), secret: 1 }), { schema: { response: { 201: user } } });
      r.get("long", () => ({ id: 2n ** 62n + 1n }), { schema: { response: user } });
      r.get("unfit", () => ({}), { schema: { response: user } });
    }, app);
    expect(await client.get("/a")).toMatchObject({ status: 201, text: '{"id":1,"at":"1970-01-01T00:00:00.000Z"}' });
    expect(await client.get("/long")).toMatchObject({
      text: '{"id":4611686018427387905}',
      headers: { "content-type": "application/json; charset=utf-8" },
    });
    expect((await client.get("/unfit")).status).toBe(500);
    expect(errors[0].code).toBe("bad_response");
  });

  it("compiles each schema once, at start-up, with the app's compilers or the route's", async () => {
    const app = Fastify();
    const validators = vi.fn(() => (data) => (data.n ? { value: { n: "app" } } : { error: new Error("No n") }));
    const serializers = vi.fn(() => (data) => JSON.stringify([data]));
    app.setValidatorCompiler(validators).setSerializerCompiler(serializers);
    const schema = { query: object({}), response: object({}) };
    const validatorCompiler = () => () => ({ value: { n: "route" } });
    const client = await start((r) => {
      for (const path of ["a", "b"]) r.get(path, (c) => c.query, { schema });
      r.get("c", (c) => c.query, { schema, fastify: { validatorCompiler, serializerCompiler: () => JSON.stringify } });
    }, app);
    expect(validators.mock.calls).toMatchObject([[{ schema: schema.query, httpPart: "querystring", method: "GET" }]]);
    expect((await client.get("/b?n=1")).json).toEqual([{ n: "app" }]);
    expect((await client.get("/a")).json.errors).toEqual([{ in: "query", field: "", message: "No n" }]);
    expect((await client.get("/c")).json).toEqual({ n: "route" });
    expect([validators.mock.calls.length, serializers.mock.calls.length]).toEqual([1, 1]);
  });

  it("waits for an async schema, and does not take a body's own fields for its verdict", async () => {
    const body = { $async: true, ...object({ n: INTEGER }) };
    const client = await start((r) => r.post("a", echoBody, { schema: { body } }));
    expect((await post(client, "/a", { n: "1", value: 2, error: 3 })).json).toEqual({ n: 1, value: 2, error: 3 });
    expect((await post(client, "/a", { n: "x" })).json.errors).toMatchObject([{ field: "n" }]);
  });

  it("refuses a missing body, and one that is nested too deeply", async () => {
    const list = { type: "array", items: { $ref: "#/definitions/list" } };
    const body = { ...list, definitions: { list } };
    const client = await start((r) => {
      r.post("deep", () => "ok", { schema: { body } });
      r.post("a", () => "ok", { schema: { body: object({}) } });
    });
    expect((await client.send("POST", "/a")).status).toBe(400);
    expect((await post(client, "/deep", "[".repeat(50_000) + "]".repeat(50_000))).status).toBe(400);
  });

  it.each([{ body: { $ref: "missing#" } }, { response: { 200: { type: "objcet" } } }])(
    "does not start with the schema %j",
    async (schema) => {
      await expect(start((r) => r.post("a", echoBody, { schema }))).rejects.toMatchObject({
        code: "bad_schema",
        message: expect.stringMatching(/POST \/a.*json-schema.test.ts/s),
      });
    },
  );

  it("sees a prefix's params, and serves the bare prefix", async () => {
    const schema = { params: object({ org: INTEGER }), response: object({ org: INTEGER }) };
    const client = await start((r) => r.post("/", (c) => c.params, { schema }), Fastify(), { prefix: "/:org" });
    expect((await post(client, "/7", {})).json).toEqual({ org: 7 });
    expect((await post(client, "/x", {})).status).toBe(400);
  });

  it("warns once of a guard's answer that does not fit, and of an undeclared 2xx", async () => {
    const logs = [];
    const app = Fastify({ logger: { level: "warn", stream: { write: (line) => logs.push(JSON.parse(line).code) } } });
    const schema = { response: { 201: object({}), 401: object({}, { required: ["error"] }) } };
    const client = await start((r) => {
      r.get("a", () => ({}), { schema, use: [(c) => c.json({ reason: "no" }, 401)] });
      r.get("b", (c) => c.json({ n: 1 }, 202), { schema });
    }, app);
    const texts = [];
    for (const path of ["/a", "/a", "/b", "/b"]) texts.push((await client.get(path)).text);
    expect(texts).toEqual(['{"reason":"no"}', '{"reason":"no"}', '{"n":1}', '{"n":1}']);
    expect(logs).toEqual(["unfit_response", "undeclared_status"]);
  });

  it("still hands a POST to a mounted app", async () => {
    const client = await start((r) => {
      r.get("a", () => "", { schema: { query: object({}) } });
      r.mount((req, res) => req.pipe(res), "app");
    });
    expect((await post(client, "/app", { n: 1 })).json).toEqual({ n: 1 });
  });
});

it("shows swagger the contract: JSON Schemas, a mount's errors, a provide's 404 and no problem that is thrown", async () => {
  const app = Fastify();
  await app.register(swagger, { openapi: { openapi: "3.1.0" } });
  app.addSchema({ $id: "user", ...object({ name: TEXT }) });
  const inner = draw((r) => {
    const schema = { body: { $ref: "user#" }, query: object({ n: INTEGER }), response: { 204: null } };
    r.post("a", () => {}, { schema, use: [provide("user", () => 1)] });
    r.get("b", () => ({ name: "Al", n: 1 }), { fastify: { schema: { response: { 200: { $ref: "user#" } } } } });
  });
  const errors = { response: { 401: object({ error: TEXT }) } };
  const client = await serve(app, (r) => r.mount(inner, { at: "v1", schema: errors }), { invalidInput: "throw" });
  const document = app.swagger();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
  const { post: create } = document.paths["/v1/a"];
  expect(Object.keys(create.responses)).toEqual(["204", "401", "404"]);
  expect(create.requestBody.content["application/json"].schema).toEqual(object({ name: TEXT }));
  expect(create.parameters).toMatchObject([{ in: "query", name: "n" }]);
  expect(Object.keys(document.paths["/v1/b"].get.responses)).toEqual(["200", "401"]);
  expect((await client.get("/v1/b")).json).toEqual({ name: "Al" });
});
