// What `check` says of routes that were copied from Rails.
import { draw, redirect } from "turnout";
import { check } from "turnout/tools";
import { describe, expect, it } from "vitest";

const answer = () => "ok";
const findingsOf = (block) => check(draw(block));
const findingsFor = (id) => findingsOf((r) => r.get("a/:id", answer, { id }));

describe("Ruby's RegExp syntax", () => {
  it.each([
    ["\\h+", "[0-9a-fA-F]"],
    ["[\\h-]+", "[0-9a-fA-F]"],
    ["\\H", "[^0-9a-fA-F]"],
    ["[[:alpha:]]+", "[a-zA-Z]"],
    ["[_[:digit:]]+", "[0-9]"],
    ["[[:^upper:]]", "[^A-Z]"],
    ["\\d{,4}", "{0,4}"],
    ["\\p{Alnum}+", "[a-zA-Z0-9]"],
    ["\\p{L}+", "u flag"],
    ["[a-z&&[^e]]", "lookahead"],
  ])("gets its JavaScript spelling: %s", (source, spelling) => {
    expect(findingsFor(new RegExp(source))).toMatchObject([
      { severity: "warning", code: "ruby_regexp", message: expect.stringContaining(spelling) },
    ]);
  });

  it("is found in a constraint on the request, with all its pieces in one finding", () => {
    const userAgent = new RegExp(["\\h{,2}", "[[:space:]]"].join(""));
    const findings = findingsOf((r) => r.get("a", answer, { constraints: { userAgent } }));
    expect(findings.map(({ message }) => message)).toEqual([expect.stringContaining("\\h and {,2} and [:space:]")]);
  });

  it.each([/\\h/, /\d\{,4\}/, /[{,4}]/, /\[:alpha:\]/, /\p{L}+/u, /a&&b/, /\d{0,4}/])("is not seen in %s", (id) => {
    expect(findingsFor(id)).toEqual([]);
  });
});

describe("a RegExp with repeats", () => {
  it.each([
    /\d+(?:\.[a-z0-9]+)*/,
    /[a-z]+(?:-[a-z]+)*/,
    /(?:[^/]+\/)*[^/]+/,
    /(?:\d{3})+/,
    /(?:[0-9a-f]{32},?)+/,
    /(?:ab|ac)+/,
    /(?:a+b+)+/,
    /(?:a?b?c)*/,
  ])("passes where each text fits in one way: %s", (id) => {
    expect(findingsFor(id)).toEqual([]);
  });

  it.each([/(a+)+b/, /(?:\w+-?)+/, /(?:\w|\d)+/, /(?:.+\/)*x/, /(?:a|aa)+/, /(?:\d{1,3})+/, /(?:a+A)+/i, /(?:x\w+)+/])(
    "is reported where a text fits in many: %s",
    (id) => {
      expect(findingsFor(id)).toMatchObject([{ code: "nested_quantifier" }]);
    },
  );

  it("gives one finding, however many routes and names share it", () => {
    const findings = findingsOf((r) =>
      r.scope({ constraints: { id: /(?:\w+-?)+/ } }, (r) => {
        r.resources("albums", (r) => r.resources("reviews"));
        r.get("songs/:id", answer);
      }),
    );
    expect(findings).toHaveLength(1);
  });
});

describe("status as an option", () => {
  it("is reported with what to write", () => {
    const [created, moved] = findingsOf((r) => {
      r.post("a", answer, { status: 201 });
      r.get("b", redirect("/a"), { status: 302 });
    });
    expect(created).toMatchObject({ code: "status_option", message: expect.stringContaining("c.json(body, 201)") });
    expect(moved.message).toContain("redirect(location, { status: 302 })");
  });

  it("passes as a word, or in defaults", () => {
    const findings = findingsOf((r) => {
      r.get("a", answer, { status: "draft" });
      r.get("b", answer, { defaults: { status: 404 } });
    });
    expect(findings).toEqual([]);
  });
});

describe("a standard action's name as a path", () => {
  it.each([
    ["a collection block", (r) => r.collection(() => r.delete("destroy"))],
    ["a member block", (r) => r.member(() => r.post("update"))],
    ["on", (r) => r.put("update", { on: "collection" })],
  ])("is reported in %s", (_, block) => {
    expect(findingsOf((r) => r.resources("members", { only: "index" }, block))).toMatchObject([
      { code: "action_as_path", message: expect.stringContaining('path: ""') },
    ]);
  });

  it("passes with a path of its own, and for the actions that Rails also writes out", () => {
    const routes = draw((r) =>
      r.resources("members", { only: ["new", "edit"] }, (r) => {
        r.delete("destroy", { on: "collection", path: "" });
        r.post("update", { on: "member", path: "update" });
        r.get("edit", { on: "collection" });
      }),
    );
    expect(routes.recognize("DELETE", "/members").params.action).toBe("destroy");
    expect(check(routes)).toEqual([]);
  });
});

it("keeps turnout's reading of a scope's constraint on a glob, of format and of a target with a slash", () => {
  const routes = draw((r) => {
    r.scope({ constraints: { rest: /\d+/ } }, () => r.get("f/*rest", answer));
    r.get("feed", "/feeds#show", { format: "rss" });
  });
  expect(routes.recognize("GET", "/f/x")).toBeNull();
  expect(routes.recognize("GET", "/feed.json")).toBeNull();
  expect(routes.recognize("GET", "/feed").params).toEqual({ controller: "feeds", action: "show", format: "rss" });
});
