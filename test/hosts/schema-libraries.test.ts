import { type } from "arktype";
import * as Schema from "effect/Schema";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { echoMarked, encodeForm, FORM, MULTIPART, marked, NO_FILE, outcome } from "../support/forms.js";
import { HOSTS } from "../support/hosts.js";

const effect = (fields, options) =>
  Schema.toStandardJSONSchemaV1(Schema.toStandardSchemaV1(Schema.Struct(fields), { parseOptions: options }));

const LIBRARIES = {
  ArkType: {
    params: type({ id: "number.integer", "+": "reject" }),
    query: type({ tags: "string[]", "page?": "number | 'last'", "max?": "number | null" }),
    headers: type({ "X-Count": "number", "+": "reject" }),
    form: type({
      rows: type({ n: "number", "f?": "File" }).array(),
      qty: "Record<string, number>",
      "email?": "string.email",
      "news?": "boolean",
    }),
  },
  Effect: {
    params: effect({ id: Schema.Int }, { onExcessProperty: "error" }),
    query: effect({
      tags: Schema.Array(Schema.String),
      page: Schema.optional(Schema.Union([Schema.Number, Schema.Literal("last")])),
      max: Schema.optionalKey(Schema.NullOr(Schema.Finite)),
    }),
    headers: effect({ "X-Count": Schema.Number }, { onExcessProperty: "error" }),
    form: effect({
      rows: Schema.Array(Schema.Struct({ n: Schema.Number, f: Schema.optionalKey(Schema.File) })),
      qty: Schema.Record(Schema.String, Schema.Int),
      email: Schema.optional(Schema.String.check(Schema.isPattern(/@/))),
      news: Schema.optionalKey(Schema.Boolean),
    }),
  },
};

describe.each(HOSTS)("on $name", ({ serve }) => {
  describe.each(Object.entries(LIBRARIES))("with %s", (_, { params, query, headers, form }) => {
    it("converts an integer param, and hides the format from a strict schema", async () => {
      const app = await serve((r) => r.get("s/:id", (c) => c.params, { schema: { params } }));
      expect([(await app.get("/s/7.json")).json, outcome(await app.get("/s/x"))]).toEqual([
        { id: 7, format: "json" },
        "400 id",
      ]);
    });

    it("converts a query and headers", async () => {
      const app = await serve((r) =>
        r.get("a", (c) => [c.query, c.headers["X-Count"]], { schema: { query, headers } }),
      );
      const get = async (search) => outcome(await app.get(`/a?${search}`, { "x-count": "3" }));
      expect(await get("tags=a&page=2&max=1.5")).toEqual([{ tags: ["a"], page: 2, max: 1.5 }, 3]);
      expect(await get("tags=a&tags=b&page=last&max=")).toEqual([{ tags: ["a", "b"], page: "last" }, 3]);
    });

    it("reads a form as a browser sends it", async () => {
      const app = await serve((r) => r.post("a", echoMarked, { schema: { body: form } }));
      const fields = [["rows[2][f]", NO_FILE], ...new URLSearchParams("rows[2][n]=1&qty[0]=5&email=&news=on")];
      for (const encoding of [FORM, MULTIPART])
        expect(outcome(await app.post("/a", encodeForm(fields, encoding), encoding))).toEqual({
          rows: [{ n: 1 }],
          qty: { 0: 5 },
          news: true,
        });
    });
  });

  it("converts ArkType's dates and bigints, which JSON Schema has no word for", async () => {
    const query = type({ on: "Date", big: "bigint" });
    const app = await serve((r) => r.get("a", (c) => marked(c.query), { schema: { query } }));
    expect((await app.get("/a?on=2025-01-31&big=5")).json).toEqual({ on: "date 2025-01-31T00:00:00.000Z", big: "5n" });
  });

  it("follows the references of a recursive JSON Schema", async () => {
    const query = type.module({ node: { n: "number", "next?": "node" } }).node;
    const app = await serve((r) => r.get("a", (c) => c.query, { schema: { query } }));
    expect((await app.get("/a?n=1&next[n]=2&next[next][n]=3")).json).toEqual({ n: 1, next: { n: 2, next: { n: 3 } } });
  });

  it("shows zod's error map the user's own schema, with its meta()", async () => {
    const { customError } = z.config();
    z.config({ customError: (issue) => (issue.schema ?? issue.inst)?.meta?.()?.title });
    onTestFinished(() => z.config({ customError }));
    const tags = z.array(z.string()).min(1).meta({ title: "Tags" });
    const body = z.object({ a: tags, b: tags, c: z.object({ tags }).meta({ title: "Outer" }) });
    const app = await serve((r) => r.post("a", () => "", { schema: { body } }));
    const input = { a: 1, b: [], c: 1 };
    const messages = (await app.post("/a", JSON.stringify(input))).json.errors.map(({ message }) => message);
    expect(messages).toEqual(body.safeParse(input).error.issues.map(({ message }) => message));
    expect(messages[0]).toBe("Tags");
  });

  it("does not take a method that a headers schema calls for the name of a header", async () => {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: the call is what is being tested
    const validate = (given) => ({ value: { "X-Key": given.propertyIsEnumerable("X-Key") && given["X-Key"] } });
    const headers = { "~standard": { version: 1, vendor: "own", validate } };
    const read = (c) => [c.headers["x-key"], typeof c.headers.propertyisenumerable];
    const app = await serve((r) => r.get("a", read, { schema: { headers } }));
    expect((await app.get("/a", { "x-key": "1" })).json).toEqual(["1", "undefined"]);
    expect((await app.get("/a", { "x-key": "1", propertyisenumerable: "x" })).json).toEqual(["1", "string"]);
  });

  it("gives what zod does for an intersection of two records with over 100 keys", async () => {
    const side = (pattern) => z.record(z.string().regex(pattern), z.number());
    const body = side(/^a/).and(side(/^b/).refine(() => true));
    const app = await serve((r) => r.post("a", echoMarked, { schema: { body } }));
    const many = (prefix) => Object.fromEntries(Array.from({ length: 250 }, (_, index) => [prefix + index, 1]));
    for (const input of [many("a"), { ...many("a"), ...many("b") }, { ...many("b"), c: 1 }, { ...many("b"), a: "x" }]) {
      const { data, error } = body.safeParse(input);
      const { json } = await app.post("/a", JSON.stringify(input));
      if (error) expect(json.errors[0].field).toBe(error.issues[0].path.join("."));
      else expect(json).toEqual(data);
    }
  });
});
