import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { echoMarked, encodeForm, FORM, MULTIPART, marked, NO_FILE, outcome } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

const photo = { file: "a.png", content: "A" };
const PHOTO = "file a.png application/octet-stream A";
const numbers = z.array(z.number());
const rows = z.array(z.object({ n: z.number() }));
const isSlug = (text) => /^\w+$/.test(text);

/** Each behaviour has rows of a shape, what is sent, and what the handler gets. */
const TEXT_CASES = {
  "reads a list in order of index, whatever the gaps": [
    [{ rows }, "rows[0][n]=1&rows[2][n]=2", { rows: [{ n: 1 }, { n: 2 }] }],
    [{ rows }, "rows[1700000000001][n]=3&rows[10][n]=2&rows[9][n]=1", { rows: [{ n: 1 }, { n: 2 }, { n: 3 }] }],
    [{ ids: numbers }, "ids[90071992547409931]=3&ids[90071992547409930]=2&ids[-1]=1", { ids: [1, 2, 3] }],
    [{ ids: z.array(numbers).optional() }, "ids[4][7]=1&ids[9][]=2", { ids: [[1], [2]] }],
    [{ ids: z.union([z.number(), numbers]) }, "ids[3]=1", { ids: [1] }],
    [{ rows }, "rows[0][n]=1&rows[x][n]=2", "400 rows"],
  ],
  "never moves an item of a tuple": [
    [{ at: z.tuple([z.number(), z.number().nullish(), z.number()]) }, "at[0]=1&at[2]=3", { at: [1, "undefined", 3] }],
    [{ at: z.tuple([z.number(), z.number()]) }, "at[0]=&at[1]=2", "400 at.0"],
  ],
  "reads indexes from 0 as keys where the schema wants an object": [
    [{ qty: z.record(z.string(), z.number()) }, "qty[0]=5&qty[1]=6", { qty: { 0: 5, 1: 6 } }],
    [{ qty: z.object({ 0: z.number() }).optional() }, "qty[0]=5", { qty: { 0: 5 } }],
    [{ qty: z.union([z.record(z.string(), z.number()), numbers]) }, "qty[0]=5", { qty: [5] }],
    [{ qty: z.union([numbers, z.record(z.string(), z.number())]) }, "qty[3]=5", { qty: { 3: 5 } }],
    [{ qty: z.record(z.string(), z.number()) }, "qty[]=5", "400 qty"],
  ],
  "reads a form with every box unticked": [
    [{ news: z.boolean().default(false) }, "", { news: false }],
    [{ user: z.object({ news: z.boolean().default(false) }) }, "", { user: { news: false } }],
    [{ user: z.object({ news: z.boolean().default(false) }).optional() }, "", {}],
    [{ name: z.string(), user: z.object({ name: z.string() }) }, "", "400 name,user"],
  ],
  "drops the hidden blank beside a multi-select": [
    [{ ids: numbers }, "ids[]=&ids[]=2", { ids: [2] }],
    [{ ids: numbers }, "ids=2&ids=", { ids: [2] }],
    [{ ids: numbers, more: numbers.optional() }, "ids[]=&more[]=", { ids: [], more: [] }],
    [{ a: z.array(z.enum(["x"])), b: z.array(z.uuid()) }, "a[]=&a[]=x&b[]=", { a: ["x"], b: [] }],
    [{ tags: z.array(z.string().refine(isSlug)) }, "tags[]=&tags[]=a", { tags: ["a"] }],
    [{ qty: z.record(z.string(), z.number()) }, "qty[a]=&qty[b]=1", { qty: { b: 1 } }],
  ],
  "keeps a blank item that the list can hold": [
    [{ tags: z.array(z.string()) }, "tags[]=&tags[]=a", { tags: ["", "a"] }],
    [{ ids: z.array(z.number().nullable()) }, "ids[]=&ids[]=2", { ids: [null, 2] }],
  ],
  "takes a blank as absent where the field is optional and refuses it": [
    [
      { a: z.email().optional(), b: z.url().nullable(), c: z.string().min(1).default("x") },
      "a=&b=&c=",
      { b: null, c: "x" },
    ],
    [{ a: z.string().trim().pipe(z.email()).optional(), b: z.iso.date().optional() }, "a=&b=", {}],
    [
      {
        a: z
          .string()
          .refine(async (text) => isSlug(text))
          .optional(),
        n: z.number(),
      },
      "a=&n=x",
      "400 n",
    ],
    [
      {
        a: z.string().max(3).optional(),
        b: z
          .string()
          .refine((text) => text !== "x")
          .optional(),
      },
      "a=&b=",
      { a: "", b: "" },
    ],
    [{ a: z.email() }, "a=", "400 a"],
  ],
  "reads a boolean in any letter case": [
    [{ a: z.boolean(), b: z.boolean(), c: z.literal(true) }, "a=True&b=FALSE&c=On", { a: true, b: false, c: true }],
  ],
};

