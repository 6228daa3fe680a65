import fc from "fast-check";
import { draw, UrlGenerationError } from "turnout";
import { describe, expect, it } from "vitest";
import { thrownBy } from "../support/errors.js";

const routes = draw((r) => {
  r.resources("photos", () => r.resources("tags", { only: "show" }));
  r.get("files/*path", "files#show", { as: "file", format: false });
  r.get("year/:year", "years#show", { as: "year", constraints: { year: /\d{4}/ } });
  r.get("sort/:by", "lists#show", { as: "sorted", constraints: { by: ["new", "top"] } });
  r.get("sites/:domain", "sites#show", { as: "site" });
  r.direct("homepage", () => "https://example.org/about?a=1");
  r.direct("cover", (album) => ["photo", album.coverId, { size: "large" }]);
  r.direct("gallery", () => ({ controller: "photos", action: "index" }));
  r.direct("help", (topic) => `/help/${topic}`);
});
const { paths, urls } = routes;

describe("values", () => {
  it("go by position, by name, or both", () => {
    expect(paths.photoTag(1, 2)).toBe("/photos/1/tags/2");
    expect(paths.photoTag({ photo_id: 1, id: 2 })).toBe("/photos/1/tags/2");
    expect(routes.path("photo_tag", 1, { id: 2n, format: "json" })).toBe("/photos/1/tags/2.json");
  });

  it("may be records with toParam, in the path and the query", () => {
    const record = { toParam: () => "7-sunset" };
    expect(paths.editPhoto(record, { from: record })).toBe("/photos/7-sunset/edit?from=7-sunset");
  });

  it("fill a segment before they act as a URL option", () => {
    expect(urls.site({ domain: "other", host: "example.com" })).toBe("http://example.com/sites/other");
  });

  it("under params never act as options", () => {
    const chosen = { host: "evil.test", id: 9, anchor: "x" };
    expect(urls.photo(1, { host: "example.com", params: chosen })).toBe(
      "http://example.com/photos/1?anchor=x&host=evil.test&id=9",
    );
    expect(paths.photos({ params: new URLSearchParams("a=1") })).toBe("/photos?a=1");
  });

  it("keep the empty segments of a glob", () => {
    expect(routes.recognize("GET", paths.file("/a//b")).params.path).toBe("/a//b");
  });
});

it("defaultUrlOptions give the host, and values for segments", () => {
  const options = { defaultUrlOptions: { host: "example.com", protocol: "https", locale: "en" } };
  const local = draw((r) => r.scope(":locale", () => r.resources("books")), options);
  expect([local.paths.book(1), local.paths.book("de", 1)]).toEqual(["/en/books/1", "/de/books/1"]);
  expect(local.urls.book({ id: 1 })).toBe("https://example.com/en/books/1");
  expect(local.urls.books({ locale: "de", host: "example.de", port: 8443 })).toBe("https://example.de:8443/de/books");
});

it("keeps a segment named host apart from the default host", () => {
  const servers = draw((r) => r.get("servers/:host", "c#a", { as: "server" }), {
    defaultUrlOptions: { host: "example.com" },
  });
  expect(servers.urls.server("db1")).toBe("http://example.com/servers/db1");
  expect(thrownBy(() => servers.paths.server()).code).toBe("missing_value");
});

it("says where a name belongs to a mounted set", () => {
  expect(thrownBy(() => draw((r) => r.mount(routes, "inner")).paths.photos()).message).toContain(
    "A mounted set has it",
  );
});

it("pathFor and urlFor find a route by its action", () => {
  expect(routes.pathFor({ controller: "photos", action: "edit", id: 1, tab: "crop" })).toBe("/photos/1/edit?tab=crop");
  expect(routes.urlFor({ controller: "photos", host: "example.com" })).toBe("http://example.com/photos");
});

