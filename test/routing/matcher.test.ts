import { execFileSync } from "node:child_process";
import fc from "fast-check";
import FindMyWay from "find-my-way";
import { draw } from "turnout";
import turnout from "turnout/fetch";
import { expect, it } from "vitest";
import { runs } from "../support/breadth.js";
import { thrownBy } from "../support/errors.js";
import { plainMatcher } from "../support/plain-matcher.js";
import {
  describeRandom,
  drawRandom,
  outcomeOf,
  PADDINGS,
  randomFormats,
  randomRequest,
  randomRoute,
  urlNear,
} from "../support/random-routes.js";

const RUNS = runs(2, 1000);

it.each(Object.keys(PADDINGS))("agrees with a plain top-to-bottom matcher (padding: %s)", (padding) => {
  const sets = fc.array(randomRoute, { minLength: 1, maxLength: 12, size: "max" });
  const blind = fc.array(randomRequest, { minLength: 15, maxLength: 15 });
  const choices = fc.array(fc.array(fc.nat(15), { minLength: 5, maxLength: 5 }), { minLength: 3, maxLength: 3 });
  const numRuns = padding === "none" ? RUNS.numRuns : Math.ceil(RUNS.numRuns / 4);
  let hits = 0;
  fc.assert(
    fc.property(sets, randomFormats, blind, choices, (specs, formats, requests, picks) => {
      const routes = drawRandom(specs, formats, PADDINGS[padding]);
      const described = specs.map((spec, index) => describeRandom(spec, routes.table[index]));
      const plain = plainMatcher(described, formats);
      const aimed = described.flatMap(({ verbs, pattern }) =>
        picks.map((pick) => [verbs[0] ?? "GET", urlNear(pattern, pick)]),
      );
      for (const [method, url] of [...requests, ...aimed]) {
        const expected = plain(method, url);
        if (expected?.params) hits++;
        expect(outcomeOf(routes, method, url), `${method} ${url}`).toEqual(expected);
      }
    }),
    { ...RUNS, numRuns },
  );
  expect(hits).toBeGreaterThan(numRuns * 10);
});

const other = draw((r) => r.get(":a/:b/*c", "c#a"));
const HOST_RULES = [
  [{}, () => true],
  [{}, () => true],
  [{ host: ["A.x.org"] }, (host) => host === "a.x.org"],
  [{ host: ["b.x.org", "a.y.org", "b.x.org"] }, (host) => host === "b.x.org" || host === "a.y.org"],
  [{ subdomain: ["a"] }, (host) => host.startsWith("a.")],
  [{ subdomain: ["", "b"], domain: ["x.org"] }, (host) => host === "x.org" || host === "b.x.org"],
  [{ domain: new Set(["y.org"]) }, (host) => host.endsWith("y.org")],
  [{ host: /^b/ }, (host) => host.startsWith("b")],
];

/** Both matchers for routes with hosts and mounts. `visit` is the last constraint of a route that has a rule. */
function drawBoth(specs, formats, visit, inner) {
  const mountOf = ({ kind }) =>
    inner ? { set: inner, app: { routes: (_req, _res) => {}, plain: "app" } }[kind] : undefined;
  const isVisited = (spec) => spec.hasRule && !(inner && spec.kind === "set");
  const routes = draw(
    (r) => {
      for (const [index, spec] of specs.entries()) {
        const { path, ...options } = spec.route;
        const constraints = { ...options.constraints, ...spec.host[0] };
        const declare = () =>
          mountOf(spec)
            ? r.mount(mountOf(spec).routes, { at: path || "/", constraints, as: null })
            : r.match(path, { ...options, constraints, to: () => "", as: null });
        if (!isVisited(spec)) declare();
        else r.constraints(({ params }) => visit(index, params), declare);
      }
    },
    { formats },
  );
  const described = specs.map((spec, index) => ({
    ...describeRandom(mountOf(spec) ? { ...spec.route, format: false } : spec.route, routes.table[index]),
    takesHost: spec.host[1],
    accept: isVisited(spec) ? (params) => visit(index, params) : undefined,
    mounted: mountOf(spec)?.plain,
  }));
  return { routes, plain: plainMatcher(described, formats) };
}

