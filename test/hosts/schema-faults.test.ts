import { setImmediate, setTimeout } from "node:timers/promises";
import { draw } from "turnout";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { HOSTS } from "../support/hosts.js";

// vitest fails the run on an unhandled rejection, so each test here also checks that there is none.

const { serve } = HOSTS.find(({ adapter }) => adapter === "node");
const ZODS = [
  ["zod 4", z],
  ["zod 3", z3],
];
/** Not declared async, so that nothing but calling it shows that it waits. */
const rejecting = () => vi.fn(() => Promise.reject(new Error("the database is down")));
const numbers = (count) => JSON.stringify(Array(count).fill(1));

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("answers 500 after one run when an async refinement rejects, wherever the schema stands", async () => {
    const checks = Object.fromEntries(
      ["params", "query", "headers", "body", "response", "segment", "host"].map((place) => [place, rejecting()]),
    );
    const app = await serve((r) => {
      for (const part of ["params", "query", "headers", "body", "response"])
        r.post(part, () => ({}), { schema: { [part]: z.object({}).refine(checks[part]) } });
      r.post("host", () => ({}), { constraints: { host: z.string().refine(checks.host) } });
      r.post(":id", () => ({}), { constraints: { id: z.string().refine(checks.segment) } });
    });
    for (const [place, check] of Object.entries(checks))
      expect([place, (await app.post(`/${place}`, "{}")).status, check.mock.calls.length]).toEqual([place, 500, 1]);
    expect(new Set(app.errors.map(({ message }) => message))).toEqual(new Set(["the database is down"]));
  });

  it("answers a list of 150,000 wrong items with the first 100 errors and a count", async () => {
    const app = await serve((r) => r.post("a", () => "", { schema: { body: z.array(z.string()) } }));
    const { status, json, bytes } = await app.post("/a", numbers(150_000));
    expect([status, json.errorCount, bytes.length < 20_000]).toEqual([400, 150_000, true]);
    expect(json.errors.map(({ field }) => field)).toEqual(Array.from({ length: 100 }, (_, index) => String(index)));
    expect(json.detail).toMatch(/; 150000 errors in all$/);
  });
});

describe.each(ZODS)("with %s", (_, s) => {
  const fails = () => {
    throw new Error("at once");
  };
  const slow = () => setTimeout(5, true);

  it.each([
    ["two on one value", (a, b) => s.object({ x: s.string().refine(slow).refine(a).refine(b) })],
    ["two fields", (a, b) => s.object({ w: s.any().refine(slow), x: s.string().refine(a), y: s.string().refine(b) })],
    ["a field beside one that throws", (a) => s.object({ x: s.string().refine(a), y: s.string().refine(fails) })],
    ["one before another that throws", (a) => s.object({ x: s.string().refine(a).refine(fails) })],
    ["a transform and a superRefine", (a, b) => s.object({ x: s.string().transform(a), y: s.any().superRefine(b) })],
    ["one under catch and lazy", (a) => s.object({ x: s.lazy(() => s.string().refine(a).catch("")) })],
    ["a custom type", (a) => s.object({ x: s.custom(a) })],
  ])("leaves no rejection unhandled: %s", async (_, create) => {
    const checks = [rejecting(), rejecting()];
    const app = await serve((r) => r.post("a", () => "", { schema: { body: create(...checks) } }));
    expect((await app.post("/a", '{"w":1,"x":"","y":""}')).status).toBe(500);
    await setTimeout(10);
    expect(checks[0]).toHaveBeenCalledOnce();
    expect(checks[1].mock.calls.length).toBeLessThan(2);
  });

  it("runs each refinement and transform once, beside conversions and async checks", async () => {
    const calls = [];
    const noting = (name, result) => (value) => calls.push(name) && (result ?? value);
    const query = s.object({
      q: s.string().transform(noting("transform")).refine(noting("refine", true)),
      ids: s.array(s.number().refine(noting("item", true))),
      short: s.string().refine((text) => text.length < 3, "too long"),
      free: s.string().refine((name) => calls.push("async") && Promise.resolve(name !== "taken"), "is taken"),
    });
    const app = await serve((r) => r.get("a", (c) => c.query.ids, { schema: { query } }));
    const refused = await app.get("/a?q=x&ids=1&ids=2&short=long&free=taken");
    expect(refused.json.errors.map(({ message }) => message).sort()).toEqual(["is taken", "too long"]);
    expect(calls.splice(0).sort()).toEqual(["async", "item", "item", "refine", "transform"]);
    expect((await app.get("/a?q=x&ids=1&short=a&free=b")).json).toEqual([1]);
    expect(calls.sort()).toEqual(["async", "item", "refine", "transform"]);
  });

  it("runs a rejecting constraint once in recognize and in a helper", async () => {
    const check = rejecting();
    const routes = draw((r) => r.get("a/:id", "c#a", { as: "a", constraints: { id: s.string().refine(check) } }));
    expect(() => routes.recognize("GET", "/a/1")).toThrow(/recognizeAsync/);
    await expect(routes.recognizeAsync("GET", "/a/1")).rejects.toThrow("the database is down");
    expect(routes.paths.a(1)).toBe("/a/1");
    await setImmediate();
    expect(check).toHaveBeenCalledTimes(3);
  });

  it("counts a long list of the wrong type exactly", async () => {
    const app = await serve((r) =>
      r.post("a", () => "", { schema: { body: s.object({ list: s.array(s.string()) }) } }),
    );
    expect((await app.post("/a", `{"list":${numbers(150_000)}}`)).json.errorCount).toBe(150_000);
  });

  it("counts the errors of nested lists and records", async () => {
    const rows = s.array(s.object({ tags: s.array(s.number().min(2)) }));
    const body = s.object({ rows, qty: s.record(s.string(), s.string()), name: s.string() });
    const app = await serve((r) => r.post("a", () => "", { schema: { body } }));
    const qty = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`k${index}`, 1]));
    const { json } = await app.post("/a", JSON.stringify({ rows: Array(5).fill({ tags: Array(150).fill(1) }), qty }));
    expect([json.errorCount, json.errors.length, json.errors[99].field]).toEqual([1251, 100, "rows.0.tags.99"]);
  });

  it("stops checking a hopeless list, but never passes an unchecked item", async () => {
    const whole = vi.fn(() => true);
    // Issues of unions cost the most, so the limit comes soonest.
    const texts = s.array(s.union([s.string(), s.boolean(), s.date(), s.literal("x")]));
    const body = s.union([texts.refine(whole), s.array(s.number())]);
    const app = await serve((r) => {
      r.post("union", () => "", { schema: { body } });
      r.post("list", () => "", { schema: { body: texts } });
    });
    const many = numbers(6000);
    expect((await app.post("/list", many)).json.detail).toMatch(/at least \d{3,4} errors in all$/);
    expect((await app.post("/union", many)).status).toBe(200);
    expect((await app.post("/union", many.replace("]", ",null]"))).status).toBe(400);
    expect(whole).not.toHaveBeenCalled();
  });

  it("refuses input that is nested deeper than the stack", async () => {
    const body = s.lazy(() => s.array(body));
    const app = await serve((r) => r.post("a", () => "", { schema: { body } }));
    const { json } = await app.post("/a", "[".repeat(20_000) + "]".repeat(20_000));
    expect(json.status).toBe(400);
  });
});

