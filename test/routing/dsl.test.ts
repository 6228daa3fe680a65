import { Hono } from "hono";
import Koa from "koa";
import { draw } from "turnout";
import { describe, expect, it } from "vitest";

const paramsOf = (routes, url, method = "GET") => routes.recognize(method, url)?.params ?? null;
const tableOf = (routes) => routes.table.map(({ name, verbs, pattern }) => `${name} ${verbs} ${pattern}`);
const app = (_req, res) => res.end();

describe("patterns and options", () => {
  it("photos/*other takes /photos/long/path/to/12", () => {
    const routes = draw((r) => r.get("photos/*other", "photos#unknown"));
    expect(paramsOf(routes, "/photos/long/path/to/12")).toEqual({
      controller: "photos",
      action: "unknown",
      other: "long/path/to/12",
    });
  });

  it("books/*section/:title has its glob in the middle", () => {
    const routes = draw((r) => r.get("books/*section/:title", "books#show"));
    expect(paramsOf(routes, "/books/some/section/last-words")).toMatchObject({
      section: "some/section",
      title: "last-words",
    });
  });

  it('via: ["get", "edit"] is accepted', () => {
    const routes = draw((r) => r.match("path", { to: "c#a", via: ["get", "edit"] }));
    expect(routes.table[0].verbs).toEqual(["GET", "EDIT"]);
    expect(paramsOf(routes, "/path", "edit")).toEqual({ controller: "c", action: "a" });
    expect(paramsOf(routes, "/path", "POST")).toBeNull();
  });

  it("reads an underscore in a verb as a hyphen", () => {
    const routes = draw((r) => r.match("a", "c#a", { via: ["version_control", "VERSION-CONTROL", "m_search"] }));
    expect(routes.table[0].verbs).toEqual(["VERSION-CONTROL", "M-SEARCH"]);
  });

  it('takes as: "" on a resource for an empty name', () => {
    const namesOf = (block) => draw(block).table.flatMap(({ name }) => name ?? []);
    expect(namesOf((r) => r.resources("posts", { as: "" }))).toEqual(["_index", "new", "edit"]);
    expect(namesOf((r) => r.resource("post", { as: "" }))).toEqual(["new", "edit"]);
    const nested = draw((r) => r.resources("posts", { as: "", only: [] }, () => r.resources("tags", { only: "show" })));
    expect(tableOf(nested)).toEqual(["tag GET /posts/:_id/tags/:id(.:format)"]);
  });

  it('match(":controller/:action/:id") reads its target from the path', () => {
    const routes = draw((r) => r.match(":controller/:action/:id", { via: ["get", "post"] }));
    expect(paramsOf(routes, "/photos/show/1", "POST")).toEqual({ controller: "photos", action: "show", id: "1" });
    expect(routes.pathFor({ controller: "admin/photos", action: "edit", id: 2 })).toBe("/admin/photos/edit/2");
  });

  it('{ format: "json" } as a constraint', () => {
    const routes = draw((r) => r.get("feed", "feeds#show", { constraints: { format: "json" } }));
    expect(paramsOf(routes, "/feed.json").format).toBe("json");
    expect(paramsOf(routes, "/feed.xml")).toBeNull();
  });

  it('defaults: { format: "jpg" }', () => {
    const routes = draw((r) => r.get("photos/:id", "photos#show", { defaults: { format: "jpg" } }));
    expect(paramsOf(routes, "/photos/1").format).toBe("jpg");
    expect(paramsOf(routes, "/photos/1.png").format).toBe("png");
  });

  it("anchor: false matches longer paths", () => {
    const routes = draw((r) => r.get("path", "c#a", { anchor: false }));
    expect(paramsOf(routes, "/path/and/more")).not.toBeNull();
    expect(paramsOf(routes, "/pathology")).toBeNull();
  });

  it("module prefixes the controller and not the path", () => {
    const routes = draw((r) => r.resources("posts", { module: "admin", only: "index" }));
    expect(paramsOf(routes, "/posts").controller).toBe("admin/posts");
  });

  it("param renames the id, in nested routes too", () => {
    const routes = draw((r) =>
      r.resources("users", { param: "login", only: "show" }, () => r.resources("keys", { only: "index" })),
    );
    expect(routes.table.map(({ pattern }) => pattern)).toEqual([
      "/users/:user_login/keys(.:format)",
      "/users/:login(.:format)",
    ]);
  });

  it('on: "member" adds a route to each record', () => {
    const routes = draw((r) => r.resources("photos", { only: [] }, () => r.get("preview", { on: "member" })));
    expect(tableOf(routes)).toEqual(["preview_photo GET /photos/:id/preview(.:format)"]);
  });

  it('mount with as: "exciting" gives paths.exciting() and urls.exciting()', () => {
    const routes = draw((r) => r.mount(app, { at: "some_route", as: "exciting" }), {
      defaultUrlOptions: { host: "example.com" },
    });
    expect(routes.paths.exciting()).toBe("/some_route");
    expect(routes.urls.exciting()).toBe("http://example.com/some_route");
  });

  it("names a mount after the user's own class only", () => {
    class JobsApp extends Koa {}
    const routes = draw((r) => {
      for (const each of [new JobsApp(), new JobsApp(), new Koa(), new Hono(), draw(() => {}), app]) r.mount(each, "x");
      r.mount(new JobsApp(), { at: "y", as: null });
    });
    expect(routes.table.map(({ name }) => name)).toEqual(["jobs_app", null, null, null, null, null, null]);
  });

  it("takes inflections for one route set alone", () => {
    const block = (r) => {
      r.resources("cacti", { only: "show" });
      r.resources("kudos", { only: "index" });
    };
    const names = (options) => draw(block, options).table.map(({ name }) => name);
    expect(names({ inflections: { irregular: { cactus: "cacti" }, uncountable: ["kudos"] } })).toEqual([
      "cactus",
      "kudos_index",
    ]);
    expect(names()).toEqual(["cacti", "kudos"]);
  });

  it("names hyphenated resources and namespaces with underscores", () => {
    const routes = draw((r) => r.namespace("back-office", () => r.resources("line-items", { only: "show" })));
    expect(tableOf(routes)).toEqual(["back_office_line_item GET /back-office/line-items/:id(.:format)"]);
  });

  it("hands a concern its options", () => {
    const routes = draw((r) => {
      r.concern("listed", (r, options) => r.resources("notes", options));
      r.concerns("listed", { only: "index" });
    });
    expect(tableOf(routes)).toEqual(["notes GET /notes(.:format)"]);
  });
});

