import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { printShows, runJson } from "./projects.js";

const showing = (from) => `import { value } from "${from}"; export const show = () => value;`;

it("loads a CommonJS file whose imports require() cannot load, and a project that mixes the module systems", () => {
  const project = createProject({
    "package.json": '{ "type": "commonjs" }',
    "lib/node_modules/only-import/package.json": '{ "type": "module", "exports": { "import": "./index.js" } }',
    "lib/node_modules/only-import/index.js": 'export const value = "package";',
    "lib/node_modules/plain/folder/index.js": 'exports.value = "folder";',
    "lib/awaited.ts": 'export const value = await Promise.resolve("awaited");',
    "lib/barrel.ts": 'export * from "./awaited";',
    "lib/package.ts": 'export { value } from "only-import";',
    "lib/folder.mts": 'export { value } from "plain/folder";',
    "lib/leaf.ts": 'export const value: string = "leaf";',
    "lib/module.mts": 'export { value } from "./leaf";',
    "lib/syntax.js": "export const value = __filename.slice(-9);",
    "esm/package.json": '{ "type": "module" }',
    "esm/old.js": 'module.exports = require("node:path").basename("/a/old");',
    "controllers/awaited.ts": showing("../lib/barrel"),
    "controllers/package.ts": showing("../lib/package"),
    "controllers/folder.mts": showing("../lib/folder.mjs"),
    "controllers/module.ts": showing("../lib/module.mjs"),
    "controllers/syntax.ts": showing("../lib/syntax"),
    "controllers/old.ts": 'import value from "../esm/old.js"; export const show = () => value;',
    "controllers/meta.ts":
      'export const show = () => [import.meta.resolve("node:fs"), import.meta.env === process.env];',
    "controllers/unchanged.ts": 'import "../lib/leaf"; export const show = () => typeof module;',
    "server.mjs": printShows(),
  });
  expect(runJson(project, "server.mjs").json).toEqual({
    awaited: "awaited",
    package: "package",
    folder: "folder",
    module: "leaf",
    syntax: "syntax.js",
    old: "old",
    meta: ["node:fs", true],
    unchanged: "object",
  });
});