it("offers every route that the plain matcher offers, in order, through hosts and mounts", () => {
  const atTheRoot = fc.constantFrom("", "/*p0").map((path) => ({ path, constraints: {}, via: ["get"], anchor: true }));
  const spec = fc.record({
    route: fc.oneof(randomRoute, randomRoute, randomRoute, atTheRoot),
    hasRule: fc.constantFrom(true, true, false),
    host: fc.constantFrom(...HOST_RULES),
    kind: fc.constantFrom("route", "route", "route", "set", "app"),
  });
  // Each path is declared twice over, so that several hosts meet at one key.
  const sets = fc
    .array(fc.tuple(spec, fc.constantFrom(...HOST_RULES)), { minLength: 1, maxLength: 5, size: "max" })
    .map((pairs) => [...pairs.map(([first]) => first), ...pairs.map(([first, host]) => ({ ...first, host }))]);
  const hosts = fc.constantFrom("a.x.org", "b.x.org", "a.y.org", "x.org");
  const choices = fc.array(fc.tuple(hosts, fc.array(fc.nat(15), { minLength: 5, maxLength: 5 })), {
    minLength: 2,
    maxLength: 2,
  });
  let offers = 0;
  fc.assert(
    fc.property(sets, sets, randomFormats, choices, (outerSpecs, innerSpecs, formats, picks) => {
      let seen = [];
      const visit = (index, params) => {
        // Another lookup in between must not disturb this one.
        other.recognize("GET", "/some/other/path");
        return !seen.push([index, { ...params }]);
      };
      const inner = drawBoth(innerSpecs, formats, visit);
      const { routes, plain } = drawBoth(outerSpecs, formats, visit, inner);
      for (const { index, verbs, pattern } of routes.table) {
        for (const [host, pick] of picks) {
          const rest = outerSpecs[index].kind === "route" ? "" : urlNear(inner.routes.table[0].pattern, pick);
          const [method, url] = [
            verbs[0] ?? "GET",
            urlNear(pattern, rest ? pick.map((turn) => turn % 7) : pick) + rest,
          ];
          seen = [];
          const expected = [plain(method, url, { host }), seen];
          offers += seen.length;
          seen = [];
          const outcome = outcomeOf(routes, method, url, { headers: { host: `${host}:80` } });
          expect([outcome, seen], `${method} ${host}${url}`).toEqual(expected);
        }
      }
    }),
    { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 4) },
  );
  expect(offers).toBeGreaterThan(RUNS.numRuns / 2);
});

it("gives a suffix to an earlier route before a later one that spells it out", () => {
  const routes = draw((r) => {
    r.get("robots", "meta#any");
    r.get("robots.txt", "meta#text");
  });
  expect(routes.recognize("GET", "/robots.txt").params).toEqual({ controller: "meta", action: "any", format: "txt" });
});

it("agrees with find-my-way on plain routes, static ones declared first", () => {
  const pathOf = (...words) =>
    fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 4 }).map((pieces) => `/${pieces.join("/")}`);
  fc.assert(
    fc.property(
      fc.uniqueArray(pathOf("a", "ab", "b", "~"), { maxLength: 25, size: "max" }),
      fc.array(pathOf("a", "ab", "b", "abc", "x"), { minLength: 20 }),
      (outlines, urls) => {
        const patterns = outlines.sort().map((outline) => outline.replace(/~/g, (_, at) => `:p${at}`));
        const routes = draw((r) => {
          for (const pattern of patterns) r.get(pattern, () => "", { as: null });
        });
        const reference = FindMyWay();
        for (const [index, pattern] of patterns.entries()) reference.on("GET", pattern, () => {}, { index });
        for (const url of urls) {
          const found = reference.find("GET", url);
          expect(outcomeOf(routes, "GET", url)).toEqual(
            found && { index: found.store.index, params: { ...found.params } },
          );
        }
      },
    ),
    { ...RUNS, numRuns: 200 },
  );
});

