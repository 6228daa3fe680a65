import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parseQuery } from "../../packages/core/src/url/query.js";
import { parseQuery as releasedParse } from "../support/released-query.js";

const SEED = { seed: 9, numRuns: 1500 };

function outcome(parse, ...args) {
  try {
    return JSON.stringify(parse(...args));
  } catch (error) {
    return `${error.status} ${error.code}`;
  }
}

describe("bracket rules", () => {
  it.each([
    ["rows[][sku]=a&rows[][n]=1&rows[][sku]=b&rows[][n]=2", '{"rows":[{"sku":"a","n":"1"},{"sku":"b","n":"2"}]}'],
    ["r%5B%5D%5Ba%5D=1&x=0&r%5b%5d%5ba%5d=2", '{"r":[{"a":"1"},{"a":"2"}],"x":"0"}'],
    ["r[][a][b]=1&r[][a][c]=2&r[][a][b]=3", '{"r":[{"a":{"b":"1","c":"2"}},{"a":{"b":"3"}}]}'],
    ["r[][id]=1&r[][t][]=a&r[][t][]=b&r[][id]=2&r[][t][]=c", '{"r":[{"id":"1","t":["a","b"]},{"id":"2","t":["c"]}]}'],
    ["r[][t][][x]=1&r[][t][][x]=2", '{"r":[{"t":[{"x":"1"},{"x":"2"}]}]}'],
    ["r[]=1&r[][a]=2&r[]=3&r[][b]=4", '{"r":["1",{"a":"2"},"3",{"b":"4"}]}'],
    ["r[][a]=1&r[][a][b]=2", '{"r":[{"a":"1"},{"a":{"b":"2"}}]}'],
    ["r[][]=1&r[][]=2", '{"r":[["1"],["2"]]}'],
  ])("starts the next item at a key that the last one has: %s", (text, expected) => {
    expect(outcome(parseQuery, text)).toBe(expected);
  });

  it.each([
    ["next=/s?f[a]=1", { next: "/s?f[a]=1" }],
    ["next=/s?f%5Ba%5D=1", { next: "/s?f[a]=1" }],
    ["to[url]=/s?f[a]=1", { to: { url: "/s?f[a]=1" } }],
    ["to[]=a]=b&q=]=", { to: ["a]=b"], q: "]=" }],
  ])("ends a name at the first = outside brackets: %s", (text, expected) => {
    expect(parseQuery(text)).toEqual(expected);
  });

  const deep = (levels) => `a${"[b]".repeat(levels)}=1`;
  const many = (count) => Array.from({ length: count }, (_, index) => `k${index}=1`).join("&");
  const RELEASED = [
    ..."a=1&a=2 a=1&a[]=2 a[]=1&a=2 a=1&a[b]=2 a[b]=2&a=1 a[]=1&a[b]=2 a[b]=1&a[]=2 a[0]=1&a[]=2".split(" "),
    ..."a[]=1&a[0]=2 a[1]=1&a[]=2 a[0]=1&a[0]=2 a[1]=x&a[0]=y a=1&a[0]=2 qty[17]=2 a[01]=1 a[-1]=1".split(" "),
    ..."[a]=1 []=1&[]=2 a[b]c=1 a[b=1 a]=1 a[b[c]]=1 a[>=]=3 a%5B>=%5D=3 =1 a && a=%&b=%zz%41 a=%ff %C3=1".split(" "),
    ..."__proto__=1 a[__proto__][x]=1 constructor[prototype][x]=1 constructor=1 toString[a]=1 a=%EF%BB%BF".split(" "),
    ...[deep(32), deep(33), many(1000), many(1001), "&".repeat(1000), "a[]=1&".repeat(999), ""],
  ];

  it.each(RELEASED.map((text) => [text.slice(0, 40), text]))("reads %s as version 0.1.0 did", (_, text) => {
    expect(outcome(parseQuery, text)).toBe(outcome(releasedParse, text));
  });

  it.each([2 ** 30 - 1, 2 ** 30, 2 ** 32])("keeps the key %i beside a small index, in either order", (key) => {
    for (const text of [`a[${key}]=x&a[1]=y`, `a[1]=y&a[${key}]=x`])
      expect(parseQuery(text)).toEqual({ a: { [key]: "x", 1: "y" } });
  });

  it("keeps a form of deep, high indexes as keys", () => {
    const form = Array.from({ length: 1000 }, (_, index) => `a${index}${"[999]".repeat(31)}=1`).join("&");
    expect(JSON.stringify(parseQuery(form).a999)).toBe(`${'{"999":'.repeat(31)}"1"${"}".repeat(31)}`);
  });
});

describe("random input", () => {
  const text = fc.string({ unit: fc.constantFrom(..."a1+%=]é", "%20", "%C3%A9", "%26", "%2B", "%5B"), maxLength: 4 });
  const leaf = text.filter((value) => !/\]=|%a[a1]/.test(value));
  const key = fc.constantFrom("a", "b", "c+d", "%C3%A9", "17", "5000", "01", "constructor", "prototype", "toString");
  // Each value is the list of its fields, as [brackets, text].
  const under = (name, fields) => fields.map(([rest, value]) => [`[${name}]${rest}`, value]);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.array(leaf, { minLength: 1, maxLength: 3 }).map((items) => items.map((item) => ["", item])),
      fc.array(leaf, { minLength: 1, maxLength: 3 }).map((items) => items.map((item) => ["[]", item])),
      fc.array(tie("value"), { maxLength: 3 }).map((items) => items.flatMap((item, index) => under(index, item))),
      fc
        .dictionary(key, tie("value"), { maxKeys: 3 })
        .map((items) => Object.entries(items).flatMap(([name, item]) => under(name, item))),
    ),
  }));
  const form = fc
    .dictionary(key, value, { maxKeys: 4 })
    .map((fields) => Object.entries(fields).flatMap(([name, item]) => item.map(([rest, v]) => `${name}${rest}=${v}`)))
    .chain((fields) => fc.shuffledSubarray(fields, { minLength: fields.length }))
    .map((fields) => fields.join("&"));

  it("reads well-formed fields, in any order and spelling, as version 0.1.0 did", () => {
    const latin1 = (bytes) => String.fromCharCode(...bytes);
    const property = fc.property(form, fc.boolean(), fc.constantFrom(undefined, latin1), (fields, encodes, decode) => {
      const sent = encodes ? fields.replace(/[[\]]/g, encodeURIComponent) : fields;
      expect(parseQuery(sent, decode)).toEqual(releasedParse(sent, decode));
    });
    fc.assert(property, SEED);
  });

  it("gives plain data or a 400 for any text, and loses no value", () => {
    const unit = fc.constantFrom(..."ab01[]=&%+", "[]", "[0]", "[a]", "=1&a", "%5B", "%ff", "__proto__", "\ud800");
    const leaves = (node) => {
      if (typeof node === "string") return 1;
      expect(Array.isArray(node) || Object.getPrototypeOf(node) === null).toBe(true);
      expect(Object.keys(node)).not.toContain("__proto__");
      return Object.values(node).reduce((sum, child) => sum + leaves(child), 0);
    };
    const property = fc.property(fc.string({ unit, maxLength: 30, size: "max" }), (sent) => {
      if (outcome(parseQuery, sent) === "400 bad_encoding") return /%[89a-f][\da-f]/.test(sent);
      const count = leaves(parseQuery(sent));
      if (!sent.includes("__proto__")) expect(count).toBe(sent.split("&").filter((each) => /^[^=]/.test(each)).length);
    });
    fc.assert(property, SEED);
  });
});
