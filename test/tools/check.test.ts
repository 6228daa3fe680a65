import express from "express";
import fc from "fast-check";
import { draw, pass } from "turnout";
import { check } from "turnout/tools";
import { describe, expect, it } from "vitest";
import { drawRandom, outcomeOf, randomFormats, randomRequest, randomRoute } from "../support/random-routes.js";

const errorsOf = (routes) => check(routes).filter(({ severity }) => severity === "error");
const answer = () => "";

/** Whether the last of some GET routes, each a pattern or `[pattern, options]`, is reported. */
function isLastReported(declarations, options) {
  const routes = draw((r) => {
    for (const each of declarations) {
      const [pattern, routeOptions] = [each].flat();
      r.match(pattern, { to: answer, via: "get", ...routeOptions });
    }
  }, options);
  return errorsOf(routes).some(({ route }) => route.index === declarations.length - 1);
}

describe("unreachable routes", () => {
  it("names both routes, each with its file and line", () => {
    const routes = draw((r) => {
      r.resources("photos");
      r.get("photos/search", "photos#search");
    });
    const [finding, ...others] = check(routes);
    expect(others).toEqual([]);
    expect(finding).toMatchObject({ code: "unreachable", route: routes.table.at(-1), coveredBy: [{ name: "photo" }] });
    expect(finding.message).toContain(
      `GET /photos/:id(.:format) (${import.meta.filename}:${finding.route.source.line - 1})`,
    );
  });

  it.each([
    [
      "after a catch-all",
      [
        ["*path", { via: "all" }],
        ["a/:b(/*c)", { via: ["get", "post"] }],
      ],
    ],
    ["a repeat with other names", [":a/x", ":b/x"]],
    [
      "inside a wider RegExp",
      [
        [":id", { id: /\w+/ }],
        [":id", { id: /\d{4}/ }],
      ],
    ],
    ["by two routes together", ["a", "a/:id", "a(/:id)"]],
    ["verb by verb", [["a", { via: "post" }], "a", ["a", { via: ["get", "post"] }]]],
    ["by an unanchored route", [["a", { anchor: false }], "a/b"]],
    ["with a constraint of its own", [":id", ["a", { constraints: () => true }]]],
    [
      "under the same host constraint",
      [
        [":id", { constraints: { host: "a.test" } }],
        ["a", { constraints: { host: "a.test" } }],
      ],
    ],
    ["under formats", ["photos/:id", "photos/:slug"], { formats: ["json"] }],
  ])("proves one covered %s", (_, declarations, options) => {
    expect(isLastReported(declarations, options)).toBe(true);
  });

  it.each([
    ["the root after a catch-all", ["*path", "/"]],
    ["another verb", [":id", ["a", { via: "post" }]]],
    ["all verbs after GET", [":id", ["a", { via: "all" }]]],
    [
      "HEAD after a catch-all",
      [
        ["*path", { via: "all" }],
        ["a", { via: "head" }],
      ],
    ],
    ["a word after digits", [[":id", { id: /\d+/ }], "search"]],
    ["a suffix that the first lacks", [[":id", { format: false }], "a"]],
    ["dots that the first stops at", [":id", [":id", { id: /[^/]+/ }]]],
    ["a route behind a constraint function", [[":id", { constraints: () => true }], "a"]],
    ["a route behind another host", [[":id", { constraints: { host: "a.test" } }], "a"]],
    ["a route behind a lookahead", [[":id", { id: /(?!new)\w+/ }], "new"]],
    ["a route behind a handler that passes", [[":id", { to: (c) => (c.params.id === "a" ? pass : "") }], "a"]],
  ])("does not report %s", (_, declarations) => {
    expect(isLastReported(declarations)).toBe(false);
  });

  it("counts a mounted app only where it answers its own 404, and looks into mounted sets", () => {
    const after = (app) => errorsOf(draw((r) => [r.mount(app, "blog"), r.get("blog/a", answer)])).length;
    expect([after((_req, res) => res.end()), after(express()), after(draw(() => {}))]).toEqual([1, 0, 0]);
    expect(after(draw((r) => [r.get(":id", answer), r.get("b", answer)]))).toBe(1);
  });

  it("never reports a route that a request can reach", () => {
    const words = ["a", "b", "ab", "1", "a.b", "a-1", "a1", "%C3%A9", "a.json", "1.2.3"];
    const paths = words.flatMap((a) =>
      words
        .flatMap((b) =>
          words
            .slice(0, 4)
            .flatMap((c) => [`/${a}/${b}/${c}`, `/${a}/${b}/${c}.json`])
            .concat(`/${a}/${b}`),
        )
        .concat(`/${a}`),
    );
    const sets = fc.array(randomRoute, { minLength: 6, maxLength: 10 });
    let reported = 0;
    fc.assert(
      fc.property(sets, randomFormats, fc.array(randomRequest, { minLength: 50 }), (specs, formats, requests) => {
        const routes = drawRandom(specs, formats);
        for (const { route } of errorsOf(routes)) {
          reported++;
          const own = (route.verbs.length > 0 ? route.verbs : ["GET", "PURGE"]).flatMap((verb) =>
            ["/", ...paths].map((path) => [verb, path]),
          );
          expect(
            [...requests, ...own].find(([verb, url]) => outcomeOf(routes, verb, url)?.index === route.index),
          ).toBeUndefined();
        }
      }),
      { seed: Number(process.env.SEED ?? 3), numRuns: Number(process.env.RUNS ?? 200) },
    );
    expect(reported).toBeGreaterThan(50);
  });
});

describe("warnings", () => {
  it.each([
    ["missing_action", (r) => r.get("a", "photos#shwo"), 'Did you mean "show"?'],
    ["stray_constraint", (r) => r.get(":slug", answer, { constraints: { slog: /a/ } }), 'Did you mean "slug"?'],
    [
      "stray_constraint",
      (r) => r.constraints({ subdomian: "admin" }, () => r.get("a", answer)),
      'Did you mean "subdomain"?',
    ],
    ["repeated_param", (r) => r.scope(":id", () => r.get(":id", answer)), '"id" is used twice'],
    ["misspelt_option", (r) => r.get("a", answer, { fromat: false }), 'Did you mean "format"?'],
    ["misspelt_option", (r) => r.resource("photo", { only: "show", shalow: true }), 'Did you mean "shallow"?'],
    ["unknown_verb", (r) => r.match("a", answer, { via: ["get", "edit"] }), "EDIT"],
    ["nested_quantifier", (r) => r.get(":id", answer, { id: /(\w+-?)+/ }), "exponential"],
    ["nested_quantifier", (r) => r.get("a", answer, { constraints: { userAgent: /(a*)*b/ } }), "userAgent"],
  ])("gives %s", (code, block, message) => {
    const findings = check(draw(block), { controllers: { photos: { show: answer } } });
    expect(findings).toMatchObject([{ severity: "warning", code }]);
    expect(findings[0].message).toContain(message);
  });

  it("has none for honest routes", () => {
    const routes = draw((r) => {
      r.resources("photos", { constraints: { id: /\d+(\.\d+)?/ } });
      r.get("about", "pages#show", { page: "about", id: 1, locale: "en" });
      r.get(":ip", answer, { ip: /(\d{1,3}\.){3}\d{1,3}/ });
    });
    expect(check(routes)).toEqual([]);
  });
});
