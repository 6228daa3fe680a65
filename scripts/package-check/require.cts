import assert = require("node:assert/strict");
import turnout = require("turnout");

assert.equal(turnout.draw((r) => r.resources("photos")).table.length, 8);
for (const host of ["fastify", "express", "koa", "node", "fetch"]) {
  const adapter = require(`turnout/${host}`);
  assert.equal(typeof adapter.turnout, "function");
  assert.equal(adapter.default, adapter.turnout);
}
assert.equal(typeof require("turnout/tools").check, "function");
assert.equal(typeof require("turnout/testing").assertRouting, "function");
