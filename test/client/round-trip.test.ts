import fc from "fast-check";
import { draw } from "turnout";
import { expect, it } from "vitest";
import { z } from "zod";
import { runs } from "../support/breadth.js";
import { clientFor } from "../support/client.js";

const RUNS = runs(24, 100);

const text = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 6 }),
  fc.string({ unit: fc.constantFrom(..."a1 /.?#%&=+[]\"'\\\r\n;é"), maxLength: 6 }),
);
// A mount refuses dot segments, also between backslashes.
const segment = text.filter((each) => each !== "" && !each.includes("\0") && !/(^|[/\\])\.\.?([/\\]|$)/.test(each));
const key = fc.constantFrom("a", "b", "c d", "é", 'q"', "id", "body", "host", "0", "1");

// A shape is a schema with the values that fit it.
const shape = (schema, values) => ({ schema, values });
const STRING = shape(z.string(), text);
const OTHER_SCALARS = [
  shape(z.int(), fc.integer()),
  shape(
    z.number(),
    fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((number) => number + 0),
  ),
  shape(z.boolean(), fc.boolean()),
  shape(z.bigint(), fc.bigInt()),
  shape(z.date(), fc.date({ min: new Date(0), max: new Date(4e12), noInvalidDate: true })),
  shape(z.enum(["on", "2"]), fc.constantFrom("on", "2")),
];
const FILE = shape(
  z.file(),
  fc
    .tuple(fc.uint8Array(), fc.constantFrom("a.png", 'é "1".txt'), fc.constantFrom("image/png", "application/json"))
    .map(([bytes, name, type]) => new File([bytes], name, { type })),
);
const nullable = ({ schema, values }) => shape(schema.nullable(), fc.option(values));
const listOf = ({ schema, values }, minLength) => shape(z.array(schema), fc.array(values, { minLength, maxLength: 3 }));
const objectOf = (fields) => {
  const pick = (part) => Object.fromEntries(fields.map(([name, field]) => [name, field[part]]));
  return shape(z.object(pick("schema")), fc.record(pick("values"), { noNullPrototype: true }));
};
const objectsOf = (field) =>
  fc.uniqueArray(fc.tuple(key, field), { minLength: 1, maxLength: 3, selector: ([name]) => name }).map(objectOf);

/** An upload cannot tell `null` from `[]` where a list and its files may both be null. */
const canBeNull = ({ schema }) =>
  !schema.element?.safeParse(null).success || !schema.element.safeParse(new File([], "")).success;

/** Any nesting of `leaves`. Without `hasBlanks`, no value is null or an empty list. */
function nested(leaves, hasBlanks, depth = 2) {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = nested(leaves, hasBlanks, depth - 1);
  const lists = inner.map((item) => listOf(item, hasBlanks ? 0 : 1));
  return fc.oneof(leaf, lists, objectsOf(inner), ...(hasBlanks ? [inner.filter(canBeNull).map(nullable)] : []));
}

const SCALARS = [STRING, ...OTHER_SCALARS];
// A query carries null and [] only for a field that takes no empty text.
const blankField = fc.constantFrom(...OTHER_SCALARS.flatMap((each) => [nullable(each), listOf(each, 0)]));
const queries = objectsOf(fc.oneof(nested(SCALARS, false), blankField, objectsOf(blankField)));
const bodies = fc.oneof(
  nested(SCALARS, true, 3),
  objectsOf(nested([FILE, FILE, FILE, FILE, ...SCALARS], true)),
  objectsOf(nested(SCALARS, true)).map((fields) =>
    objectOf([
      ["cover", FILE],
      ["fields", fields],
    ]),
  ),
);

const PATTERNS = [
  ["items/:id", { id: segment }],
  ["items/:id/parts/:part", { id: segment, part: segment }],
  ["files/*path/raw", { path: segment }],
  [
    "(:locale)/pages(/:page)",
    { locale: fc.constantFrom("de", undefined), page: fc.option(segment, { nil: undefined }) },
  ],
];

const calls = fc.tuple(fc.constantFrom(...PATTERNS), queries, bodies).chain(([[pattern, params], query, body]) =>
  fc.record({
    pattern: fc.constant(pattern),
    schema: fc.constant({ query: query.schema, body: body.schema }),
    verb: fc.constantFrom("post", "put", "patch", "delete"),
    byName: fc.boolean(),
    sent: fc.record({ params: fc.record({ shop: segment, ...params }), query: query.values, body: body.values }),
  }),
);

/** A copy in which files can be compared. */
async function comparable(value) {
  if (value instanceof File) return `${value.name} ${value.type} ${new Uint8Array(await value.arrayBuffer())}`;
  if (typeof value !== "object" || value === null || value instanceof Date) return value;
  const items = await Promise.all(Object.values(value).map(comparable));
  return Array.isArray(value) ? items : Object.fromEntries(Object.keys(value).map((name, at) => [name, items[at]]));
}

it("brings any call that fits the schemas to its route, with the values that were passed", async () => {
  const property = fc.asyncProperty(calls, async ({ pattern, schema, verb, byName, sent }) => {
    let seen = null;
    const handle = async (c) => {
      seen = { params: c.params, query: c.query, body: await c.body() };
    };
    const shop = draw((r) => {
      r.get(pattern, () => "another verb", { as: "it" });
      r[verb](pattern, handle, { schema });
    });
    const call = clientFor(draw((r) => r.mount(shop, "shops/:shop"))).it[verb];

    const { params, ...options } = sent;
    const { status, data } = await call(...(byName ? [params] : Object.values(params)), options);
    expect([status, data]).toEqual([204, undefined]);
    expect(await comparable(seen)).toEqual(await comparable(sent));
  });
  await fc.assert(property, RUNS);
});
