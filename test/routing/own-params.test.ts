import { draw } from "turnout";
import { expect, it } from "vitest";

const paramsWith = (defaults, pattern = "x/:id") => {
  const routes = draw((r) => r.get(pattern, "c#a", { defaults }));
  return (url = "/x/1") => routes.recognize("GET", url).params;
};

it.each([
  ["x", "/x"],
  ["x/:id", "/x/1"],
  ["x/:id", "/x/%C3%A9.json"],
  ["x/:a-:b/*rest", "/x/1-2/3"],
])("lets no match of %s change another's defaults", (pattern, url) => {
  const fresh = () => ({
    tags: [],
    filter: { ids: [[1]] },
    byName: new Map([["a", []]]),
    seen: new Set([1]),
    since: new Date(0),
    frozen: Object.freeze({ inner: [] }),
  });
  const params = paramsWith(fresh(), pattern);
  const first = params(url);
  first.tags.push("a");
  first.filter.ids[0].push(2);
  first.byName.get("a").push(1);
  first.seen.clear();
  first.since.setTime(5);
  first.frozen.inner.push(1);
  expect(first.tags).toEqual(["a"]);
  expect(params(url)).toMatchObject(fresh());
});

it("copies the defaults of a mount", () => {
  const inner = draw((r) => r.get("x", "c#a"));
  const routes = draw((r) => r.mount(inner, { at: "in", defaults: { tags: [] } }));
  routes.recognize("GET", "/in/x").params.tags.push("a");
  expect(routes.recognize("GET", "/in/x").params.tags).toEqual([]);
});

it("keeps the identity of class instances, functions and frozen data", () => {
  const defaults = {
    store: new (class Store extends Map {})(),
    log() {},
    role: Object.freeze({ can: Object.freeze(["read"]) }),
  };
  const params = paramsWith({ ...defaults, nested: [defaults.store] })();
  for (const key of Object.keys(defaults)) expect(params[key]).toBe(defaults[key]);
  expect(params.nested[0]).toBe(defaults.store);
});

it("copies circular data", () => {
  const tree = { children: [] };
  tree.children.push({ parent: tree });
  const copy = paramsWith({ tree })().tree;
  expect(copy).not.toBe(tree);
  expect(copy.children[0].parent).toBe(copy);
});

it("does not test the default of an optional segment that was left out", () => {
  const routes = draw((r) => r.get("x(/:ids)", "c#a", { defaults: { ids: [] }, constraints: { ids: ["1"] } }));
  expect(routes.recognize("GET", "/x").params.ids).toEqual([]);
});