it("pathFor prefers the route that uses most of the values", () => {
  const twice = draw((r) => {
    r.resources("notes", { only: "index" });
    r.resources("users", { only: [] }, () => r.resources("notes", { only: "index" }));
  });
  expect(twice.pathFor({ controller: "notes", action: "index", user_id: 1 })).toBe("/users/1/notes");
  expect(twice.pathFor({ controller: "notes", action: "index" })).toBe("/notes");
});

it("direct makes custom helpers", () => {
  expect([urls.homepage(), paths.homepage()]).toEqual(["https://example.org/about?a=1", "/about?a=1"]);
  expect([paths.cover({ coverId: 3 }), paths.gallery()]).toEqual(["/photos/3?size=large", "/photos"]);
  expect(urls.help("a b", { host: "example.com" })).toBe("http://example.com/help/a%20b");
});

it("paths lists its helpers, and is no promise", async () => {
  expect(Object.keys(paths)).toContain("editPhoto");
  expect("nope" in paths).toBe(false);
  expect(await paths).toBe(paths);
});

it.each([
  [() => routes.path("edit_phot", 1), "unknown_route", 'Did you mean "edit_photo"?'],
  [() => paths.editPhot(1), "unknown_route", 'Did you mean "editPhoto"?'],
  [() => paths.photoTag(1), "missing_value", '"photo_tag" (/photos/:photo_id/tags/:id(.:format)) is missing id'],
  [() => paths.photo(""), "missing_value", "missing id"],
  [() => paths.photo(Number.NaN), "unfit_value", "NaN as id"],
  [() => paths.photo(new (class Photo {})()), "unfit_value", "toParam()"],
  [() => paths.photo(1, "json", 3), "too_many_values", "room for id, format"],
  [() => paths.year(99), "unfit_value", '"99" as year. It must fit /\\d{4}/'],
  [() => paths.sorted("old"), "unfit_value", '"old" as by'],
  [() => paths.photo("\ud800"), "unfit_value", "surrogate"],
  [() => paths.photos({ q: () => {} }), "unfit_value", "as q"],
  [() => urls.photos(), "missing_host", "defaultUrlOptions"],
  [() => urls.photos({ host: "a.test/x@b.test" }), "unfit_value", "as host"],
  [() => urls.photos({ host: "a.test", subdomain: "evil.test/" }), "unfit_value", "as subdomain"],
  [() => urls.photos({ host: "a.test", protocol: "javascript" }), "unfit_value", "as protocol"],
  [() => routes.pathFor({ controller: "photo", action: "show" }), "unknown_action", 'Did you mean "photos#show"?'],
])("refuses %s", (call, code, message) => {
  const error = thrownBy(call);
  expect(error).toBeInstanceOf(UrlGenerationError);
  expect(error.code).toBe(code);
  expect(error.message).toContain(message);
});

it.each([undefined, ["json"], []].map((formats) => ({ formats })))(
  "gives any text back that it accepts, with formats $formats",
  (options) => {
    const pair = draw((r) => r.get(":a/x/:b", "c#a", { as: "pair" }), options);
    const awkward = fc.constantFrom(".", "..", "/", "%", "%2F", ".json", "\\", "?", "#", " ", "+", "\0", "a");
    const text = fc.oneof(
      fc.string({ unit: "binary", minLength: 1 }),
      fc.string({ unit: awkward, minLength: 1, maxLength: 4 }),
    );
    const mustBeRefused = (value) => /\0|(^|\/)\.\.?(\/|$)/.test(value);
    fc.assert(
      fc.property(text, text, (a, b) => {
        if (mustBeRefused(a) || mustBeRefused(b))
          return void expect(() => pair.paths.pair(a, b)).toThrow(UrlGenerationError);
        const path = pair.paths.pair(a, b);
        expect(new URL(path, "http://a.test").href).toBe(`http://a.test${path}`);
        expect(pair.recognize("GET", path).params).toEqual({ controller: "c", action: "a", a, b });
      }),
      { seed: 1, numRuns: 1500 },
    );
  },
);
