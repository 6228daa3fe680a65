import { action, draw, RouteDefinitionError, range, redirect } from "turnout";
import { expect, it } from "vitest";
import { z } from "zod";
import { thrownBy } from "../support/errors.js";

const handler = () => "";

it.each([
  ["match without via", (r) => r.match("a", "c#a"), "missing_via", 'via: "get"'],
  ["verbs in one string", (r) => r.match("a", "c#a", { via: "get, post" }), "bad_option", "as a list"],
  ["no target", (r) => r.get("lonely"), "bad_target", "controller#action"],
  ["a class as the target", (r) => r.get("a", class Photos {}), "bad_target", 'action(Photos, "show")'],
  ["a chain of handlers", (r) => r.get("a", handler, handler), "bad_target", "use: ["],
  ["a RegExp as the path", (r) => r.get(/a/, handler), "bad_argument", "constraints"],
  [
    "a misspelt option",
    (r) => r.get("a", "c#a", { constraint: { id: /a/ } }),
    "bad_option",
    'Did you mean "constraints"?',
  ],
  [
    "a misspelt scope option",
    (r) => r.namespace("a", { uses: [handler] }, () => {}),
    "bad_option",
    'Did you mean "use"?',
  ],
  [
    "Express middleware in use",
    (r) => r.get("a", handler, { use: [(_req, _res, next) => next()] }),
    "bad_option",
    "native()",
  ],
  ["an undefined entry in use", (r) => r.get("a", handler, { use: [undefined] }), "bad_option", "(c, next)"],
  ["constraints that are a number", (r) => r.get("a", handler, { constraints: 1 }), "bad_option", "matches(request)"],
  ["an unfit constraint", (r) => r.get(":id", handler, { constraints: { id: {} } }), "bad_constraint", "RegExp"],
  [
    "a constraint class",
    (r) =>
      r.constraints(
        class {
          matches() {}
        },
        () => {},
      ),
    "bad_constraint",
    "instance",
  ],
  ["an empty range", () => range(2, 1), "bad_constraint", "lower first"],
  ["a misspelt action in only", (r) => r.resources("a", { only: "shwo" }), "bad_option", 'Did you mean "show"?'],
  [
    "a misspelt concern",
    (r) => [r.concern("liked", () => {}), r.concerns("likd")],
    "unknown_concern",
    'Did you mean "liked"?',
  ],
  ["member outside a resource", (r) => r.get("a", "c#a", { on: "member" }), "outside_resource", "resources()"],
  ["a scope without a block", (r) => r.scope("a"), "bad_block", "(r) =>"],
  ["an async block", (r) => r.scope("a", async () => {}), "async_block", "before draw()"],
  ["a mount of nothing", (r) => r.mount(undefined, "a"), "bad_target", "route set"],
  ["a mount with no place", (r) => r.mount((_req, _res) => {}), "bad_option", "at:"],
  ["a redirect with an unknown param", (r) => r.get(":id", redirect("/a/%{di}")), "bad_target", "%{di}"],
  ["a redirect with a bare status", () => redirect("/a", 302), "bad_target", "{ status: 302 }"],
  ["an action that is not there", () => action({ show() {} }, "shwo"), "missing_actions", 'Did you mean "show"?'],
  ["a schema with no part", (r) => r.post("a", handler, { schema: z.object({}) }), "bad_option", "{ body: … }"],
  [
    "a resource's schema with no action",
    (r) => r.resources("a", { schema: { body: z.string() } }),
    "bad_option",
    "by action",
  ],
  ["a param named __proto__", (r) => r.get(":__proto__", handler), "bad_pattern", "Rename"],
  [
    "a default named __proto__",
    (r) => r.get("a", handler, { defaults: JSON.parse('{"__proto__":{}}') }),
    "bad_option",
    "Rename",
  ],
  ["a query in the pattern", (r) => r.get("search?q=1", handler), "bad_pattern", "c.query"],
  ["an inline RegExp", (r) => r.get("u/:id(\\d+)", handler), "bad_pattern", "constraints: { id:"],
  ["an inline RegExp that lost its backslash", (r) => r.get("u/:id(d+)", handler), "bad_pattern", "constraints: { id:"],
  ["a repeated param", (r) => r.get("f/:path+", handler), "bad_pattern", "*path"],
  [
    "Ruby's anchors",
    (r) => r.get(":id", handler, { id: new RegExp(["\\A", "\\d+", "\\z"].join("")) }),
    "bad_constraint",
    "matched whole",
  ],
  [
    "a constraint that only Rails has",
    (r) => r.get("a", handler, { constraints: { remote_ip: "a" } }),
    "bad_constraint",
    "Use ip",
  ],
  ["options after the block", (r) => r.resources("a", () => {}, { only: "show" }), "bad_argument", "options?, block?"],
  ["a mount in Express's order", (r) => r.mount("/a", (_req, _res) => {}), "bad_argument", "mount(app, { at"],
  [
    "another router's word for use",
    (r) => r.get("a", handler, { middleware: [handler] }),
    "bad_option",
    'Did you mean "use"?',
  ],
  ["middleware as a target", (r) => r.get("a", async (_ctx, next) => next()), "bad_target", "(c) => …"],
  ["a redirect with a :param", (r) => r.get(":id", redirect("/a/:id")), "bad_target", "%{id}"],
  ["a group that is not closed", (r) => r.get("a(/:b", handler), "bad_pattern", 'Add the ")"'],
])("%s", (_, block, code, hint) => {
  const error = thrownBy(() => draw(block));
  expect(error).toBeInstanceOf(RouteDefinitionError);
  expect(error).toMatchObject({ name: "RouteDefinitionError", code, file: import.meta.filename });
  expect(error.message).toContain(hint);
  expect(error.message).toContain(`${error.file}:${error.line}`);
});

it("points at the innermost call, and at the earlier owner of a name", () => {
  const error = thrownBy(() =>
    draw((r) => {
      r.get("a", "c#a", { as: "same" });
      r.scope("x", () => {
        r.get("b", "c#b", { as: "same" });
      });
    }),
  );
  expect(error.message).toContain(`${error.file}:${error.line - 2}`);
});

it("refuses a call after draw has returned", () => {
  let late: unknown;
  draw((r) => {
    late = r;
  });
  expect(thrownBy(() => late.get("a", "c#a")).code).toBe("late_declaration");
});

it("refuses an async draw block, and leaves no rejection behind", () => {
  const block = async (r) => {
    await undefined;
    r.get("a", "c#a");
  };
  expect(thrownBy(() => draw(block)).code).toBe("async_block");
});

it.each([
  [{ apionly: true }, 'Did you mean "apiOnly"?'],
  [{ formats: [".json"] }, "without the first dot"],
  [{ maxUrlLength: "8k" }, "whole number"],
])("refuses the draw options %o", (options, hint) => {
  expect(thrownBy(() => draw(() => {}, options)).message).toContain(hint);
});
