import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { draw } from "turnout";
import onFetch from "turnout/fetch";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { HOSTS } from "../support/hosts.js";

// A driver learns on its first request that a schema waits. That request must get the same answer as any other.

const zodWords = (zod) => ({
  ...zod,
  check: (schema, test) => schema.refine(test, "refused"),
  change: (schema, change) => schema.superRefine(change),
  map: (schema, map) => schema.transform(map),
  into: (first, second) => first.pipe(second),
  parse: async (schema, input) => {
    const { data, error } = await schema.safeParseAsync(input);
    return error ? { fields: error.issues.map(({ path }) => path.join(".")).sort() } : { value: data };
  },
});
const LIBRARIES = [
  ["zod 3", zodWords(z3)],
  ["zod 4", zodWords(z)],
  [
    "valibot",
    {
      string: v.string,
      object: v.objectAsync,
      array: v.arrayAsync,
      union: v.unionAsync,
      check: (schema, test) => v.pipeAsync(schema, v.checkAsync(test, "refused")),
      change: (schema, change) =>
        v.pipeAsync(
          schema,
          v.rawCheckAsync(({ dataset }) => dataset.typed && change(dataset.value)),
        ),
      map: (schema, map) => v.pipeAsync(schema, v.transformAsync(map)),
      into: v.pipeAsync,
      parse: async (schema, input) => {
        const { issues, output } = await v.safeParseAsync(schema, input);
        return issues ? { fields: issues.map((issue) => v.getDotPath(issue) ?? "").sort() } : { value: output };
      },
    },
  ],
];

const outcome = (status, json) => (status === 200 ? json : { fields: json.errors.map(({ field }) => field).sort() });
const echo = (body) => (r) => r.post("a", async (c) => ({ value: await c.body() }), { schema: { body } });
const isFree = async (name) => name !== "admin";

const CASES = {
  "a refinement that two union members share": (s) => {
    const name = s.check(s.string(), isFree);
    const lowered = s.map(s.string(), (text) => text.toLowerCase());
    const members = [s.object({ name: s.into(lowered, name) }), s.object({ name, invite: s.string() })];
    return [s.union(members), { name: "ADMIN" }];
  },
  "a superRefine that sets a field, before an async refinement": (s) => {
    const album = s.change(s.object({ name: s.string() }), (value) => void Object.assign(value, { slug: "set" }));
    return [s.object({ album, user: s.check(s.string(), isFree) }), { album: { name: "a" }, user: "b" }];
  },
  "an async superRefine that sets a field": (s) => {
    const addId = (value) => setImmediate().then(() => void Object.assign(value, { id: 7 }));
    return [s.change(s.object({ name: s.string() }), addId), { name: "a" }];
  },
  "a transform that returns a thenable, as query builders do": (s) => {
    // biome-ignore lint/suspicious/noThenProperty: a thenable is the subject
    const find = (id) => ({ then: (resolve) => resolve({ id }) });
    return [s.object({ user: s.map(s.string(), find) }), { user: "1" }];
  },
};

describe.each(HOSTS)("on $name", ({ serve }) => {
  it.each(Object.entries(CASES))("the first request gets the library's own result for %s", async (_, create) => {
    for (const [library, s] of LIBRARIES) {
      const [body, input] = create(s);
      const { status, json } = await (await serve(echo(body))).post("/a", JSON.stringify(input));
      expect(JSON.stringify(outcome(status, json)), library).toBe(JSON.stringify(await s.parse(body, input)));
    }
  });
});

const tagged = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
const withStep = (inner) => fc.tuple(fc.constantFrom("check", "map", "change"), inner, fc.boolean());
const objectOf = (fields) => tagged("object", fc.record(fields).map(Object.entries));
function varied(inner) {
  const member = fc.oneof(inner, withStep(inner));
  return fc.oneof(member, tagged("union", fc.tuple(member, member)));
}
const leaf = withStep(tagged("string"));
const row = varied(objectOf({ a: varied(fc.oneof(leaf, tagged("into", fc.tuple(leaf, leaf)))) }));
const rowValue = fc.record({ a: fc.constantFrom("", "b", "b", "a") });
const cases = fc.tuple(
  varied(objectOf({ row, rows: tagged("array", row) })),
  fc.record({ row: rowValue, rows: fc.array(rowValue, { maxLength: 2 }) }),
);

it.each(LIBRARIES)("random schemas of %s give its own result from the first request on", async (_, s) => {
  let calls = 0;
  const counted = (waits, run) => (value) => {
    calls++;
    return waits ? Promise.resolve(value).then(run) : run(value);
  };
  const STEPS = {
    check: (value) => !JSON.stringify(value ?? null).includes("aa"),
    map: (value) => (typeof value === "string" ? `${value}a` : value),
    change: (value) => {
      if (typeof value === "object" && !Array.isArray(value)) value.seen = (value.seen ?? 0) + 1;
    },
  };
  const statuses = new Set();
  const property = fc.asyncProperty(cases, async ([plan, input]) => {
    const built = new Map();
    const build = (each) => {
      const [kind, inner, waits] = each;
      const make = () => {
        if (kind in STEPS) return s[kind](build(inner), counted(waits, STEPS[kind]));
        if (kind === "object") return s.object(Object.fromEntries(inner.map(([name, field]) => [name, build(field)])));
        if (kind === "union") return s.union(inner.map(build));
        if (kind === "into") return s.into(...inner.map(build));
        return kind === "array" ? s.array(build(inner)) : s.string();
      };
      // Equal plans share one schema.
      const key = JSON.stringify(each);
      return built.get(key) ?? built.set(key, make()).get(key);
    };
    const body = build(plan);
    const handle = onFetch(draw(echo(body)), { logger: false });
    const text = JSON.stringify(input);
    calls = 0;
    const expected = await s.parse(body, JSON.parse(text));
    // A zod 4 union may return while one of its members is still running.
    await setImmediate();
    const expectedCalls = calls;
    for (let count = 0; count < 2; count++) {
      calls = 0;
      const headers = { "content-type": "application/json" };
      const response = await handle(new Request("http://localhost/a", { method: "POST", headers, body: text }));
      expect(outcome(response.status, await response.json())).toEqual(expected);
      await setImmediate();
      expect(calls).toBeLessThanOrEqual(expectedCalls);
      statuses.add(response.status);
    }
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 13), numRuns: Number(process.env.RUNS ?? 60) });
  expect(statuses).toEqual(new Set([200, 400]));
});
