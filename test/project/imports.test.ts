import { expect, it } from "vitest";
import { createFolder, ROOT } from "../support/folder.js";
import { runNode } from "../support/processes.js";

const check = (...args) => runNode(ROOT, ["scripts/check-imports.mjs", ...args]);

it("keeps imports one-way, and Node out of core and the fetch adapter", () => {
  expect(check()).toEqual({ status: 0, stderr: "", stdout: expect.stringMatching(/of \d{3} files/) });
});

it("reports each kind of wrong import, and nothing else", () => {
  const { status, stderr } = check(
    createFolder({
      "core/src/url/up.ts": 'import type { Route } from "../route/route.js";',
      "core/src/url/inline.ts": 'type Draw = import("../dsl/draw.js").Draw;',
      "core/src/url/entry.ts": 'export { draw } from "#core";',
      "core/src/route/a.ts": 'import type { B } from "./b.js";',
      "core/src/route/b.ts": 'export type { A } from "./a.js";',
      "core/src/route/fine.ts": 'import "../url/up.js"; job.process({ process: "Buffer" }); // process',
      "core/src/body/node.ts": 'import "node:zlib";\nawait import("fs");\nlet bytes: Buffer;',
      "core/src/extra/new.ts": "",
      "core/src/internal.ts": 'export * from "./url/up.js";',
      "fetch/src/index.ts": 'import "#core";\nglobalThis.process.exit();',
      "host/src/index.ts": 'import "node:http";\nimport type {} from "turnout/koa";',
      "koa/src/wrong.ts": 'import "turnout/express";\nimport "../../host/src/other.js";',
    }),
  );
  expect(stderr.trim().split("\n")).toEqual([
    "core/src/body/node.ts:3: core may not use Buffer.",
    "core/src/body/node.ts:1: core may not use node:zlib.",
    "core/src/body/node.ts:2: core may not use fs.",
    "core/src/extra/new.ts: give extra its place in CORE_LAYERS.",
    "core/src/internal.ts:1: #core must name each export.",
    "core/src/url/entry.ts:1: url may not import index.ts, which is not below it.",
    "core/src/url/inline.ts:1: url may not import dsl, which is not below it.",
    "core/src/url/up.ts:1: url may not import route, which is not below it.",
    "fetch/src/index.ts:2: fetch may not use process.",
    "host/src/index.ts:2: host may not import koa, which is not below it.",
    "koa/src/wrong.ts:1: koa may not import express, which is not below it.",
    "koa/src/wrong.ts:2: ../../host/src/other.js is outside koa. Import the other package's entry.",
    "A cycle: core/src/route/a.ts → core/src/route/b.ts → core/src/route/a.ts",
  ]);
  expect(status).toBe(1);
});