const FILE_CASES = {
  "keeps each file in its row when an earlier file input is empty": [
    [
      { rows: z.array(z.object({ f: z.file().optional(), t: z.string() })) },
      [
        ["rows[][f]", NO_FILE],
        ["rows[][t]", "1"],
        ["rows[][f]", photo],
        ["rows[][t]", "2"],
      ],
      { rows: [{ t: "1" }, { f: PHOTO, t: "2" }] },
    ],
    [
      undefined,
      [
        ["rows[][f]", NO_FILE],
        ["rows[][t]", "1"],
        ["rows[][f]", photo],
        ["rows[][t]", "2"],
      ],
      { rows: [{ t: "1" }, { f: PHOTO, t: "2" }] },
    ],
    [
      undefined,
      [
        ["rows[][f]", NO_FILE],
        ["rows[][f]", photo],
      ],
      { rows: [{}, { f: PHOTO }] },
    ],
    [
      { rows: z.array(z.object({ f: z.file().optional() })) },
      [
        ["rows[0][f]", NO_FILE],
        ["rows[1][f]", photo],
        ["rows[2][f]", NO_FILE],
      ],
      { rows: [{}, { f: PHOTO }, {}] },
    ],
    [
      { f: z.array(z.file().nullable()) },
      [
        ["f[]", NO_FILE],
        ["f[]", photo],
        ["f[]", NO_FILE],
      ],
      { f: [null, PHOTO, null] },
    ],
  ],
  "leaves out an empty file input wherever it stands": [
    [
      undefined,
      [
        ["a[b][c]", NO_FILE],
        ["f[]", NO_FILE],
        ["f[]", photo],
        ["g", photo],
        ["g", NO_FILE],
        ["h[0]", NO_FILE],
        ["h[1]", photo],
      ],
      { f: [PHOTO], g: PHOTO, h: { 1: PHOTO } },
    ],
    [
      { f: z.array(z.file()), g: z.array(z.file()), h: z.array(z.file()).optional() },
      [
        ["f[0]", NO_FILE],
        ["f[1]", photo],
        ["g[]", NO_FILE],
        ["h[]", NO_FILE],
      ],
      { f: [PHOTO], g: [] },
    ],
    [
      { rows: z.array(z.object({ f: z.file() })) },
      [
        ["rows[][f]", photo],
        ["rows[][f]", NO_FILE],
      ],
      { rows: [{ f: PHOTO }] },
    ],
    [
      { album: z.object({ cover: z.file().nullable() }), any: z.any().optional() },
      [
        ["album[cover]", NO_FILE],
        ["any[f]", NO_FILE],
      ],
      { album: { cover: null } },
    ],
    [{ cover: z.file() }, [["cover", NO_FILE]], "400 cover"],
  ],
};

describe.each(HOSTS)("on $name", ({ serve }) => {
  const serveCases = (cases) =>
    serve((r) => {
      for (const [index, [shape]] of cases.entries()) {
        const schema = shape && z.object(shape);
        r.post(`${index}`, echoMarked, shape ? { schema: { body: schema } } : {});
        if (shape) r.get(`${index}`, (c) => marked(c.query), { schema: { query: schema } });
      }
    });

  it.each(Object.entries(TEXT_CASES))("%s", async (_, cases) => {
    const app = await serveCases(cases);
    for (const [index, [, sent, expected]] of cases.entries()) {
      const asMultipart = encodeForm([...new URLSearchParams(sent)], MULTIPART);
      const answers = [
        app.post(`/${index}`, sent, FORM),
        app.post(`/${index}`, asMultipart, MULTIPART),
        app.get(`/${index}?${sent}`),
      ];
      expect((await Promise.all(answers)).map(outcome), sent).toEqual([expected, expected, expected]);
    }
  });

  it.each(Object.entries(FILE_CASES))("%s", async (_, cases) => {
    const app = await serveCases(cases);
    for (const [index, [, fields, expected]] of cases.entries())
      expect(outcome(await app.post(`/${index}`, encodeForm(fields, MULTIPART), MULTIPART)), `${index}`).toEqual(
        expected,
      );
  });

  it("reads forms alike with zod 3 and valibot", async () => {
    const bodies = [
      z3.object({
        ids: z3.array(z3.number()),
        qty: z3.record(z3.number()),
        email: z3.string().email().optional(),
        slug: z3.string().refine(isSlug).optional(),
        cover: z3.instanceof(File).optional(),
      }),
      v.object({
        ids: v.array(v.number()),
        qty: v.record(v.string(), v.number()),
        email: v.optional(v.pipe(v.string(), v.trim(), v.email())),
        slug: v.optional(v.pipe(v.string(), v.check(isSlug))),
        cover: v.optional(v.file()),
      }),
    ];
    const app = await serve((r) => bodies.map((body, index) => r.post(`${index}`, echoMarked, { schema: { body } })));
    for (const index of bodies.keys()) {
      const response = await app.post(`/${index}`, "ids[1]=&ids[4]=2&qty[0]=5&email=&slug=&cover=", FORM);
      expect(outcome(response)).toEqual({ ids: [2], qty: { 0: 5 } });
    }
  });

  it("validates what middleware has made of a form with an empty file input", async () => {
    const fill = async (c, next) => Object.assign(await c.body(), { cover: "default.png" }) && next();
    const app = await serve((r) =>
      r.post("a", echoMarked, { use: [fill], schema: { body: z.object({ cover: z.string() }) } }),
    );
    expect(outcome(await app.post("/a", encodeForm([["cover", NO_FILE]], MULTIPART), MULTIPART))).toEqual({
      cover: "default.png",
    });
  });
});

it("runs refinements once beside blanks that the types alone decide", async () => {
  const check = vi.fn((text) => text !== "");
  const body = z.object({ email: z.email().optional(), name: z.string().refine(check) });
  const app = await HOSTS[0].serve((r) => r.post("a", echoMarked, { schema: { body } }));
  expect(outcome(await app.post("/a", "email=&name=a", FORM))).toEqual({ name: "a" });
  expect(outcome(await app.post("/a", "email=&name=", FORM))).toBe("400 name");
  expect(check).toHaveBeenCalledTimes(2);
});

it("leaves out more refused blanks than one run reports", async () => {
  const body = z.object({ rows: z.array(z.object({ slug: z.string().refine(isSlug).optional() })) });
  const app = await HOSTS[0].serve((r) => r.post("a", echoMarked, { schema: { body } }));
  expect(outcome(await app.post("/a", Array(250).fill("rows[][slug]=").join("&"), FORM))).toEqual({
    rows: Array(250).fill({}),
  });
});
