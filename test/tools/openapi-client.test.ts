import { join } from "node:path";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import openapiTS, { astToString } from "openapi-typescript";
import { draw } from "turnout";
import turnout from "turnout/node";
import { openapi } from "turnout/tools";
import { expect, it } from "vitest";
import { z } from "zod";
import { createProject } from "../support/folder.js";
import { listen } from "../support/http.js";
import { runTsc, runTurnout } from "../support/processes.js";

const album = z.object({ id: z.int(), title: z.string(), released: z.date() }).meta({ id: "Album" });
const draft = z.object({ title: z.string(), released: z.date(), plays: z.bigint().optional() });
const BLUE = { id: 1, title: "Blue", released: new Date("1971-06-22"), secret: true };

const routes = draw((r) => {
  const query = z.object({ ids: z.array(z.int()), since: z.date(), filter: z.object({ live: z.boolean() }) });
  const headers = z.object({ "X-Limit": z.int(), "x-kinds": z.array(z.enum(["lp", "ep"])) });
  r.get("albums", (c) => c.query.ids.map((id) => ({ ...BLUE, id })), {
    schema: { query, headers, response: z.array(album) },
  });
  r.post("albums", async (c) => c.json({ ...(await c.body()), id: 2 }, 201), {
    schema: { body: draft, response: album },
  });
  r.post("albums/:id/play", async (c) => `${c.params.id} × ${(await c.body())?.times ?? 1}`, {
    schema: { params: z.object({ id: z.int() }), body: z.object({ times: z.int() }).optional(), response: z.string() },
  });
  r.post("covers", async (c) => ({ size: (await c.body()).cover.size }), {
    schema: { body: z.object({ cover: z.file(), year: z.int() }), response: z.object({ size: z.int() }) },
  });
  r.put("logo", async (c) => void (await c.body()).size, { schema: { body: z.file(), response: { 204: z.void() } } });
  r.get("posts(/:year)(/:page)", (c) => c.params, { schema: { response: z.object({ year: z.string().optional() }) } });
});

// The compiler holds each request to the generated types.
const CLIENT = `
import createClient from "openapi-fetch";
import type { paths } from "./api.js";

function bodySerializer(fields: object) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields))
    form.append(name, typeof value === "string" ? new File([value], "a.png") : String(value));
  return form;
}

export async function callAll(baseUrl: string) {
  const { GET, POST, PUT } = createClient<paths>({ baseUrl });
  const released = "1971-06-22T00:00:00.000Z";
  const query = { ids: [4], since: released, filter: { live: true } };
  const params = { path: { id: 7 } };
  return [
    ["/albums", "get", await GET("/albums", { params: { query, header: { "X-Limit": 5, "x-kinds": ["lp", "ep"] } } })],
    ["/albums", "post", await POST("/albums", { body: { title: "Blue", released, plays: 3 } })],
    ["/albums", "post", await POST("/albums", { body: { title: "Blue", released: "soon" } })],
    ["/albums/{id}/play", "post", await POST("/albums/{id}/play", { params, parseAs: "text" })],
    ["/albums/{id}/play", "post", await POST("/albums/{id}/play", { params, body: { times: 2 }, parseAs: "text" })],
    ["/covers", "post", await POST("/covers", { body: { cover: "png", year: 1971 }, bodySerializer })],
    ["/logo", "put", await PUT("/logo", { body: { file: "png" }, bodySerializer })],
    ["/posts/{year}", "get", await GET("/posts/{year}", { params: { path: { year: "7" } } })],
  ];
}`;

it("gives a generated client whose requests are accepted, and whose answers fit", { timeout: 120_000 }, async () => {
  const document = openapi(routes, { onWarning: expect.unreachable });
  const compilerOptions = { module: "nodenext", target: "es2022", strict: true, skipLibCheck: true, types: [] };
  const project = createProject(
    {
      "api.ts": astToString(await openapiTS(structuredClone(document))),
      "client.ts": CLIENT,
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    },
    ["openapi-fetch"],
  );
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
  const { callAll } = await import(join(project, "client.js"));
  const { port } = await listen(turnout(routes, { logger: false }));
  const calls = await callAll(`http://127.0.0.1:${port}`);

  const ajv = addFormats(new Ajv2020({ strict: false }));
  for (const [path, verb, { response, data, error }] of calls) {
    const { responses } = document.paths[path][verb];
    const { content } = responses[response.status] ?? responses[`${String(response.status)[0]}XX`];
    const mediaType = response.headers.get("content-type")?.split(";")[0];
    expect(Object.keys(content ?? {}), path).toEqual(mediaType ? [mediaType] : []);
    if (content) ajv.validate({ ...content[mediaType].schema, components: document.components }, data ?? error);
    expect(ajv.errors, path).toBeNull();
  }
  const released = "1971-06-22T00:00:00.000Z";
  expect(calls.map(([, , { response, data }]) => [response.status, data])).toEqual([
    [200, [{ id: 4, title: "Blue", released }]],
    [201, { id: 2, title: "Blue", released }],
    [400, undefined],
    [200, "7 × 1"],
    [200, "7 × 2"],
    [200, { size: 3 }],
    [204, undefined],
    [200, { year: "7" }],
  ]);
});

it("turnout openapi --base adds the routes to a file, and names one that is no document", () => {
  const project = createProject({
    "routes.ts": 'import { draw } from "turnout";\nexport default draw((r) => r.get("a", "c#a"));',
    "base.json": '{ "info": { "title": "Shop" }, "servers": [{ "url": "/api" }] }',
  });
  expect(JSON.parse(runTurnout(project, "openapi", "--base", "base.json").stdout)).toMatchObject({
    info: { title: "Shop" },
    servers: [{ url: "/api" }],
    paths: { "/a": { get: {} } },
  });
  expect(runTurnout(project, "openapi", "--base", "routes.ts").stderr).toContain("routes.ts cannot be the base");
});
