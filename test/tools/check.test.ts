import express from "express";
import fc from "fast-check";
import { action, draw, pass, redirect } from "turnout";
import { native } from "turnout/express";
import { check } from "turnout/tools";
import { describe, expect, it } from "vitest";
import { runs } from "../support/breadth.js";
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
      runs(3, 200),
    );
    expect(reported).toBeGreaterThan(50);
  });

  // The proof cannot read these RegExps exactly, so it must assume little of a rival and much of the route.
  it("never reports a reachable route among lookarounds, backreferences and hosts", () => {
    const rules = [
      /aa|(?=b)\w+/,
      /\w+/,
      /[ab]+/,
      /a+/,
      "ab",
      /(?!ab)\w+/,
      /(?=a)\w+/,
      /\w+(?<!b)/,
      /(\w)\1/,
      /(\w)\1?b/,
      /a{1,999}/,
    ];
    const spec = fc.record({
      path: fc.constantFrom(":id", ":id", ":id", "ab", "aa", ":id(/a)", "a:id", "*id"),
      id: fc.constantFrom(...rules),
      host: fc.constantFrom(undefined, undefined, "a.test", "b.test"),
    });
    const words = ["a", "b", "1", "aa", "ab", "ba", "bb", "11", "aab", "abb", "aaa", "a1"];
    const urls = ["a", "b", "c"].flatMap((host) =>
      words.flatMap((word) => [`http://${host}.test/${word}`, `http://${host}.test/${word}/a`]),
    );
    let reported = 0;
    fc.assert(
      fc.property(fc.array(spec, { minLength: 3, maxLength: 5 }), (specs) => {
        const routes = draw((r) => {
          for (const { path, ...constraints } of specs) r.get(path, answer, { constraints, format: false });
        });
        const reached = new Set(urls.map((url) => routes.recognize("GET", url)?.route.index));
        const unreachable = errorsOf(routes).map(({ route }) => route.index);
        reported += unreachable.length;
        expect(unreachable.filter((index) => reached.has(index))).toEqual([]);
      }),
      runs(3, 200),
    );
    expect(reported).toBeGreaterThan(20);
  });
});

describe("an earlier route that may pass", () => {
  const passes = () => pass;
  const load = (c) => c.params.id;
  const wrap = (inner) => async (c) => {
    const result = await inner(c);
    return result;
  };
  const severityAfter = (options, controllers) =>
    check(
      draw((r) => [r.get(":id", { to: answer, ...options }), r.get("a", answer)]),
      { controllers },
    ).find(({ code }) => code === "unreachable")?.severity;

  class Fields {
    show = (c) => passes(c);
    edit = passes;
    markRead = async () => "";
  }

  it.each([
    ["an object whose call passes", { to: { call: passes } }, undefined],
    ["an action() that passes", { to: action({ show: passes }, "show") }, undefined],
    ['a native step with next("route")', { use: [native((_req, _res, next) => next("route"))] }, undefined],
    ["a bound handler", { to: passes.bind(null) }, "warning"],
    ["a bound call", { to: { call: passes.bind(null) } }, "warning"],
    ["bound middleware", { use: [passes.bind(null)] }, "warning"],
    ["a bound native step", { use: [native(answer.bind(null))] }, "warning"],
    ["a native step that hands next on", { use: [native((req, _res, next) => req.on("end", next))] }, "warning"],
    ["a wrapped handler", { to: wrap(passes) }, "warning"],
    ["a forwarding handler", { to: (...args) => passes(...args) }, "warning"],
    ["a handler that may delegate", { to: (c) => (c.params.id ? passes(c) : "") }, "warning"],
    ["a class field that delegates", { to: action(Fields, "show") }, "warning"],
    ["a class field from elsewhere", { to: action(Fields, "edit") }, "warning"],
    ["an inherited class field", { to: action(class extends Fields {}, "show") }, "warning"],
    ["a class field that answers", { to: action(Fields, "mark_read") }, "error"],
    ["an object whose call answers", { to: { call: (c) => c.params.id } }, "error"],
    ["a redirect", { to: redirect("/b") }, "error"],
    ["a native step that only goes on", { use: [native((_req, _res, next) => next())] }, "error"],
    ["a guard", { use: [(c, next) => (load(c) ? next() : c.text("", 403))] }, "error"],
    ["a handler that sends what it loads", { to: (c) => c.json(load(c)) }, "error"],
    ["a handler that returns an object", { to: (c) => ({ photo: load(c) }) }, "error"],
  ])("judges %s", (_, options, severity) => {
    expect(severityAfter(options)).toBe(severity);
  });

  it("only warns where its action is missing", () => {
    const maps = [{}, { photos: {} }, { photos: { show: answer } }, { photos: { show: passes } }];
    const severities = maps.map((controllers) => severityAfter({ to: "photos#show" }, controllers));
    expect(severities).toEqual(["warning", "warning", "error", undefined]);
  });

  it("is still an error where a later rival surely answers", () => {
    const routes = draw((r) => [r.get(":id", passes.bind(null)), r.get(":slug", answer), r.get("a", answer)]);
    expect(check(routes)).toMatchObject([
      { severity: "warning", route: { index: 1 }, message: expect.stringContaining("bound") },
      { severity: "error", route: { index: 2 }, coveredBy: [{ index: 1 }] },
    ]);
  });

  it("does not crash on a controller whose constructor needs arguments", () => {
    class Photos {
      constructor({ db }) {
        this.db = db;
      }
      show() {}
    }
    const routes = draw((r) => [r.get("a", "photos#show"), r.get("b", "photos#shwo")]);
    expect(check(routes, { controllers: { photos: Photos } })).toMatchObject([
      { code: "missing_action", route: { action: "shwo" } },
    ]);
  });
});

