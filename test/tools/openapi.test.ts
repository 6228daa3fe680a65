import { Validator } from "@seriousme/openapi-schema-validator";
import { draw, range, redirect } from "turnout";
import { openapi, routesPage } from "turnout/tools";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { CASES, drawCase } from "../conformance/cases.js";

const validator = new Validator();

async function describeApi(block, options = {}) {
  const warnings = [];
  const document = openapi(typeof block === "function" ? draw(block) : block, {
    ...options,
    onWarning: (message) => warnings.push(message),
  });
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  validator.resolveRefs();
  return { ...document, warnings };
}

it("describes a resource from its schemas", async () => {
  const album = z.object({ title: z.string(), released: z.date().optional() }).meta({ id: "Album" });
  const schema = {
    index: { query: z.object({ page: z.int().default(1), q: z.string() }), response: z.array(album) },
    create: { body: mini.object({ title: mini.string() }), response: { 201: album } },
    update: { params: z.object({ id: z.int().min(1) }) },
  };
  const { paths, components, warnings } = await describeApi((r) =>
    r.resources("albums", { only: ["index", "create", "update"], schema }),
  );
  const { get, post } = paths["/albums"];
  expect(get.parameters).toMatchObject([
    { name: "page", in: "query", required: false },
    { name: "q", required: true },
  ]);
  expect(get.responses[200].content["application/json"].schema.items).toEqual({ $ref: "#/components/schemas/Album" });
  expect(post.requestBody.content["application/json"].schema.required).toEqual(["title"]);
  expect(Object.keys(post.responses)).toEqual(["201", "400"]);
  expect(components.schemas.Album.properties.released.format).toBe("date-time");
  const { patch, put } = paths["/albums/{id}"];
  expect(patch.parameters).toMatchObject([
    { name: "id", in: "path", required: true, schema: { type: "integer", minimum: 1 } },
  ]);
  expect([patch.operationId, put.operationId, warnings]).toEqual(["albumsUpdate", "albumsUpdatePut", []]);
});

it("turns constraints into schemas, optional groups into paths, and follows mounted sets", async () => {
  const { paths } = await describeApi((r) => {
    r.get("a/:code/:kind/:year", "c#a", { constraints: { code: /^[A-Z]\d+$/, kind: ["x", "y"], year: range(1, 9) } });
    r.get("feed(/:page)", redirect("/a"));
    r.mount(
      draw((r) => r.root("c#b")),
      "shops/:shop",
    );
    r.mount(routesPage(), "routes");
  });
  expect(Object.keys(paths)).toEqual(["/a/{code}/{kind}/{year}", "/feed", "/feed/{page}", "/shops/{shop}"]);
  expect(paths["/a/{code}/{kind}/{year}"].get.parameters.map(({ schema }) => schema)).toEqual([
    { type: "string", pattern: "^(?:[A-Z]\\d+)$" },
    { type: "string", enum: ["x", "y"] },
    { type: "integer", minimum: 1, maximum: 9 },
  ]);
  expect(Object.keys(paths["/feed"].get.responses)).toEqual(["301"]);
});

it("keeps two recursive schemas apart", async () => {
  const tree = (key) => {
    const node = z.object({ [key]: z.lazy(() => z.array(node)) });
    return node;
  };
  const { components } = await describeApi((r) => {
    r.post("a", "c#a", { schema: { body: tree("left") } });
    r.post("b", "c#b", { schema: { body: tree("right") } });
  });
  expect(components.schemas.Schema2.properties.right.items).toEqual({ $ref: "#/components/schemas/Schema2" });
});

