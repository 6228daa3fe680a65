import { Validator } from "@seriousme/openapi-schema-validator";
import { draw, range, redirect } from "turnout";
import { openapi, routesPage } from "turnout/tools";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { CASES, drawCase } from "../conformance/cases.js";

async function describeApi(block) {
  const warnings = [];
  const document = openapi(typeof block === "function" ? draw(block) : block, {
    onWarning: (message) => warnings.push(message),
  });
  const validator = new Validator();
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

it.each([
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
