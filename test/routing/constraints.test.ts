import { draw, range } from "turnout";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { thrownBy } from "../support/errors.js";

const constrained = (constraints, pattern = "x/:v", options = {}) =>
  draw((r) => r.get(pattern, "c#a", { constraints }), options);

describe("on a segment", () => {
  it.each([
    ["a RegExp", /\d+/, "12", "1a"],
    ["a RegExp with the g flag", /\d+/g, "12", "a"],
    ["a RegExp with a backreference", /(\w)\1/, "aa", "ab"],
    ["a RegExp with a huge repeat", /\d{2,5000}/, "123", "1"],
    ["a Unicode RegExp", /\p{Lu}+/u, "AB", "ab"],
    ["a string", "a.b", "a.b", "axb"],
    ["a list, on the decoded value", ["é", "b"], "%C3%A9", "c"],
    ["a list with a dotted item", ["1.0", "2"], "1.0", "3"],
    ["a Set", new Set(["a"]), "a", "b"],
    ["a range", range(1, 12), "12", "13"],
    ["a range, which takes only whole numbers", range(1, 200), "07", "1e2"],
    ["a function of the decoded value", (value) => value === "a b", "a%20b", "ab"],
    ["a Standard Schema", z.uuid(), "123e4567-e89b-42d3-a456-426614174000", "123"],
  ])("%s", (_, rule, good, bad) => {
    const routes = constrained({ v: rule });
    for (let round = 0; round < 2; round++)
      expect(routes.recognize("GET", `/x/${good}`).params.v).toBe(decodeURIComponent(good));
    expect(routes.recognize("GET", `/x/${bad}`)).toBeNull();
  });

  it("is not asked about an optional segment that is absent", () => {
    expect(constrained({ v: () => false }, "x(/:v)").recognize("GET", "/x")).not.toBeNull();
  });

  it("lets a list on an optional segment leave other values to the rest of the pattern", () => {
    const routes = constrained({ locale: ["en", "de"] }, "(:locale)/*page");
    expect(routes.recognize("GET", "/docs/a").params).toMatchObject({ page: "docs/a" });
    expect(routes.recognize("GET", "/de/a").params).toMatchObject({ locale: "de", page: "a" });
  });

  it("carries over to the id of nested routes, whatever its kind", () => {
    const routes = draw((r) =>
      r.resources("years", { constraints: { id: range(1, 9) } }, () => r.resources("notes", { only: "index" })),
    );
    expect(routes.recognize("GET", "/years/3/notes")).not.toBeNull();
    expect(routes.recognize("GET", "/years/33/notes")).toBeNull();
  });

  it("ends even where the RegExp would backtrack without end", () => {
    expect(constrained({ v: /(a+)+b/ }).recognize("GET", `/x/${"a".repeat(5000)}`)).toBeNull();
  });
});

describe("on the request", () => {
  it("constraints with a matches object that tests the ip", () => {
    const office = {
      addresses: ["192.0.2.4"],
      matches(request) {
        return this.addresses.includes(request.ip);
      },
    };
    const routes = draw((r) => r.constraints(office, () => r.get("admin", "admin#index")));
    expect(routes.recognize("GET", "/admin", { ip: "192.0.2.4" })).not.toBeNull();
    expect(routes.recognize("GET", "/admin", { ip: "::ffff:192.0.2.4" })).not.toBeNull();
    expect(routes.recognize("GET", "/admin", { ip: "192.0.2.5" })).toBeNull();
  });

  it.each([
    [{ host: "Shop.test" }, { headers: { Host: "SHOP.test:8080" } }, { headers: { host: "shop.test.evil.test" } }],
    [{ port: range(8000, 8999) }, { headers: { host: "a.test:8080" } }, { headers: { host: "a.test" } }],
    [{ protocol: "https://" }, { protocol: "https" }, {}],
    [{ subdomain: false }, { headers: { host: "a.test" } }, { headers: { host: "www.a.test" } }],
    [{ userAgent: /Phone/g }, { headers: { "user-agent": "A Phone" } }, {}],
    [{ ip: new Set(["10.0.0.1"]) }, { ip: "10.0.0.1" }, { ip: "10.0.0.10" }],
  ])("%o", (constraints, good, bad) => {
    const routes = constrained(constraints, "x");
    for (let round = 0; round < 2; round++) expect(routes.recognize("GET", "/x", good)).not.toBeNull();
    expect(routes.recognize("GET", "/x", bad)).toBeNull();
  });

  it("counts tldLength labels as the top level", () => {
    const routes = constrained({ subdomain: "api", domain: "shop.co.uk" }, "x", { tldLength: 2 });
    expect(routes.recognize("GET", "/x", { headers: { host: "api.shop.co.uk" } })).not.toBeNull();
  });

  it("shows a rule the request", () => {
    let seen: unknown;
    constrained((request) => {
      const { method, path, params, query, host, protocol, native } = request;
      seen = { method, path, v: params.v, query, host, protocol, native };
    }).recognize("get", "/x/a%20b?ids[]=1", { headers: { host: "a.test:1" } });
    expect(seen).toEqual({
      method: "GET",
      path: "/x/a%20b",
      v: "a b",
      query: { ids: ["1"] },
      host: "a.test",
      protocol: "http",
    });
  });

  it("lets a rule call recognize on the same set", () => {
    const routes = draw((r) => {
      r.get("a/:x", "c#a", { constraints: () => routes.recognize("GET", "/b/other/value") !== null });
      r.get("b/:y/:z", "c#b");
    });
    expect(routes.recognize("GET", "/a/mine").params.x).toBe("mine");
  });
});

