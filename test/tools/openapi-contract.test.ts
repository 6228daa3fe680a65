// The document says what the server does: its answers, and schemas that were written for Fastify.
import { Validator } from "@seriousme/openapi-schema-validator";
import { Type } from "@sinclair/typebox";
import Fastify from "fastify";
import { draw, provide } from "turnout";
import { openapi } from "turnout/tools";
import { expect, it } from "vitest";
import { z } from "zod";

const validator = new Validator();
const ok = () => "ok";
const object = (properties, rest = {}) => ({ type: "object", properties, ...rest });
const TEXT = { type: "string" };
const INTEGER = { type: "integer" };
const problem = z.object({ error: z.string() });
const body = z.object({ title: z.string() });
const jsonOf = ({ content }) => content["application/json"].schema;

async function describeApi(block, { base, ...options } = {}) {
  const warnings = [];
  const document = openapi(draw(block, options), { base, onWarning: (message) => warnings.push(message) });
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true });
  validator.resolveRefs();
  return { ...document, warnings };
}

it("lists the errors of scopes and mounts, the default status and a plain 204", async () => {
  const inner = draw((r) =>
    r.scope({ schema: { response: { "5XX": problem } } }, (r) => {
      r.post("a", ok, { schema: { response: { 201: body } } });
      r.delete("a", ok, { schema: { response: { 204: null } } });
    }),
  );
  const { paths } = await describeApi((r) => r.mount(inner, { at: "v1", schema: { response: { 401: problem } } }));
  expect(Object.keys(paths["/v1/a"].post.responses)).toEqual(["201", "401", "5XX"]);
  expect(paths["/v1/a"].delete.responses[204]).toEqual({ description: "No Content" });
});

it("does not let a scope's default stand for success", async () => {
  const { paths } = await describeApi((r) =>
    r.scope({ schema: { response: { default: problem } } }, () => r.get("a", ok)),
  );
  expect(paths["/a"].get.responses["2XX"]).toEqual({ description: "Not described" });
});

it("lists a 404 only where a provide runs", async () => {
  const use = [{ run: provide("album", () => 1), only: "show" }];
  const { paths } = await describeApi((r) => r.resources("albums", { only: ["index", "show"], use }));
  expect(paths["/albums/{id}"].get.responses[404]).toEqual({ description: "Not Found" });
  expect(paths["/albums"].get.responses[404]).toBeUndefined();
});

it("keeps the body of 4XX in the statuses that turnout adds", async () => {
  const schema = { body, response: { "4XX": problem } };
  const { paths } = await describeApi((r) => r.post("a", ok, { schema, use: [provide("a", () => 1)] }));
  const { responses } = paths["/a"].post;
  expect(Object.keys(responses[400].content)).toEqual(["application/json", "application/problem+json"]);
  expect(responses[404].content).toEqual(responses["4XX"].content);
});

it("lists the 400 problem only where turnout answers it", async () => {
  const own = draw((r) => r.post("a", ok, { schema: { body } }), { invalidInput: "answer" });
  const block = (r) => [r.post("a", ok, { schema: { body } }), r.mount(own, "own")];
  const { paths } = await describeApi(block, { invalidInput: "throw" });
  expect(paths["/a"].post.responses[400]).toBeUndefined();
  expect(paths["/own/a"].post.responses[400].content).toHaveProperty(["application/problem+json"]);
});

it("describes JSON Schemas in the dialect of OpenAPI 3.1", async () => {
  const tree = Type.Recursive((self) => Type.Object({ children: Type.Array(self) }), { $id: "Tree" });
  const schema = {
    params: Type.Object({ id: Type.Integer() }),
    query: Type.Object({ page: Type.Integer({ default: 1 }) }),
    body: object(
      { pair: Type.Tuple([Type.String()]), note: { $ref: "#/definitions/note" } },
      { definitions: { note: { ...TEXT, nullable: true } } },
    ),
    response: { 201: tree },
  };
  const { paths, components, warnings } = await describeApi((r) => r.post("a/:id", ok, { schema }));
  const { parameters, requestBody, responses } = paths["/a/{id}"].post;
  expect(parameters).toMatchObject([{ schema: INTEGER }, { name: "page", required: false }]);
  expect(jsonOf(requestBody).properties.pair).toMatchObject({ prefixItems: [TEXT], items: false });
  expect(components.schemas.note).toEqual({ type: ["string", "null"] });
  expect(components.schemas.Tree.properties.children.items).toEqual(jsonOf(responses[201]));
  expect(warnings).toEqual([]);
});

it("takes the app's shared schemas from the base document, and warns of one that is not there", async () => {
  const schemas = {
    User: { $id: "user", ...object({ name: { $ref: "name#" } }) },
    name: TEXT,
  };
  const schema = { query: { $ref: "user#" }, body: { $ref: "user#" }, response: { $ref: "album#" } };
  const document = await describeApi((r) => r.post("a", ok, { schema }), { base: { components: { schemas } } });
  const { parameters, requestBody, responses } = document.paths["/a"].post;
  expect(parameters).toMatchObject([{ name: "name" }]);
  expect(jsonOf(requestBody)).toEqual({ $ref: "#/components/schemas/User" });
  expect(document.components.schemas.User).toEqual(object({ name: { $ref: "#/components/schemas/name" } }));
  expect(jsonOf(responses[200])).toEqual({});
  expect(document.warnings).toEqual([expect.stringMatching(/"album#".*base document/)]);
});

it("takes what Fastify's getSchemas() gives as the base's schemas", async () => {
  const app = Fastify();
  app.addSchema({ $id: "https://example.com/name.json", ...TEXT });
  app.addSchema({ $id: "unused", ...object({ name: { $ref: "https://example.com/name.json#" } }) });
  const base = { components: { schemas: app.getSchemas() } };
  const { components } = await describeApi((r) => r.get("a", ok), { base });
  expect(components.schemas).toEqual({
    "https___example.com_name.json": TEXT,
    unused: object({ name: { $ref: "#/components/schemas/https___example.com_name.json" } }),
  });
});

it("describes fastify.schema, whose failure is no problem document", async () => {
  const schema = {
    summary: "Add one",
    params: object({ id: INTEGER }),
    querystring: object({ q: TEXT }, { required: ["q"] }),
    body: { content: { "application/json": { schema: object({ a: TEXT }) }, "text/plain": { schema: TEXT } } },
    response: { 201: object({ id: INTEGER }), "4xx": { content: { "text/html": { schema: TEXT } } } },
  };
  const { paths } = await describeApi((r) => {
    r.post("a/:id", ok, { fastify: { schema } });
    r.get("both", ok, { fastify: { schema: { query: schema.querystring } }, schema: { query: body } });
    r.post("form", ok, { fastify: { schema: { body: object({}), consumes: ["multipart/form-data"] } } });
    r.get("hidden", ok, { fastify: { schema: { hide: true } } });
  });
  const { summary, parameters, requestBody, responses } = paths["/a/{id}"].post;
  expect(summary).toBe("Add one");
  expect(parameters).toMatchObject([{ schema: INTEGER }, { name: "q", required: true }]);
  expect(Object.keys(requestBody.content)).toEqual(["application/json", "text/plain"]);
  expect(Object.keys(responses)).toEqual(["201", "4XX"]);
  expect(jsonOf(responses[201])).toEqual(object({ id: INTEGER }));
  expect(paths["/both"].get.parameters.map(({ name }) => name)).toEqual(["q", "title"]);
  expect(Object.keys(paths["/form"].post.requestBody.content)).toEqual(["multipart/form-data"]);
  expect(paths["/hidden"]).toBeUndefined();
});
