import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { draw, range } from "turnout";
import { routesPage } from "turnout/tools";
import { describe, expect, it } from "vitest";
import { generateLinks } from "#tools";
import { linkOrCode, loadLinks } from "../support/links.js";

describe("mounted sets", () => {
  const shop = draw((r) => {
    r.root("shop#home");
    r.resources("items", { only: "show" });
  });

  it("get their mount's path, and its values first", () => {
    const routes = draw(
      (r) =>
        r.mount(
          draw((r) => r.mount(shop, "shop")),
          "orgs/:org",
        ),
      { defaultUrlOptions: { host: "a.test" } },
    );
    const { links } = loadLinks(routes);
    expect(links.itemPath("a b", 1, { q: 2 })).toBe(shop.paths.item(1, { q: 2, scriptName: "/orgs/a%20b/shop" }));
    expect(links.rootUrl({ org: "x" })).toBe("http://a.test/orgs/x/shop/");
  });

  it("put the mount's name before a route name or a param that is taken", () => {
    const { links, warnings } = loadLinks(
      draw((r) => {
        r.mount(shop, { at: "stores/:id", as: "store", constraints: { id: /\d+/ } });
        r.resources("items", { only: "show" });
      }),
    );
    expect([links.itemPath(1), links.storeItemPath(1, "b")]).toEqual(["/items/1", "/stores/1/items/b"]);
    expect(links.storeItemPath({ store_id: 1, id: "b" })).toBe("/stores/1/items/b");
    expect(linkOrCode(() => links.storeItemPath("a", 1))).toBe("unfit_value");
    expect(warnings).toEqual([expect.stringContaining("storeItemPath")]);
  });

  it("add nothing at the root, or as a route's target", () => {
    expect(loadLinks(draw((r) => r.mount(shop, "/"))).links.itemPath(1)).toBe("/items/1");
    expect(loadLinks(draw((r) => r.get("items/*rest", shop))).links.itemPath(1)).toBe("/items/1");
  });

  it("do not include the routes page", () => {
    expect(loadLinks(draw((r) => r.mount(routesPage(), "routes"))).text).not.toContain("turnout_routes_page");
  });
});

it("reports what a browser cannot have, and names no code of the server", () => {
  const secretGuard = (_, next) => next();
  const secretCheck = (id) => id !== "0";
  const { links, warnings, text } = loadLinks(
    draw((r) => {
      r.get("a/:id", "secret_vault#secret_open", { as: "a_b", use: [secretGuard], constraints: { id: secretCheck } });
      r.get("b", function secretHandler() {}, { as: "aB", defaults: { key: "secret" } });
      r.get("c/:year/:kind", "secret#a", {
        as: "c",
        defaults: { key: "secret" },
        constraints: { year: range(1, 5), kind: ["x"] },
      });
      r.get("d", "secret#a", { as: "d", defaults: { anchor: () => "secret" } });
      r.direct("home", () => "https://secret.test/");
    }),
  );
  expect(Object.keys(links)).toEqual(["aBPath", "aBUrl", "cPath", "cUrl"]);
  expect(warnings.map((warning) => /"(\w+)"/.exec(warning)[1])).toEqual(["a_b", "aB", "d", "home"]);
  expect(text).not.toMatch(/secret/i);
  const calls = [
    [5, "x"],
    [6, "x"],
    [5, "y"],
  ].map((args) => linkOrCode(() => links.cPath(...args)));
  expect(calls).toEqual(["/c/5/x", "unfit_value", "unfit_value"]);
});

it("keeps route text as text", () => {
  const nasty = "`$" + "{fail()}`\"'\\\n\u2028*/</script><!--";
  const routes = draw(
    (r) => {
      r.get("a\\*/`'\"$</script>/:id(/:x)", "c#a", {
        as: "fill",
        defaults: { x: nasty },
        constraints: { id: /[</script>\d]+/ },
      });
      r.get("b/:constructor", "c#a", { as: "class", constraints: { constructor: [nasty] } });
    },
    { defaultUrlOptions: { [nasty.replace("\\", "")]: nasty } },
  );
  const { links, text } = loadLinks(routes);
  expect([links.fillPath(1), links.classPath(nasty)]).toEqual([routes.paths.fill(1), routes.paths.class(nasty)]);
  expect(text).not.toMatch(/<\/script|<!--/);
});

describe("only and except", () => {
  const routes = draw((r) => {
    r.resources("photos", { only: ["index", "edit"] });
    r.namespace("admin", (r) => r.resources("users", { only: "index" }));
    r.mount(
      draw((r) => r.get("cart", "c#a")),
      { at: "shop", as: "shop" },
    );
  });
  const pathsOf = (options) => Object.keys(loadLinks(routes, options).links).filter((name) => name.endsWith("Path"));

  it("take either spelling, a star, and a mount's name", () => {
    expect(pathsOf({ only: ["editPhoto", "admin_users"] })).toEqual(["editPhotoPath", "adminUsersPath"]);
    expect(pathsOf({ except: ["admin_*", "shop"] })).toEqual(["photosPath", "editPhotoPath"]);
    expect(pathsOf({ only: ["shop"], except: ["*"] })).toEqual([]);
  });

  it("refuse a name that matches nothing", () => {
    expect(() => pathsOf({ except: ["admin"] })).toThrow(
      '--except admin matches no route name. Did you mean "admin*"?',
    );
  });
});

it.each([
  ["editPhotoPath", 2200],
  ["pagePath", 2560],
  ["editPhotoUrl", 2560],
])("bundles %s alone into under %i bytes, gzipped", async (name, limit) => {
  const routes = draw((r) => {
    r.resources("photos");
    r.get("list(/:sort)(/:page)", "c#a", { as: "page", defaults: { sort: "name" } });
    for (let index = 0; index < 100; index++)
      r.get(`unused${index}/:id(/:a)(/:b)`, "c#a", { as: `unused${index}`, constraints: { id: [index] } });
  });
  const inline = {
    name: "links",
    setup(builder) {
      builder.onResolve({ filter: /^links$/ }, () => ({ path: "links", namespace: "links" }));
      builder.onLoad({ filter: /^links$/ }, () => ({ contents: generateLinks(routes), loader: "ts" }));
    },
  };
  const stdin = { contents: `export { ${name} } from "links";` };
  const { outputFiles } = await build({
    stdin,
    plugins: [inline],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(outputFiles[0].text).not.toContain("unused");
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(limit);
});
