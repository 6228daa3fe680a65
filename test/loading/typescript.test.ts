import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { client } from "../support/http.js";
import { runNode, runTurnout, startTurnout } from "../support/processes.js";
import { FEATURE_OPTIONS, FEATURE_RESULTS, FEATURES, printShows, runJson, tsconfig } from "./projects.js";

describe.each([
  ["an ESM project", "module", "preserve"],
  ["a CommonJS project", undefined, "commonjs"],
])("in %s", (_, type, module) => {
  const files = {
    ...FEATURES,
    "package.json": JSON.stringify({ type, imports: { "#types": "./src/lib/types.js" } }),
    "tsconfig.json": tsconfig({ ...FEATURE_OPTIONS, module }),
  };

  it("loadControllers under plain Node runs decorators, paths, enums, type imports and .tsx", () => {
    const project = createProject({ ...files, "server.mjs": printShows("src/controllers") });
    expect(runJson(project, "server.mjs")).toEqual({ json: FEATURE_RESULTS, stderr: "" });
  });

  it("turnout serve runs them too, from another folder", async () => {
    const routes = `
      import { draw } from "turnout";
      export default draw((r) => {
        for (const name of ${JSON.stringify(Object.keys(FEATURE_RESULTS))}) r.get(name, name + "#show");
        r.get("inline", () => <p>Inline</p>);
      });`;
    const project = createProject({ ...files, "src/routes.tsx": routes });
    const server = startTurnout(dirname(project), "serve", "--port", "0", "--file", join(project, "src/routes.tsx"));
    const app = client(await server.waitForPort());
    for (const [name, result] of Object.entries({ ...FEATURE_RESULTS, inline: "<p>Inline" })) {
      expect((await app.get(`/${name}`)).text, name).toBe(typeof result === "string" ? result : JSON.stringify(result));
    }
  });
});

it("gives each route its line in the source, and takes db.ts over a stale db.js", () => {
  const project = createProject({
    "package.json": "{}",
    "tsconfig.json": tsconfig({}, { files: [], references: [{ path: "./tsconfig.app.json" }] }),
    "tsconfig.app.json": tsconfig({ baseUrl: "a b" }, { include: ["a b"] }),
    "a b/db.js": 'exports.name = "stale";',
    "a b/db.ts": 'export const name: string = "fresh";',
    "a b/routes.ts": `import { draw } from "turnout";
      import { name } from "db.js";
      enum Unused { A, B }
      await Promise.resolve();
      export default draw((r) => r.get(name, "c#a"));`,
  });
  const [route] = JSON.parse(runTurnout(project, "routes", "--json", "--file", "a b/routes.ts").stdout);
  expect(route).toMatchObject({
    pattern: "/fresh(.:format)",
    source: { file: expect.stringMatching(/a b.routes\.ts$/), line: 5 },
  });
});

it("follows paths that start at configDir, through a list of extended files", () => {
  const project = createProject({
    "tsconfig.json": JSON.stringify({ extends: ["./config/strict.json", "./config/paths.json"] }),
    "config/strict.json": tsconfig({ strict: true }),
    "config/paths.json": tsconfig({ paths: { "@/*": [`\${configDir}/lib/*`] } }),
    "lib/db.ts": 'export const name: string = "found";',
    "controllers/a.ts": 'import { name } from "@/db.js"; export const show = () => name;',
    "server.mjs": printShows(),
  });
  expect(runJson(project, "server.mjs").json).toEqual({ a: "found" });
});

it("compiles to CommonJS as tsc does: strict, and without interop unless asked", () => {
  const project = createProject({
    "package.json": "{}",
    "tsconfig.json": tsconfig({ module: "commonjs" }),
    "greet.js": 'module.exports = () => "hello";',
    "controllers/a.ts": `
      import * as greet from "../greet";
      function self(this: unknown) { return typeof this; }
      export const show = () => [greet(), self()];`,
    "server.mjs": printShows(),
  });
  expect(runJson(project, "server.mjs").json).toEqual({ a: ["hello", "undefined"] });
});

const METADATA = {
  "tsconfig.json": tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, lib: ["es5"], types: [] }),
  "lib.ts": "export class Db {} export interface Shape {} export type Id = string;",
  "controllers/albums.ts": `
    import { Db, Id, Shape } from "../lib.js";
    const seen: Record<string, any> = {};
    (Reflect as any).metadata = (key: string, value: unknown) => () => void (seen[key] = value);
    const inject = (_: unknown) => {};
    @inject export default class Albums {
      constructor(db: Db, shape: Shape, id: Id) {}
      show() { return [...seen["design:paramtypes"].map((type: any) => type.name), /albums.ts:\\d+/.exec(new Error().stack)[0]]; }
    }`,
  "server.js": printShows(),
};

it("compiles emitDecoratorMetadata with the project's TypeScript", () => {
  expect(runJson(createProject(METADATA, ["typescript"]), "server.js").json).toEqual({
    albums: ["Db", "Object", "String", "albums.ts:8"],
  });
});

it("refuses what it cannot compile, and names the file and the fix", () => {
  const project = createProject({
    ...METADATA,
    "jsx/tsconfig.json": "{}",
    "jsx/page.tsx": "export const show = () => <p />;",
    "parameter/tsconfig.json": "{}",
    "parameter/a.ts": "export default class {\n show(@Object c: unknown) {} }",
    "extends/tsconfig.json": '{ "extends": "./gone.json" }',
    "extends/a.ts": "",
    "missing/a.ts": 'import "./gone.js";',
    "undecorated/a.ts": 'export class A { email = "ann@example.com"; }',
    "server.js": `
      import { loadControllers } from "turnout";
      for (const folder of ["controllers", "jsx", "parameter", "extends", "missing", "undecorated"])
        console.log(await loadControllers(folder).then(() => "loaded", (error) => error.message));`,
  });
  // Package managers set NODE_PATH for their scripts, which would lend the project a compiler.
  expect(runNode(project, ["--no-global-search-paths", "server.js"]).stdout.trim().split("\n")).toEqual([
    expect.stringMatching(/albums\.ts has decorators.*emitDecoratorMetadata.*Install typescript/),
    expect.stringMatching(/page\.tsx has JSX.*"jsx": "react-jsx"/),
    expect.stringMatching(/a\.ts:2:7.*"experimentalDecorators": true/),
    expect.stringMatching(/Cannot read .*tsconfig\.json.*gone\.json/),
    expect.stringMatching(/Cannot find module .*gone\.js/),
    "loaded",
  ]);
});