it("gives only a match, a miss, 400, 414 or a definition error for arbitrary patterns and targets", () => {
  const token = fc.constantFrom(
    ..."/()*:.\\%?#{}|ab-é ",
    ":a",
    "*b",
    "(/:c)",
    "..",
    "%2e",
    "%00",
    "%C3",
    "\ud800",
    "//",
    "http://h",
    ":format",
  );
  const text = fc.oneof(
    { weight: 3, arbitrary: fc.string({ unit: token }) },
    { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
  );
  const seen = new Set();
  const attempt = (action) => {
    try {
      return action();
    } catch (error) {
      seen.add(error.status ?? error.name);
      if (error.name !== "RouteDefinitionError" && error.status !== 400 && error.status !== 414) throw error;
    }
  };
  fc.assert(
    fc.property(text, fc.array(text, { minLength: 8 }), (pattern, targets) => {
      const declare = (r) => {
        attempt(() => r.get(pattern, "c#a"));
        attempt(() => r.mount((_req, _res) => {}, pattern));
        r.get("a/*rest", "c#b");
      };
      const routes = draw(declare, { maxUrlLength: 24 });
      for (const target of [pattern, ...targets, ...targets.map((each) => `/a/${each}`)]) {
        attempt(() => seen.add(routes.recognize("GET", target) ? "match" : "miss"));
      }
    }),
    RUNS,
  );
  expect(seen).toEqual(new Set(["match", "miss", 400, 414, "RouteDefinitionError"]));
});

// With unbounded backtracking or expansion, none of these would ever end.
it.each([
  ["r/*a/x/*b/y/*c/x/*d/y/*e/z", `/r/${"x/y/".repeat(4000)}`],
  [":a-:b-:c-:d-:e/z", `/${"-".repeat(16_000)}.a.b/z`],
  [`${Array.from({ length: 60 }, (_, index) => `(/:p${index})`).join("")}/end`, "/a".repeat(61)],
])("bounds its work on %s", (pattern, url) => {
  expect(draw((r) => r.get(pattern, "c#a")).recognize("GET", url)).toBeNull();
});

it("matches more optional groups than it expands, and a pattern with 80 params", () => {
  const names = Array.from({ length: 80 }, (_, index) => `p${index}`);
  const routes = draw((r) => {
    r.get(`few${names.map((name) => `(/${name}/:${name})`).join("")}`, () => "");
    r.get(`many/:${names.join("/:")}`, () => "");
  });
  expect(routes.recognize("GET", "/few/p3/a/p79/b").params).toEqual({ p3: "a", p79: "b" });
  expect(Object.values(routes.recognize("GET", `/many/${names.join("/")}`).params)).toEqual(names);
});

it("finds each of many static routes, and none that differs in one character", () => {
  const paths = Array.from(
    { length: 3000 },
    (_, index) => `/${((index * 2654435761) % 2 ** 32).toString(36)}/page-${index}`,
  );
  const routes = draw((r) => {
    for (const path of paths) r.get(path, "pages#show", { as: null });
  });
  for (const [index, path] of paths.entries()) {
    const at = 1 + (index % (path.length - 1));
    expect([path, `${path}?a=1`].map((url) => routes.recognize("GET", url).route.index)).toEqual([index, index]);
    expect(routes.recognize("GET", `${path.slice(0, at)}_${path.slice(at + 1)}`)).toBeNull();
  }
});

it("keeps the order of declaration among many static routes", () => {
  const routes = draw((r) => {
    r.get("early/:id", "pages#early");
    r.get("guarded", "pages#guarded", { constraints: { subdomain: "api" } });
    r.get("robots", "pages#robots");
    for (const path of ["early/7", "guarded", "robots.txt", "twice"]) r.get(path, "pages#first", { as: null });
    r.get("twice", "pages#second", { as: null });
    for (let index = 0; index < 1200; index++) r.get(`page-${index}`, "pages#show", { as: null });
  });
  const expected = {
    "/early/7": "early",
    "http://api.example.com/guarded": "guarded",
    "/guarded": "first",
    "/robots.txt": "robots",
    "/twice?a=1": "first",
    "/page-7.json": "show",
    "//page-7/": "show",
    "/page-1200": undefined,
  };
  for (const [url, action] of [...Object.entries(expected), ...Object.entries(expected)]) {
    expect(routes.recognize("GET", url)?.params.action, url).toBe(action);
  }
});

it("answers 414 past maxUrlLength, the query included", () => {
  const routes = draw((r) => r.get(":id", "c#a"));
  expect(routes.recognize("GET", `/${"a".repeat(16_383)}`)).not.toBeNull();
  expect(thrownBy(() => routes.recognize("GET", `/a?${"q".repeat(16_382)}`))).toMatchObject({
    name: "HttpError",
    status: 414,
  });
});

it("keeps the names of defaults as data", () => {
  const defaults = { '"]; throw 1; //': 1, "a\u2028b": 2, constructor: 3 };
  expect(draw((r) => r.get(":id", () => "", { defaults })).recognize("GET", "/7").params).toEqual({
    ...defaults,
    id: "7",
  });
});

it("works where code generation is forbidden", () => {
  const urls = ["/photos/7", "/photos/a%20b.json", "/files/a/b.c", "/books/a/b/c", "/nothing"];
  const declare = (r) => {
    r.resources("photos");
    r.get("files/*path", "files#show", { format: false });
    r.get("books/*section/:title", "books#show");
  };
  const script = `
    import { draw } from "turnout";
    import "turnout/node";
    const routes = draw(${declare});
    console.log(JSON.stringify(${JSON.stringify(urls)}.map((url) => routes.recognize("GET", url)?.params)));`;
  const output = execFileSync(process.execPath, [
    "--disallow-code-generation-from-strings",
    "--input-type=module",
    "-e",
    script,
  ]);
  expect(JSON.parse(output)).toEqual([
    { controller: "photos", action: "show", id: "7" },
    { controller: "photos", action: "show", id: "a b", format: "json" },
    { controller: "files", action: "show", path: "a/b.c" },
    { controller: "books", action: "show", section: "a/b", title: "c" },
    null,
  ]);
});

it("decodes a value as decodeURIComponent does", () => {
  const routes = draw((r) => r.get(":v", () => ""));
  const edges = "01 7f 80 8f 90 9f A0 BF c0 c1 C2 df E0 ed ef F0 f4 f5 f8 ff 2 g0 0g"
    .split(" ")
    .map((hex) => `%${hex}`);
  const token = fc.oneof(
    fc.constantFrom("%", "a", ...edges),
    fc
      .tuple(fc.constantFrom(...edges.slice(8)), fc.array(fc.constantFrom(...edges.slice(2, 8)), { maxLength: 3 }))
      .map((bytes) => bytes.flat().join("")),
    fc.string({ unit: "binary", maxLength: 1 }).map((text) => encodeURIComponent(text.replace(/[\0./]/, "a"))),
  );
  const plain = plainMatcher(routes.table);
  fc.assert(
    fc.property(fc.string({ unit: token, maxLength: 3 }), (value) => {
      expect(outcomeOf(routes, "GET", `/x${value}`)).toEqual(plain("GET", `/x${value}`));
    }),
    { ...RUNS, numRuns: 3 * RUNS.numRuns },
  );
});

it("runs no constraint of a route for another of 300 hosts, for Allow too", async () => {
  const asked = [];
  const routes = draw((r) => {
    for (let index = 0; index < 300; index++) {
      r.post("about", () => "", { as: null, constraints: { ip: () => asked.push(index), subdomain: `t${index}` } });
    }
  });
  expect(routes.recognize("POST", "http://t250.example.com/about").route.index).toBe(250);
  expect(await routes.recognizeAsync("POST", "http://other.example.com/about")).toBeNull();
  const answer = await turnout(routes)(new Request("http://t7.example.com/about"));
  expect([answer.status, answer.headers.get("allow")]).toEqual([405, "POST"]);
  expect(asked).toEqual([250, 7]);
});

it("gives a mount's meta and params to the routes in its set", () => {
  const inner = draw((r) => r.get("posts/:id", () => "", { meta: { b: 2 } }));
  const routes = draw((r) => r.mount(inner, { at: "orgs/:org", meta: { a: 1, b: 1 } }));
  for (const url of ["/orgs/x/posts/7", "/orgs/x/posts/%37", "//orgs/x//posts/7"]) {
    const { route, params } = routes.recognize("GET", url);
    expect([route.meta, params]).toEqual([
      { a: 1, b: 2 },
      { org: "x", id: "7" },
    ]);
  }
});

it.each(["", "?a=1", "#top", "http://example.com", "http://example.com?a=1", "//"])("reads %j as the root", (url) => {
  expect(draw((r) => r.root("pages#home")).recognize("GET", url)?.params.action).toBe("home");
});
