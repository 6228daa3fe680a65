// Run with --enable-source-maps: each stack frame inside turnout must name a TypeScript line that holds its call.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { draw } from "turnout";
import turnout from "turnout/fetch";

let stack = "";
Error.stackTraceLimit = 50;
const routes = draw((r) => r.root(() => (stack = new Error().stack)));
await turnout(routes)(new Request("http://localhost/"));

const frames = [...stack.matchAll(/([^\s(]+\/packages\/[^\s:]+):(\d+):\d+/g)];
const lines = frames.map(([, file, line]) => {
  assert.match(file, /\/packages\/(?:core|fetch)\/src\/.*\.ts$/);
  return readFileSync(file.replace(/^file:\/\//, ""), "utf8").split("\n")[line - 1];
});
assert.match(lines[0], /handle\(c\)/);
assert.ok(lines.some((line) => line.includes("dispatch(")));
assert.equal(routes.table[0].source.line, 9);
console.log(`${frames.length} frames lead to their TypeScript lines`);
