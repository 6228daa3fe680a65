import fc from "fast-check";
import { draw } from "turnout";
import turnout from "turnout/node";
import * as v from "valibot";
import { expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { runs } from "../support/breadth.js";
import { listen } from "../support/http.js";

const fields = {
  q: z.string().optional(),
  qq: z.enum(["a", "1"]).default("a"),
  n: z.number().nullish(),
  on: z.boolean().optional(),
  ids: z.array(z.number()).optional(),
  "a b": z.string().optional(),
  constructor: z.string().optional(),
};
const SCHEMAS = {
  "zod 4": z.object(fields),
  "a strict object": z.strictObject(fields),
  "a loose object": z.looseObject(fields),
  "zod 3": z3.object({ q: z3.string().optional(), n: z3.coerce.number().optional(), on: z3.boolean().optional() }),
  valibot: v.object({ q: v.optional(v.string()), n: v.nullish(v.number()), ids: v.optional(v.array(v.number())) }),
};

const name = fc.constantFrom(..."q q qq n n on on ids ids ids[] a+b %71 constructor __proto__ other".split(" "), "");
const value = fc.constantFrom(
  ...["", "a", "1", "0", "007", "-1", "1.5", "1e3", "true", "off", "a+b", "%31", "%C3%A9", "%ff", "%", "a=b", "?", "#"],
  ...["999999999999999", "9007199254740993"],
);
const query = fc
  .array(fc.tuple(name, fc.constantFrom("=", "=", "=", "=", "=", ""), value), { maxLength: 3 })
  .chain((pairs) => fc.constantFrom("", "", "&").map((end) => pairs.map((pair) => pair.join("")).join("&") + end));

it.each(Object.entries(SCHEMAS))(
  "reads a query for %s alike, whether or not it was parsed before",
  async (_, schema) => {
    const show = (c) => ({ keys: Object.keys(c.query), query: c.query });
    const parseFirst = (c, next) => c.query && next();
    const routes = draw((r) => {
      r.get("once", show, { schema: { query: schema } });
      r.get("twice", show, { schema: { query: schema }, use: [parseFirst] });
    });
    const client = await listen(turnout(routes, { logger: false }));
    const statuses = new Set();
    const property = fc.asyncProperty(query, async (text) => {
      const [once, twice] = await Promise.all([client.get(`/once?${text}`), client.get(`/twice?${text}`)]);
      expect([once.status, once.text]).toEqual([twice.status, twice.text]);
      statuses.add(once.status);
    });
    await fc.assert(property, runs(13, 200));
    expect(statuses).toEqual(new Set([200, 400]));
  },
);

it("validates what middleware has made of the query", async () => {
  const setPage = (c, next) => Object.assign(c.query, { page: "2" }) && next();
  const schema = { query: z.object({ page: z.number() }) };
  const routes = draw((r) => r.get("list", (c) => c.query, { schema, use: [setPage] }));
  const client = await listen(turnout(routes, { logger: false }));
  expect((await client.get("/list?page=1")).json).toEqual({ page: 2 });
});
