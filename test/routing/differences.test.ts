// Where turnout differs from Rails on purpose. The rows that need a server are in hosts/paths.test.ts.
import { draw } from "turnout";
import { expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";

const app = (_req, res) => res.end();

it("a mount matches only whole segments", () => {
  const routes = draw((r) => r.mount(app, "blog"));
  expect(["/blog", "/blog/a", "/blog-old", "/blog.json"].map((url) => routes.recognize("GET", url) !== null)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it("recognize matches doubled slashes", () => {
  expect(draw((r) => r.get("a/b", "c#a")).recognize("GET", "//a//b")).not.toBeNull();
});

it.each(["%zz", "a%", "a%4", "%00", "%C3", "..", ".", "a/%2e%2E/b", "a%2F..%2Fb"])(
  "the captured value %s is a 400",
  (value) => {
    const routes = draw((r) => r.get("f/*path", "c#a", { format: false }));
    expect(thrownBy(() => routes.recognize("GET", `/f/${value}`))).toMatchObject({ name: "HttpError", status: 400 });
  },
);

it.each(["..", ".", "a/../b", ["a", ".."]])("a helper refuses %j", (...value) => {
  const routes = draw((r) => r.get("f/*path", "c#a", { as: "file" }));
  expect(thrownBy(() => routes.paths.file(value)).name).toBe("UrlGenerationError");
});

it("a helper escapes the dot in an unconstrained param", () => {
  const routes = draw((r) => r.resources("users"));
  expect(routes.paths.user("a.b")).toBe("/users/a%2Eb");
  expect(routes.recognize("GET", "/users/a%2Eb").params.id).toBe("a.b");
});

it("values by position fill required segments first", () => {
  const { paths } = draw((r) => r.scope("(:locale)", () => r.resources("books")));
  expect([paths.book(1), paths.book(1, "de")]).toEqual(["/books/1", "/de/books/1"]);
});

it("no generated path starts with // or /\\", () => {
  const { paths } = draw((r) => {
    r.get("*page", "c#a", { as: "page" });
    r.get("(:a)(/:b)", "c#b", { as: "pair" });
  });
  const generated = [
    paths.page("/other.test"),
    paths.page("\\other.test"),
    paths.pair({ b: "x" }),
    paths.page("a", { scriptName: "//other.test" }),
  ];
  for (const path of generated) expect(path).toMatch(/^\/[^/\\]/);
});

it("a route's constraint function and its scope's must both hold", () => {
  const has = (name) => (request) => name in request.headers;
  const routes = draw((r) => r.constraints(has("a"), () => r.get("x", "c#a", { constraints: has("b") })));
  const outcomes = [{ a: "1" }, { b: "1" }, { a: "1", b: "1" }].map(
    (headers) => routes.recognize("GET", "/x", { headers }) !== null,
  );
  expect(outcomes).toEqual([false, false, true]);
});

it.each([/^\d+$/, /^1$|^12$/, /^(?:\d+)$/m])("the anchors of %s are dropped", (id) => {
  const routes = draw((r) => r.get("a/:id/b", "c#a", { constraints: { id } }));
  expect(routes.recognize("GET", "/a/12/b").params.id).toBe("12");
  expect(routes.recognize("GET", "/a/12x/b")).toBeNull();
});

it("module prefixes one route, and the route's own controller wins", () => {
  const [route] = draw((r) => r.get("x", { to: "c#a", module: "sekret", controller: "posts" })).table;
  expect([route.controller, route.action]).toEqual(["sekret/posts", "a"]);
});

it("controller names may have capitals and hyphens", () => {
  const { table } = draw((r) => {
    r.get("a", "lineItems#show");
    r.get("b", "back-office/users#show");
  });
  expect(table.map(({ controller }) => controller)).toEqual(["lineItems", "back-office/users"]);
});

it("a backslash makes : * ( ) literal", () => {
  const routes = draw((r) => {
    r.post("jobs/:id\\:cancel", "jobs#cancel", { as: "cancel" });
    r.get("f\\(\\*\\)", "c#a");
  });
  expect(routes.recognize("POST", "/jobs/7:cancel").params.id).toBe("7");
  expect(routes.paths.cancel(7)).toBe("/jobs/7:cancel");
  expect(routes.recognize("GET", "/f(*)")).not.toBeNull();
});

it.each([
  ["files/*", "*path"],
  ["files/**", "*path"],
  ["users/{id}", ":id"],
  ["users/:id?", "(/:id)"],
  ["files/:path*", "*path"],
])("%s is refused, with turnout's spelling", (pattern, spelling) => {
  const error = thrownBy(() => draw((r) => r.get(pattern, "c#a")));
  expect(error.name).toBe("RouteDefinitionError");
  expect(error.message.split("not valid.")[1]).toContain(spelling);
});

it("options is anchored and has a format, like the other verbs", () => {
  const routes = draw((r) => r.options("x", "c#a"));
  expect(routes.recognize("OPTIONS", "/x.json").params.format).toBe("json");
  expect(routes.recognize("OPTIONS", "/x/more")).toBeNull();
});
