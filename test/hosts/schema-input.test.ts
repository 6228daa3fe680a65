import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { HOSTS } from "../support/hosts.js";

const FORM = "application/x-www-form-urlencoded";
const { serve } = HOSTS.find(({ adapter }) => adapter === "node");
const REFUSED = 400;

/** What the handler gets for each query, or the status. Dates and bigints are marked, since JSON has neither. */
async function read(query, ...searches) {
  const mark = (value) => {
    if (value instanceof Date) return `date ${value.toISOString()}`;
    if (typeof value === "bigint") return `${value}n`;
    if (typeof value !== "object" || value === null) return value;
    return Array.isArray(value) ? value.map(mark) : Object.fromEntries(Object.entries(value).map(mark));
  };
  const app = await serve((r) => r.get("a", (c) => mark(c.query), { schema: { query } }));
  const responses = await Promise.all(searches.map((search) => app.get(`/a?${search}`)));
  return responses.map((response) => (response.status === 200 ? response.json : response.status));
}

const zodWords = (zod) => ({
  ...zod,
  oneOf: (values) => zod.enum(values),
  numbers: (entries) => zod.nativeEnum(entries),
  tagged: zod.discriminatedUnion,
  withDefault: (schema, value) =>
    zod._default && !schema.default ? zod._default(schema, value) : schema.default(value),
});
const LIBRARIES = [
  ["zod 4", zodWords(z)],
  ["zod/mini", zodWords(mini)],
  ["zod 3", zodWords(z3)],
  ["valibot", { ...v, oneOf: v.picklist, numbers: v.enum, tagged: v.variant, withDefault: v.optional }],
];