describe("async", () => {
  const routes = draw((r) => {
    r.get("open", "c#open");
    r.get(":v", "c#first", { constraints: { v: async (value) => value === "a" } });
    r.get(":v", "c#second", { constraints: async () => true });
  });

  it("falls through in order under recognizeAsync", async () => {
    expect((await routes.recognizeAsync("GET", "/a")).params.action).toBe("first");
    expect((await routes.recognizeAsync("GET", "/b")).params.action).toBe("second");
    expect(await routes.recognizeAsync("GET", "/b/c")).toBeNull();
  });

  it("makes recognize point to recognizeAsync, but only when it is on the way", () => {
    expect(thrownBy(() => routes.recognize("GET", "/a")).message).toContain("recognizeAsync");
    expect(routes.recognize("GET", "/open").params.action).toBe("open");
  });
});

describe("formats", () => {
  const block = (r) => {
    r.resources("users", { only: "show" }, () => r.get("posts"));
    r.get("report/:id", "reports#show", { format: "pdf" });
  };
  const routes = draw(block, { formats: ["json", "csv"] });

  it.each([
    ["/users/ann@example.com", { id: "ann@example.com" }],
    ["/users/v1.2.json", { id: "v1.2", format: "json" }],
    ["/users/a.json.csv", { id: "a.json", format: "csv" }],
    ["/users/a.json/posts.csv", { user_id: "a.json", format: "csv" }],
    ["/report/1.5.pdf", { id: "1.5", format: "pdf" }],
  ])("reads %s", (url, expected) => {
    const { controller, action, ...params } = routes.recognize("GET", url).params;
    expect(params).toEqual(expected);
  });

  it("takes no other suffix", () => {
    expect(routes.recognize("GET", "/users/a/posts.xml")).toBeNull();
    expect(routes.recognize("GET", "/report/1.json")).toBeNull();
    expect(() => routes.paths.user(1, { format: "xml" })).toThrow("formats of draw()");
  });

  it("keeps dots in a helper's value, unless they would read as a suffix", () => {
    expect(routes.paths.user("ann@example.com")).toBe("/users/ann@example.com");
    expect(routes.paths.user("package.json")).toBe("/users/package%2Ejson");
  });

  it("turns suffixes off when empty", () => {
    const plain = draw(block, { formats: [] });
    expect(plain.table[1].pattern).toBe("/users/:id");
    expect(plain.recognize("GET", "/users/a.json").params.id).toBe("a.json");
  });
});

describe("on a value that is sent percent-encoded", () => {
  const valueAt = (routes, path) => routes.recognize("GET", path)?.params.v;

  it.each([
    ["zürich", "zürich"],
    ["new york", "new york"],
    ["z%C3%BCrich", "zürich"],
    ["z%c3%bcrich", "zürich"],
    ["c++", "c++"],
    ["100%", "100%"],
    ["a/b?c#d", "a/b?c#d"],
    ["ann@münchen.de", "ann@münchen.de"],
    ["😀", "😀"],
    [1e21, "1e+21"],
    [["ann@münchen.de", "b"], "ann@münchen.de"],
    [/zürich|genève/, "genève"],
    [/zürich/i, "ZÜRICH"],
    [/new york/, "new york"],
    [/[a-z]+ +[a-z]+/, "sao  paulo"],
    [/\u5317京/, "北京"],
    [/😀!/, "😀!"],
    [/😁+/u, "😁😁"],
  ])("%s takes %s, in a request and in a helper", (v, value) => {
    for (const pattern of ["x/:v", "x(/:v)/end"]) {
      const routes = draw((r) => r.get(pattern, "c#a", { constraints: { v }, as: "x" }));
      const pathWith = (text) => pattern.replace(/[()]/g, "").replace(":v", text).replace(/^/, "/");
      const encoded = encodeURIComponent(value);
      const inLowerCase = encoded.replace(/%../g, (code) => code.toLowerCase());
      for (const path of [pathWith(encoded), pathWith(inLowerCase), routes.paths.x({ v: value })]) {
        expect(valueAt(routes, path), path).toBe(value);
      }
      expect(valueAt(routes, pathWith(`${encoded}%E2%82%AC`))).toBeUndefined();
    }
  });

  it("lets a class see the escapes, as Rails does", () => {
    expect(valueAt(constrained({ v: /[a-zü ]+/ }), "/x/a%20b")).toBeUndefined();
  });

  it("reads escapes in a RegExp in either case, and keeps out what a lookahead names", () => {
    expect(valueAt(constrained({ v: /z%c3%bcrich/ }), "/x/z%C3%BCrich")).toBe("zürich");
    const routes = constrained({ v: /(?!zürich)[^/]+/ });
    expect(["/x/z%C3%BCrich", "/x/bern"].map((path) => valueAt(routes, path))).toEqual([undefined, "bern"]);
  });

  it("adds no backtracking to a repeat that takes escapes already", () => {
    const routes = draw((r) => r.get(":v", "c#a", { constraints: { v: /(?:[\w%]| )+/ }, as: "x" }));
    expect(valueAt(routes, "/a%20b")).toBe("a b");
    expect(() => routes.paths.x(`${"%20".repeat(200)}!`)).toThrow("It must fit");
  });

  it.each([[{}], [{ formats: ["json"] }]])("holds for the format option, with %j", (options) => {
    const routes = draw((r) => r.get(":id", "c#a", { format: "données" }), options);
    expect(routes.recognize("GET", "/7.donn%C3%A9es").params).toMatchObject({ id: "7", format: "données" });
  });
});