it.each([
  [
    "zod 4",
    z
      .string()
      .transform(Number)
      .refine((n) => n > 1),
  ],
  [
    "zod 3",
    z3
      .string()
      .transform(Number)
      .refine((n) => n > 1),
  ],
  ["zod/mini", mini.pipe(mini.string(), mini.transform(Number)).check(mini.refine((n) => n > 1))],
])("does not wait for %s where nothing in the schema does", async (_, id) => {
  const routes = draw((r) => r.get(":id", "c#a", { constraints: { id } }));
  expect([routes.recognize("GET", "/2")?.params.id, routes.recognize("GET", "/1")?.params.id]).toEqual([
    "2",
    undefined,
  ]);
});

it("answers without a promise where the schemas and the handler need none", async () => {
  const events = [];
  const schema = {
    params: z.object({ id: z.int().refine(() => !queueMicrotask(() => events.push("microtask"))) }),
    query: z.object({ q: z.string().transform((text) => text.trim()) }),
    response: z.object({ id: z.int().refine(() => events.push("response")) }),
  };
  const app = await serve((r) => r.get(":id", (c) => c.params, { schema }));
  expect([(await app.get("/7?q=a")).json, events]).toEqual([{ id: 7 }, ["response", "microtask"]]);
});

it("checks a long list with async refinements a few hundred items at a time", async () => {
  let [running, most] = [0, 0];
  const isNot = async (n) => {
    most = Math.max(most, ++running);
    await setImmediate();
    running--;
    return n !== -1;
  };
  const item = z.number().refine(isNot).transform(String);
  const body = z.array(item).refine((list) => list.length === 1200);
  const app = await serve((r) => r.post("a", (c) => c.body(), { schema: { body } }));
  const list = Array.from({ length: 1200 }, (_, index) => index);
  expect((await app.post("/a", JSON.stringify(list))).json).toEqual(list.map(String));
  const refused = await app.post("/a", JSON.stringify(list.with(3, -1).with(1100, -1)));
  expect([refused.json.errors.map(({ field }) => field), most]).toEqual([["3", "1100"], 500]);
});

it("runs valibot's checks once beside conversions, and stops it on a long failing list", async () => {
  const check = vi.fn(() => true);
  const query = v.object({ q: v.pipe(v.string(), v.check(check)), ids: v.array(v.number()) });
  const app = await serve((r) => r.post("a", () => "", { schema: { query, body: v.array(v.string()) } }));
  const { json } = await app.post("/a?q=x&ids=1", numbers(150_000));
  expect([json.errors.length, check.mock.calls.length]).toEqual([100, 1]);
  expect(json.detail).toMatch(/at least \d+ errors in all$/);
});

it("keeps the answer small when keys and messages are huge", async () => {
  const key = "k".repeat(5000);
  const body = z.record(z.string(), z.strictObject({}));
  const app = await serve((r) => r.post("a", () => "", { schema: { body } }));
  const fields = Array.from({ length: 100 }, (_, index) => [index + key, { [key]: 1 }]);
  const { status, bytes } = await app.post("/a", JSON.stringify(Object.fromEntries(fields)));
  expect([status, bytes.length < 80_000]).toEqual([400, true]);
});

it("keeps the error short when a long answer does not fit its schema", async () => {
  const response = z.object({ list: z.array(z.string()) });
  const app = await serve((r) => r.get("a", () => ({ list: Array(150_000).fill(1) }), { schema: { response } }));
  expect((await app.get("/a")).status).toBe(500);
  expect(app.errors[0].message).toMatch(/^.{0,1000}150000 errors in all/);
});