describe.each(LIBRARIES)("text for %s", (_, s) => {
  it("refuses a day that does not exist", async () => {
    const days = ["2024-02-29", "2025-02-31", "2025-02-29", "2025-04-31T10:00:00Z", "2025-13-01", "2025-01-01T25:00Z"];
    expect(await read(s.object({ on: s.date() }), ...days.map((day) => `on=${day}`))).toEqual([
      { on: "date 2024-02-29T00:00:00.000Z" },
      ...Array(5).fill(REFUSED),
    ]);
  });

  it("reads a time in its own zone, or else in the server's", async () => {
    expect(await read(s.object({ on: s.date() }), "on=2025-01-31T23:00-05:00", "on=2025-01-31T10:00")).toEqual([
      { on: "date 2025-02-01T04:00:00.000Z" },
      { on: `date ${new Date(2025, 0, 31, 10).toISOString()}` },
    ]);
  });

  it("takes the last of a repeated field where one value is wanted", async () => {
    const query = s.object({ news: s.boolean(), q: s.string(), n: s.optional(s.number()), ids: s.array(s.number()) });
    expect(await read(query, "news=0&news=1&q=a&q=b&n=1&n=&ids=1&ids=2")).toEqual([
      { news: true, q: "b", ids: [1, 2] },
    ]);
  });

  it("takes an empty field as absent, unless a string is wanted", async () => {
    const query = s.object({
      min: s.optional(s.number()),
      page: s.withDefault(s.number(), 1),
      on: s.optional(s.date()),
      draft: s.withDefault(s.boolean(), false),
      sort: s.optional(s.oneOf(["new", "old"])),
      ids: s.optional(s.array(s.number())),
      max: s.nullable(s.number()),
      q: s.optional(s.string()),
      either: s.optional(s.union([s.number(), s.string()])),
    });
    expect(await read(query, "min=&page=&on=&draft=&sort=&ids=&max=&q=&either=")).toEqual([
      { page: 1, draft: false, max: null, q: "", either: "" },
    ]);
    expect(await read(s.object({ min: s.number() }), "min=")).toEqual([REFUSED]);
  });

  it("converts for a union of objects", async () => {
    const query = s.union([s.object({ id: s.number() }), s.object({ all: s.boolean() }), s.object({})]);
    expect(await read(query, "id=7", "all=1", "")).toEqual([{ id: 7 }, { all: true }, {}]);
    const tagged = s.tagged("v", [
      s.object({ v: s.literal(1), id: s.string() }),
      s.object({ v: s.literal(2), id: s.number() }),
    ]);
    expect(await read(tagged, "v=1&id=7", "v=2&id=7", "v=3&id=7")).toEqual([
      { v: 1, id: "7" },
      { v: 2, id: 7 },
      REFUSED,
    ]);
  });

  it("converts for literals, unions and enums, and leaves text that a member takes", async () => {
    const query = s.object({
      terms: s.literal(true),
      limit: s.union([s.literal("all"), s.number()]),
      level: s.numbers({ Low: 1, High: 2, 1: "Low", 2: "High" }),
      code: s.union([s.number(), s.string()]),
      ids: s.union([s.number(), s.array(s.number())]),
      big: s.bigint(),
    });
    expect(await read(query, "terms=on&limit=5&level=2&code=007&ids=1&ids=2&big=9007199254740993")).toEqual([
      { terms: true, limit: 5, level: 2, code: "007", ids: [1, 2], big: "9007199254740993n" },
    ]);
  });

  it("prefers the member of a union that the text spells most plainly", async () => {
    const query = s.object({
      depth: s.union([s.literal(true), s.number()]),
      ids: s.union([s.array(s.number()), s.array(s.string())]),
    });
    expect(await read(query, "depth=1&ids=1")).toEqual([{ depth: 1, ids: ["1"] }]);
  });

  it("converts inside records, tuples and schemas that hold themselves", async () => {
    const node = s.object({ n: s.number(), next: s.optional(s.lazy(() => node)) });
    const query = s.object({ qty: s.record(s.string(), s.number()), pair: s.tuple([s.string(), s.number()]), node });
    expect(await read(query, "qty[a]=1&pair[]=1&pair[]=2&node[n]=1&node[next][n]=2")).toEqual([
      { qty: { a: 1 }, pair: ["1", 2], node: { n: 1, next: { n: 2 } } },
    ]);
    const endless = s.array(s.lazy(() => endless));
    expect(await read(s.object({ endless }), "endless=1")).toEqual([REFUSED]);
  });

  it("converts only dates and bigints in JSON", async () => {
    const body = s.object({ at: s.array(s.date()), big: s.optional(s.bigint()), n: s.optional(s.number()) });
    const year = async (c) => (await c.body()).at.map((date) => date.getUTCFullYear());
    const app = await serve((r) => r.post("a", year, { schema: { body } }));
    expect((await app.post("/a", '{"at":["2025-01-31T10:00:00.000Z"],"big":1}')).json).toEqual([2025]);
    for (const text of ['{"at":["2025-02-31"]}', '{"at":"2025-01-01"}', '{"at":[],"n":"1"}', '{"at":[],"n":""}'])
      expect((await app.post("/a", text)).status, text).toBe(REFUSED);
  });
});

it("reads a fraction with no leading zero, as a number input sends it", async () => {
  expect(await read(z.object({ n: z.number() }), "n=.5", "n=-.5", "n=.")).toEqual([{ n: 0.5 }, { n: -0.5 }, REFUSED]);
});

describe.each([
  ["zod 4", z],
  ["zod 3", z3],
])("the wrappers of %s", (_, s) => {
  it("give z.preprocess the text, and convert what it hands on", async () => {
    const ids = s.preprocess((text) => text.split(","), s.array(s.number()));
    expect(await read(s.object({ ids }), "ids=1,2")).toEqual([{ ids: [1, 2] }]);
  });

  it("leave z.coerce its text, but for an empty field and a day that does not exist", async () => {
    const query = s.object({ n: s.coerce.number().default(1), on: s.coerce.date().optional() });
    expect(await read(query, "n=0x10&on=", "n=", "on=2025-02-31", "n[a]=1")).toEqual([
      { n: 16 },
      { n: 1 },
      REFUSED,
      REFUSED,
    ]);
  });

  it("are looked through", async () => {
    const query = s
      .object({ a: s.number().catch(0), b: s.number().brand("id").readonly(), id: s.string().uuid().or(s.number()) })
      .and(s.object({ c: s.number().transform((n) => n + 1) }))
      .refine(({ a }) => a === 1);
    expect(await read(query, "a=1&b=2&c=3&id=4")).toEqual([{ a: 1, b: 2, c: 4, id: 4 }]);
  });
});