it("lists each optional path as the server reads it", async () => {
  const { paths, warnings } = await describeApi((r) => {
    r.get("posts(/:year)(/:page)", "c#a");
    r.get("docs(/:lang)(/index)", "c#b");
    r.get("help(/:lang)(/index)", "c#c", { constraints: { lang: ["de", "en"] } });
  });
  expect(Object.keys(paths).sort()).toEqual([
    ...["/docs", "/docs/{lang}", "/docs/{lang}/index"],
    ...["/help", "/help/index", "/help/{lang}", "/help/{lang}/index"],
    ...["/posts", "/posts/{year}", "/posts/{year}/{page}"],
  ]);
  expect(warnings).toEqual([]);
});

it("gives a mount's param its own constraint, and not that of an inner one of the same name", async () => {
  const schema = { params: z.object({ id: z.int().max(5) }) };
  const inner = draw((r) => r.get("items/:id", "c#a", { constraints: { id: range(1, 9) }, schema }));
  const other = draw((r) => r.get("items/:id", "c#b"));
  const { paths } = await describeApi((r) => {
    r.mount(inner, "shops/:id");
    r.mount(other, { at: "malls/:id", constraints: { id: ["a"] } });
  });
  const schemasOf = (path) => paths[path].get.parameters.map(({ schema }) => schema);
  expect(schemasOf("/shops/{id}/items/{id2}")).toEqual([
    { type: "string" },
    { type: "integer", minimum: 1, maximum: 5 },
  ]);
  expect(schemasOf("/malls/{id}/items/{id2}")).toEqual([{ type: "string", enum: ["a"] }, { type: "string" }]);
});

it("gives bodies and answers their media types, and says which bodies may be left out", async () => {
  const fields = z.object({ a: z.string() });
  const describeOne = async (schema) => (await describeApi((r) => r.post("a", "c#a", { schema }))).paths["/a"].post;
  const bodyOf = async (body) => {
    const { required, content } = (await describeOne({ body })).requestBody;
    return `${required ? "required" : "optional"} ${Object.keys(content)}`;
  };
  for (const body of [fields.optional(), fields.default({ a: "" }), fields.nullish(), z.unknown()])
    expect(await bodyOf(body)).toBe("optional application/json");
  for (const body of [fields, fields.partial(), fields.nullable(), fields.optional().nonoptional()])
    expect(await bodyOf(body)).toBe("required application/json");
  for (const body of [z.file(), z.object({ all: z.array(z.file()) }), z.object({ one: z.instanceof(File) })])
    expect(await bodyOf(body)).toBe("required multipart/form-data");

  const response = { 200: z.enum(["a"]), 201: fields.or(z.string()), 202: z.date(), 203: z.file(), 204: z.void() };
  expect(
    Object.values((await describeOne({ response })).responses).map(({ content }) => Object.keys(content ?? {})),
  ).toEqual([["text/plain"], ["application/json", "text/plain"], ["application/json"], ["*/*"], []]);
});

it.each([
  ["zod 4", z, (schema, text) => schema.describe(text)],
  ["zod/mini", mini, (schema, description) => schema.register(mini.globalRegistry, { description })],
  ["zod 3", z3, (schema, text) => schema.describe(text)],
])("keeps the types and descriptions of %s", async (_, s, describe) => {
  const node = s.object({ name: describe(s.string(), "Its name"), at: s.date(), next: s.optional(s.lazy(() => node)) });
  const schema = { headers: s.object({ "X-Key": describe(s.string(), "The key") }), body: node };
  const { paths, components, warnings } = await describeApi((r) => r.post("a", "c#a", { schema }));
  expect(paths["/a"].post.parameters).toMatchObject([
    { name: "X-Key", in: "header", required: true, description: "The key" },
  ]);
  expect(components.schemas.Schema).toMatchObject({
    properties: { name: { type: "string", description: "Its name" }, at: { format: "date-time" } },
    required: ["name", "at"],
  });
  expect(warnings).toEqual([]);
});

