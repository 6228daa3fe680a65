import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type } from "arktype";
import * as Schema from "effect/Schema";
import { draw } from "turnout";
import { openapi } from "turnout/tools";
import { expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { createProject } from "../support/folder.js";
import { runTurnout } from "../support/processes.js";

function operationWith(schema) {
  const warnings = [];
  const routes = draw((r) => r.post("a", "c#a", { schema }));
  return { ...openapi(routes, { onWarning: (message) => warnings.push(message) }).paths["/a"].post, warnings };
}

it.each([
  ["zod 4", z.object({ id: z.int64() })],
  ["zod 3", z3.object({ id: z3.bigint() })],
  ["ArkType", type({ id: "bigint" })],
])("describes a bigint of %s as a string in an answer, and as a string or an integer in a request", (_, schema) => {
  const { requestBody, responses, warnings } = operationWith({ body: schema, response: schema });
  const idIn = ({ content }) => content["application/json"].schema.properties.id;
  expect([idIn(requestBody).type, idIn(responses[200]).type, warnings]).toEqual([["integer", "string"], "string", []]);
});

it.each([
  ["ArkType", type({ page: "number.integer" }), type({ cover: "File" })],
  [
    "Effect",
    ...[{ page: Schema.Int }, { cover: Schema.File }].map((fields) =>
      Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(Schema.Struct(fields))),
    ),
  ],
])("describes the schemas of %s through Standard JSON Schema", (_, query, body) => {
  const { parameters, requestBody, warnings } = operationWith({ query, body });
  expect(parameters).toMatchObject([{ name: "page", required: true, schema: { type: "integer" } }]);
  expect(requestBody.content["multipart/form-data"].schema.properties.cover).toEqual({
    type: "string",
    format: "binary",
  });
  expect(warnings).toEqual([]);
});

it("writes the types of ArkType's and Effect's schemas", { timeout: 60_000 }, () => {
  const routes = `
    import { type } from "arktype";
    import * as Schema from "effect/Schema";
    import { draw } from "turnout";
    const body = Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(Schema.Struct({ tags: Schema.Array(Schema.String), cover: Schema.File })));
    export default draw((r) => r.post("a", "c#a", { schema: { query: type({ on: "Date", page: "number" }), body } }));`;
  const project = createProject({ "routes.ts": routes }, ["arktype", "effect"]);
  runTurnout(project, "types");
  const declarations = readFileSync(join(project, "turnout-env.d.ts"), "utf8");
  expect(declarations).toContain("{ on: Date; page: number }");
  expect(declarations).toContain("{ tags: Array<string>; cover: File }");
});
