import { join } from "node:path";
import { expect, it } from "vitest";
import { runNode } from "../support/processes.js";

it("draw, loadControllers and every host work under --frozen-intrinsics", () => {
  const folder = join(import.meta.dirname, "frozen");
  const { status, stdout, stderr } = runNode(folder, [
    "--frozen-intrinsics",
    "--no-warnings",
    "--require",
    "./preload.cjs",
    "serve.mjs",
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  const { source, answers } = JSON.parse(stdout);
  expect(source).toEqual({ file: join(folder, "serve.mjs"), line: expect.any(Number) });
  const expected = ['200 {"id":"1","path":"/albums/1"}', '200 {"constructor":"a","toString":"b"}', "400", "401", "404"];
  expect(answers).toEqual({ node: expected, fetch: expected, express: expected, koa: expected, fastify: expected });
});