it.runIf(z.stringbool()._zod.bag.truthy)(
  "takes an empty z.stringbool() as absent, where zod lists its words",
  async () => {
    expect(await read(z.object({ on: z.stringbool().optional() }), "on=", "on=no&on=YES")).toEqual([{}, { on: true }]);
  },
);

it("converts for any other Standard Schema by what its issues expected", async () => {
  const validate = ({ n, ids }) => {
    const issues = [
      n !== undefined && typeof n !== "number" && { message: "no", path: [{ key: "n" }], expected: "number" },
      !Array.isArray(ids) && { message: "no", path: ["ids"], expected: "Array" },
      Array.isArray(ids) && ids[0] !== true && { message: "no", path: ["ids", 0], expected: "boolean" },
    ].filter(Boolean);
    return issues.length > 0 ? { issues } : { value: { n, ids } };
  };
  const query = { "~standard": { version: 1, vendor: "other", validate } };
  expect(await read(query, "n=1&n=2&ids=on", "n=&ids=1", "n=x&ids=1")).toEqual([
    { n: 2, ids: [true] },
    { ids: [true] },
    REFUSED,
  ]);
  expect(await read(v.object({ qty: v.record(v.string(), v.number()) }), "qty[0]=2")).toEqual([{ qty: { 0: 2 } }]);
  const piped = v.object({ n: v.pipe(v.unknown(), v.number()) });
  expect(await read(piped, "n=1")).toEqual([{ n: 1 }]);
  expect(await read(z.object({ on: z.instanceof(Date) }), "on=1970-01-01")).toEqual([
    { on: "date 1970-01-01T00:00:00.000Z" },
  ]);
});

describe.each(HOSTS)("on $name", ({ serve }) => {
  it("reads a form with a hidden field, an empty one and a wrong day", async () => {
    const body = z.object({ news: z.boolean(), min: z.number().optional(), on: z.date().optional() });
    const app = await serve((r) => r.post("a", (c) => c.body(), { schema: { body } }));
    expect((await app.post("/a", "news=0&news=1&min=", FORM)).json).toEqual({ news: true });
    expect((await app.post("/a", "news=0&on=2025-02-31", FORM)).json.errors).toMatchObject([{ field: "on" }]);
  });

  it("validates headers in any letter case, and keeps the others readable", async () => {
    const headers = z.strictObject({
      "X-Count": z.int(),
      "x-tags": z.array(z.string()).default([]),
      "x-limit": z.int().optional(),
      "content-type": z.string().transform(() => "changed"),
    });
    const show = async (c) => ({ ...c.headers, body: await c.body(), host: c.host });
    const app = await serve((r) => r.post("a", show, { schema: { headers, body: z.object({ n: z.int() }) } }));
    const { json } = await app.post("/a", "n=1", FORM, {
      "x-COUNT": "3",
      "x-tags": "a, b",
      "x-limit": "",
      cookie: "c",
    });
    expect(json).toMatchObject({ "X-Count": 3, "x-count": 3, "x-tags": ["a", "b"], cookie: "c", host: "127.0.0.1" });
    expect([json["x-limit"], json["content-type"], json.body]).toEqual([undefined, "changed", { n: 1 }]);
    expect((await app.post("/a", "n=1", FORM)).json.errors).toMatchObject([{ in: "headers", field: "X-Count" }]);
  });
});