describe("warnings", () => {
  it.each([
    ["missing_action", (r) => r.get("a", "photos#shwo"), 'Did you mean "show"?'],
    [
      "missing_action",
      (r) => r.get(":action", { controller: "photos", use: [{ run: answer, only: "shwo" }] }),
      'Did you mean "show"?',
    ],
    ["stray_constraint", (r) => r.get(":slug", answer, { constraints: { slog: /a/ } }), 'Did you mean "slug"?'],
    [
      "stray_constraint",
      (r) => r.constraints({ subdomian: "admin" }, () => r.get("a", answer)),
      'Did you mean "subdomain"?',
    ],
    ["repeated_param", (r) => r.scope(":id", () => r.get(":id", answer)), '"id" is used twice'],
    ["misspelt_option", (r) => r.get("a", answer, { fromat: false }), 'Did you mean "format"?'],
    ["misspelt_option", (r) => r.resource("photo", { only: "show", shalow: true }), 'Did you mean "shallow"?'],
    ["fastify_option", (r) => r.post("a", answer, { bodyLimit: 10 }), "fastify: { bodyLimit"],
    ["fastify_option", (r) => r.scope({ logLevel: "warn" }, () => r.get("a", answer)), "fastify: { logLevel"],
    ["dropped_suffix", (r) => r.get("f/*rest", redirect("/g/%{rest}")), "format: false"],
    ["dropped_suffix", (r) => r.get(":a/f(/*rest)", redirect({ path: "/g/%{rest}" })), '".pdf"'],
    ["dropped_suffix", (r) => r.get("f/*rest", redirect("/g/%{rest}?a"), { format: /csv|xml/ }), '".csv"'],
    ["dropped_suffix", (r) => r.get("f/*rest", redirect("/g/%{rest}"), { format: true }), '".pdf"'],
    ["name_clash", (r) => [r.get("a", answer, { as: "a_b" }), r.get("b", answer, { as: "aB" })], "paths.aB()"],
    ["name_clash", (r) => [r.direct("a_1", answer), r.direct("a1", answer)], '"a_1" and "a1"'],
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
      r.post("upload", answer, { fastify: { bodyLimit: 10 }, beta: true });
      r.get("f/*rest", redirect("/g/%{rest}"), { format: false });
      r.get("h/*rest", redirect("/g/%{rest}"), { rest: /.+/ });
      r.get("i/*rest", redirect("/g/%{rest}.%{format}"));
      r.get("j/*rest/edit", redirect("/g/%{rest}"));
      r.get(":ip", answer, { ip: /(\d{1,3}\.){3}\d{1,3}/ });
    });
    expect(check(routes)).toEqual([]);
  });
});