describe("scopes", () => {
  it("belong to the running block, whichever r declares", () => {
    const routes = draw((outer) => {
      const { get } = outer;
      outer.namespace("admin", (inner) => {
        outer.get("a", "c#a");
        inner.get("b", "c#b");
        get("c", "c#c");
      });
      get("d", "c#d");
    });
    expect(routes.table.map(({ name }) => name)).toEqual(["admin_a", "admin_b", "admin_c", "d"]);
  });

  it("keep their options where the path is undefined", () => {
    const routes = draw((r) => r.scope(undefined, { module: "admin" }, () => r.get("a", "c#a")));
    expect(paramsOf(routes, "/a").controller).toBe("admin/c");
  });

  it("take null for no path, no module or not shallow", () => {
    const routes = draw((r) =>
      r.namespace("api", { path: null, module: null, shallow: true }, () => {
        r.resources("posts", { only: [] }, () => r.resources("notes", { only: "show", shallow: null }));
      }),
    );
    expect(routes.table).toMatchObject([
      { controller: "notes", pattern: expect.stringMatching(/^\/posts\/:post_id\/notes\/:id/) },
    ]);
  });

  it("let a mount at the root of an optional one take every path", () => {
    const routes = draw((r) => r.scope("(v1)", () => r.mount(app, "/")));
    for (const url of ["/", "/more", "/v1/more"]) expect(paramsOf(routes, url)).toEqual({});
  });

  it("do not leak into their siblings, even after an error", () => {
    const routes = draw((r) => {
      expect(() => r.scope("x", { defaults: { a: 1 } }, () => r.get("broken"))).toThrow();
      r.get("plain", "c#a");
    });
    expect(paramsOf(routes, "/plain")).toEqual({ controller: "c", action: "a" });
  });
});

describe("the route set", () => {
  const routes = draw((r) => r.get("photos/:id", "photos#show", { as: "photo", defaults: { size: 2 } }));

  it("records each route with its file and line", () => {
    const here = new Error().stack.match(/dsl\.test\.ts:(\d+)/)[1];
    const { table } = draw((r) => r.get("a", "c#a"));
    const source = { file: import.meta.filename, line: Number(here) + 1 };
    expect(table).toEqual([
      { index: 0, name: "a", verbs: ["GET"], pattern: "/a(.:format)", controller: "c", action: "a", source },
    ]);
  });

  it("cannot be changed", () => {
    for (const part of [routes, routes.table, routes.table[0], routes.table[0].verbs])
      expect(Object.isFrozen(part)).toBe(true);
    routes.recognize("GET", "/photos/1").params.size = 9;
    expect(paramsOf(routes, "/photos/1").size).toBe(2);
  });

  it("recognizes through mounted sets, and past one that misses", () => {
    const outer = draw((r) => {
      r.mount(routes, ":shop");
      r.get("*rest", "pages#show");
    });
    expect(paramsOf(outer, "/east/photos/1")).toEqual({
      shop: "east",
      controller: "photos",
      action: "show",
      id: "1",
      size: 2,
    });
    expect(paramsOf(outer, "/east/films").rest).toBe("east/films");
  });

  it("takes the host and protocol from a full URL", () => {
    const secure = draw((r) => r.get("a", "c#a", { constraints: { subdomain: "api", protocol: "https" } }));
    expect(paramsOf(secure, "https://api.example.com/a")).not.toBeNull();
    expect(paramsOf(secure, "http://api.example.com/a")).toBeNull();
  });
});
