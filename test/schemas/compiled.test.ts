import fc from "fast-check";
import { draw } from "turnout";
import turnout from "turnout/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import { runs } from "../support/breadth.js";
import { listen } from "../support/http.js";

/** Answers with what the schema makes of the body. */
function serve(body, schema = { body }) {
  const routes = draw((r) => r.post("a", async (c) => c.json((await c.body()) ?? null), { schema }));
  return listen(turnout(routes, { logger: false }));
}

/** Compiled code checks a field without calling its schema. */
async function serveCompiled(shape, extra = {}) {
  const tag = z.literal("t");
  const body = z.object({ tag, ...shape });
  const client = await serve(body, { body, ...extra });
  const run = vi.spyOn(tag._zod, "run");
  await vi.waitFor(async () => {
    run.mockClear();
    expect((await client.post("/a", '{"tag":"t"}')).status).toBe(200);
    expect(run).not.toHaveBeenCalled();
  }, 20_000);
  return { client, body };
}

describe.runIf(z.compile)("a zod schema that zod can compile", () => {
  it("takes and gives what the schema itself does", async () => {
    const { client, body } = await serveCompiled({
      a: z.union([z.int().min(1), z.string().min(1), z.null()]).optional(),
      b: z
        .array(z.object({ a: z.coerce.number().default(3), b: z.email().nullish() }))
        .max(2)
        .default([]),
      // zod compiles the record, and calls the schema of its values.
      x: z.record(z.string(), z.coerce.number()).optional(),
      c: z.record(z.string(), z.strictObject({ a: z.boolean().optional() })).optional(),
    });
    const scalar = fc.constantFrom(0, 1, 1.5, "", " ", " a ", "2", "a@example.com", true, null);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        scalar,
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom("a", "b", "x"), tie("value"), { noNullPrototype: true }),
      ),
    }));
    const statuses = new Set();
    const property = fc.asyncProperty(
      fc.dictionary(fc.constantFrom("a", "b", "c", "x", "y"), value, { maxKeys: 2 }),
      async (fields) => {
        const input = { tag: "t", ...fields };
        const answer = await client.post("/a", JSON.stringify(input));
        const { data, error } = body.safeParse(input);
        if (error)
          expect(answer.json.errors.map(({ message }) => message)).toEqual(error.issues.map(({ message }) => message));
        else expect(answer.json).toEqual(data);
        statuses.add(answer.status);
      },
    );
    await fc.assert(property, runs(13, 300));
    expect(statuses).toEqual(new Set([200, 400]));
  });

  it("still stops early in a failing list, also inside a part that is not compiled", async () => {
    const item = z.string();
    // zod compiles no object that has this key, and calls its schema instead.
    const inner = z.object({ ["__proto__"]: z.any().optional(), list: z.array(item) });
    const { client } = await serveCompiled({ inner: inner.optional() });
    const run = vi.spyOn(item._zod, "run");
    const answer = await client.post("/a", JSON.stringify({ tag: "t", inner: { list: Array(400_000).fill(1) } }));
    expect(answer.status).toBe(400);
    expect(run.mock.calls.length).toBeLessThan(250_000);
  });

  it("keeps a response's other fields on the server, and refuses one that does not fit", async () => {
    const { client } = await serveCompiled(
      { n: z.number().optional(), secret: z.string().optional() },
      { response: z.object({ n: z.int().optional() }) },
    );
    expect((await client.post("/a", '{"tag":"t","n":1,"secret":"s"}')).json).toEqual({ n: 1 });
    expect((await client.post("/a", '{"tag":"t","n":1.5}')).status).toBe(500);
  });

  const [a, b] = [z.strictObject({ a: z.string() }), z.strictObject({ b: z.string() })];
  it.each([
    ["an intersection", z.object({ b: z.string().optional().and(z.any()) }), {}],
    ["a union of objects", z.union([a.and(b), z.object({ a: z.string() })]), { a: "1", b: "2" }],
    ["a union that converts", z.union([z.string().includes("1", { position: 1 }), z.coerce.number()]), "\n1"],
    ["a catch", z.object({ a: z.string().includes("1", { position: 1 }).catch("") }), { a: "\n1" }],
  ])("keeps the answer of %s, where compiled code gives another", async (_, body, input) => {
    const client = await serve(body);
    const first = await client.post("/a", JSON.stringify(input));
    await serveCompiled({});
    expect((await client.post("/a", JSON.stringify(input))).text).toBe(first.text);
    expect(first.status).toBe(body.safeParse(input).success ? 200 : 400);
  });

  it.each([
    ["a refinement", (fn) => z.string().refine(fn)],
    ["a custom format", (fn) => z.stringFormat("own", fn)],
    ["an overwrite", (fn) => z.string().overwrite(fn)],
  ])("runs %s once for invalid input", async (_, schemaWith) => {
    const fn = vi.fn((text) => text);
    const client = await serve(z.object({ a: schemaWith(fn), b: z.null() }));
    await client.post("/a", '{"a":"a"}');
    await serveCompiled({});
    await client.post("/a", '{"a":"a"}');
    expect(fn).toHaveBeenCalledTimes(2);
  });

  it("is left as it is under zod's jitless setting", async () => {
    await serveCompiled({});
    z.config({ jitless: true });
    onTestFinished(() => z.config({ jitless: false }));
    const tag = z.literal("t");
    const run = vi.spyOn(tag._zod, "run");
    const client = await serve(z.object({ tag }));
    for (let count = 0; count < 3; count++) await client.post("/a", '{"tag":"t"}');
    expect(run).toHaveBeenCalledTimes(3);
  });
});
