import { draw } from "turnout";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";
import { linkOrCode } from "../support/links.js";

const helperFor = (pattern, options) => draw((r) => r.get(pattern, "c#a", { as: "it", ...options })).paths.it;

describe("optional segments", () => {
  it("writes a default that an inner group needs", () => {
    const archive = helperFor("archive(/:year(/:month))", { defaults: { year: 2024, month: 1 } });
    expect([archive(2024, 5), archive({ month: 5 })]).toEqual(["/archive/2024/5", "/archive/2024/5"]);
    expect([archive(2024, 1), archive(2023, 1)]).toEqual(["/archive", "/archive/2023"]);
  });

  it("writes a default whose place a later value would take", () => {
    const defaults = { sort: "name", page: 1, per: 20 };
    expect(helperFor("list(/:sort)(/:page)(/:per)", { defaults })({ page: 3 })).toBe("/list/name/3");
    expect(helperFor("list(/:sort)(/:page)(/:per)", { defaults })({ per: 5 })).toBe("/list/name/1/5");
    expect(helperFor("(:sort)(/:page)", { defaults })({ page: 3 })).toBe("/name/3");
  });

  it("leaves a default out where a literal or a constraint tells the values apart", () => {
    const options = { defaults: { sort: "name", page: 1 } };
    expect(helperFor("list(/by/:sort)(/:page)", options)({ page: 3 })).toBe("/list/3");
    expect(helperFor("list(/:sort)(/:page)", { ...options, constraints: { sort: /[A-Z]+/i } })({ page: 3 })).toBe(
      "/list/3",
    );
  });

  it("leaves out a default that fails its constraint", () => {
    const book = helperFor("(:locale)/books/:id", { defaults: { locale: "en" }, constraints: { locale: /de|fr/ } });
    expect([book(1), book(1, "en"), book(1, "de")]).toEqual(["/books/1", "/books/1", "/de/books/1"]);
  });

  it.each([
    ["list(/:sort)(/:page)", {}, { page: 3 }, "reads back as other values"],
    ["(:locale)/*page", {}, { page: "a/b" }, "reads back as other values"],
    ["list(/:page)", { constraints: { page: /\d+/ } }, { page: "x" }, "It must fit /\\d+/"],
    ["feed", { format: "rss" }, { format: "json" }, 'It must fit "rss"'],
  ])("refuses a path of %s that would not read back", (pattern, options, values, message) => {
    expect(thrownBy(() => helperFor(pattern, options)(values)).message).toContain(message);
  });
});

it("escapes a glob's last slash, which matching would drop", () => {
  expect(helperFor("f/*path")("docs/")).toBe("/f/docs%2F");
});

it("writes a value whose constraint needs escapes", () => {
  expect(helperFor("in/:city", { constraints: { city: "new york" } })("new york")).toBe("/in/new%20york");
});

describe("queries", () => {
  const list = helperFor("list");

  it.each([
    [{ r: [{ a: 1, b: 2 }, { a: 3 }] }, "r[][a]=1&r[][b]=2&r[][a]=3"],
    [{ r: [{ a: 1 }, { b: 2 }] }, "r[0][a]=1&r[1][b]=2"],
    [{ r: [[1, 2], [], [3]] }, "r[0][]=1&r[0][]=2&r[1][]=3"],
    [{ "ids[]": [1, 2], "f[y]": 3 }, "f[y]=3&ids[]=1&ids[]=2"],
    [new URLSearchParams("z=1&r[][b]=1&r[][a]=2&r[][b]=3&q=1&q=2"), "q[]=1&q[]=2&r[][b]=1&r[][a]=2&r[][b]=3&z=1"],
  ])("writes %j", (params, query) => {
    expect(decodeURI(list({ params }))).toBe(`/list?${query}`);
  });

  const cycle = [];
  cycle.push(cycle);
  it.each([
    ["an empty key", { "": 1 }],
    ["an unpaired bracket", { a: { "b]": 1 } }],
    ["the keys of a list", { a: { 0: "x" } }],
    ["__proto__", JSON.parse('{"__proto__":1}')],
    ["half a surrogate pair", { q: "\ud800" }],
    ["too many fields", { ids: Array(1001).fill(1) }],
    ["a cycle", { cycle }],
  ])("refuses %s", (_, params) => {
    expect(linkOrCode(() => list({ params }))).toBe("unfit_value");
  });
});

describe("a class instance", () => {
  class Album {
    constructor(id) {
      this.id = id;
    }
  }
  const { paths } = draw((r) => r.resources("albums", (r) => r.resources("tags")));

  it("stands for its id, in the path and the query", () => {
    const tag = new (class {
      get id() {
        return "a b";
      }
    })();
    expect(paths.albumTag(new Album(7n), tag, { like: [new Album(0)] })).toBe("/albums/7/tags/a%20b?like%5B%5D=0");
  });

  it("stands for its toParam() where it has one", () => {
    expect(paths.album(Object.assign(new Album(7), { toParam: () => "blue" }))).toBe("/albums/blue");
  });

  it.each([undefined, null, {}, ".."])("is refused with the id %j", (id) => {
    expect(linkOrCode(() => paths.album(new Album(id)))).toBe("unfit_value");
  });

  it("differs from a plain object, which is the options", () => {
    expect(paths.album({ id: 7, title: "Blue" })).toBe("/albums/7?title=Blue");
  });
});

it("gives the same from a prepared helper as by name, for any value", () => {
  const routes = draw((r) => r.get("a/:p/:n/*rest", "c#a", { as: "it", constraints: { n: /[\d.]+/ } }));
  const values = [
    7,
    -0,
    1.5,
    1e21,
    Number.NaN,
    2n,
    true,
    "x",
    "",
    "..",
    "é/",
    "\0",
    "~slot_",
    null,
    undefined,
    ["a", 1],
    { n: 1 },
  ];
  for (const args of values.flatMap((a) =>
    values.flatMap((b) => [
      [a, 1, b],
      [1, a, b],
    ]),
  )) {
    expect(linkOrCode(() => routes.paths.it(...args))).toBe(linkOrCode(() => routes.path("it", ...args)));
  }
});

it("reads a default record again at each call", () => {
  let locale = "en";
  const defaultUrlOptions = { locale: { toParam: () => locale } };
  const { paths } = draw((r) => r.get(":locale/books/:id", "c#a", { as: "book" }), { defaultUrlOptions });
  expect(paths.book(1)).toBe("/en/books/1");
  locale = "de";
  expect(paths.book(1)).toBe("/de/books/1");
});
