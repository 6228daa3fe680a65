import fc from "fast-check";
import { draw } from "turnout";
import onFetch from "turnout/fetch";
import * as v from "valibot";
import { expect, it, vi } from "vitest";
import { z } from "zod";

const AWKWARD = 'a"\\\n`+x\u2028';
const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "\udc00a", "\x7f", "\x1f"));
const row = fc.record(
  { id: fc.double({ noNaN: true, noDefaultInfinity: true }), [AWKWARD]: text, 7: fc.boolean(), note: fc.option(text) },
  { requiredKeys: ["id", AWKWARD, "7"], noNullPrototype: true },
);
const SCHEMAS = {
  zod: z.object({ id: z.number(), [AWKWARD]: z.string(), 7: z.boolean(), note: z.string().nullish() }),
  valibot: v.object({ id: v.number(), [AWKWARD]: v.string(), 7: v.boolean(), note: v.nullish(v.string()) }),
};

/** What middleware may do to an answer that its schema has passed. */
const CHANGES = [
  (answer) => answer,
  (answer) => ({ ...answer, extra: 1 }),
  (answer) => ({ note: "first", ...answer }),
  ({ note, ...rest }) => Object.assign(Object.create({ note }), rest),
  ({ id, ...rest }) => rest,
  (answer) => Object.defineProperty(answer, "toJSON", { value: () => "hidden" }),
  (answer) => [answer],
  () => null,
  ...[Number.NaN, -0, 1e21, "1", null, undefined, new Date(0), [1], () => 1].flatMap((value) =>
    ["id", "note"].map((key) => (answer) => ({ ...answer, [key]: value })),
  ),
];

it.each(Object.keys(SCHEMAS))(
  "writes an answer as JSON.stringify does, after a %s schema and any change",
  async (name) => {
    let [given, change, sent] = [];
    async function edit(c, next) {
      sent = change(await next());
      return c.json(sent);
    }
    const handler = onFetch(
      draw((r) => r.get("row", () => given, { use: [edit], schema: { response: SCHEMAS[name] } })),
    );
    const property = fc.asyncProperty(row, fc.constantFrom(...CHANGES), async (...drawn) => {
      [given, change] = drawn;
      const response = await handler(new Request("http://localhost/row"));
      expect(await response.text()).toBe(JSON.stringify(sent));
    });
    await fc.assert(property, { seed: 13, numRuns: 1500 });
  },
);

it("needs no JSON.stringify for a flat answer", async () => {
  const schema = { response: z.object({ id: z.int(), kind: z.enum(["a", "b"]), rank: z.int().nullable() }) };
  const handler = onFetch(
    draw((r) => r.get("row", async () => ({ rank: null, secret: 1, kind: "b", id: 1 }), { schema })),
  );
  const ask = async () => (await handler(new Request("http://localhost/row"))).text();
  await ask();
  const stringify = vi.spyOn(JSON, "stringify");
  const answer = await ask();
  const calls = stringify.mock.calls.filter(([value]) => value?.kind);
  stringify.mockRestore();
  expect([answer, calls]).toEqual(['{"id":1,"kind":"b","rank":null}', []]);
});

it("sends an answer whose schema cannot be outlined, and plain objects that claim more keys", async () => {
  const endless = v.lazy(() => v.union([v.string(), endless]));
  const handler = onFetch(
    draw((r) => {
      r.get("endless", () => ({ a: "b" }), { schema: { response: v.object({ a: endless }) } });
      r.get("proxy", () => new Proxy({ a: "b" }, { has: () => true }));
      r.get("unset", () => ({ a: "b", [Symbol.asyncIterator]: undefined }));
    }),
  );
  for (const path of ["endless", "proxy", "unset"])
    expect(await (await handler(new Request(`http://localhost/${path}`))).text()).toBe('{"a":"b"}');
});