it("lists the fields of a union of objects", async () => {
  const query = z.union([z.object({ by: z.literal("id"), id: z.int() }), z.object({ by: z.literal("all") })]);
  const { paths } = await describeApi((r) => r.get("a", "c#a", { schema: { query } }));
  expect(paths["/a"].get.parameters).toMatchObject([
    { name: "by", required: true, schema: { anyOf: [{ const: "id" }, { const: "all" }] } },
    { name: "id", required: false },
  ]);
});

it("takes the openapi option from routes, scopes, resources and mounts, and the rest from a base", async () => {
  const security = [{ bearer: [] }];
  const base = {
    info: { title: "Shop", description: "All of it" },
    servers: [{ url: "/api" }],
    components: { securitySchemes: { bearer: { type: "http", scheme: "bearer" } } },
  };
  const inner = draw((r) => r.get("a", "inner#a", { openapi: { deprecated: true } }));
  const { paths, warnings, ...rest } = await describeApi(
    (r) => {
      r.get("first", "albums#list");
      r.scope({ openapi: { tags: ["Music"], security } }, (r) => {
        const update = { summary: "Change one", description: "In place", operationId: "albumsList", security: [] };
        r.resources("albums", { only: ["index", "update"], openapi: { update, index: { hide: true } } });
        r.mount(inner, "shown");
      });
      r.mount(inner, { at: "hidden", openapi: { hide: true } });
      r.get("secret/*rest", "c#a", { openapi: { hide: true } });
    },
    { base },
  );
  expect(Object.keys(paths)).toEqual(["/first", "/albums/{id}", "/shown/a"]);
  const { patch, put } = paths["/albums/{id}"];
  expect(patch).toMatchObject({ summary: "Change one", description: "In place", tags: ["Music"], security: [] });
  expect([patch, put, paths["/first"].get].map(({ operationId }) => operationId)).toEqual([
    "albumsList",
    "albumsListPut",
    "albumsListGet",
  ]);
  expect(paths["/shown/a"].get).toMatchObject({ deprecated: true, tags: ["Music"], security });
  expect(rest).toMatchObject(base);
  expect(warnings).toEqual([]);
});

it.each([
  ["an undeclared scheme", (r) => r.get("a", "c#a", { openapi: { security: [{ key: [] }] } }), "securitySchemes"],
  ["paths that a constraint tells apart", (r) => r.get("a(/:y)(/:p)", "c#a", { y: /\d{4}/ }), "/a/{p} is left out"],
  ["a glob", (r) => r.get("*path", "c#a"), "span slashes"],
  ["a mounted app", (r) => r.mount((_req, _res) => {}, "app"), "mounted app"],
  ["an unusual verb", (r) => r.match("a", "c#a", { via: "report" }), "no verb REPORT"],
  ["a host constraint", (r) => r.get("a", "c#a", { constraints: { host: "a.test" } }), "constraints on the request"],
  ["a function constraint", (r) => r.get(":id", "c#a", { constraints: { id: () => true } }), "is a function"],
  ["two routes on one path", (r) => [r.get(":id", "c#a", { id: /\d/ }), r.get(":name", "c#b")], "same verb and path"],
  ["a transform", (r) => r.get("a", "c#a", { schema: { response: z.string().transform(Number) } }), "transform"],
  ["a schema with no JSON Schema", (r) => r.post("a", "c#a", { schema: { body: v.string() } }), "valibot"],
])("reports %s", async (_, block, problem) => {
  expect((await describeApi(block)).warnings).toEqual([expect.stringContaining(problem)]);
});

it("is valid for every written conformance case, with each path's params declared", async () => {
  for (const item of CASES.filter(({ name, refused }) => !refused && !name.startsWith("generated"))) {
    for (const [path, operations] of Object.entries((await describeApi(drawCase(item))).paths)) {
      const names = Array.from(path.matchAll(/\{(\w+)\}/g), ([, name]) => name);
      for (const { parameters = [] } of Object.values(operations))
        expect(
          parameters.map(({ name }) => name),
          path,
        ).toEqual(names);
    }
  }
});
