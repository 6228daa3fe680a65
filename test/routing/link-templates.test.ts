import fc from "fast-check";
import { expect, it } from "vitest";
import { draw } from "../../packages/core/src/dsl/draw.js";
import { settingOf } from "../../packages/core/src/helpers/generate.js";
import { writeLink } from "../../packages/core/src/helpers/link.js";
import { planOf } from "../../packages/core/src/helpers/prepare.js";
import { helpersOf } from "../../packages/core/src/helpers/proxy.js";
import { tableOf } from "../../packages/core/src/route/table.js";
import { runs } from "../support/breadth.js";

const RUNS = runs(2, 400);

const route = fc.constantFrom(
  ["/", {}],
  ["albums/:id", {}],
  ["albums/:id", { format: true }],
  [":a/x/:id", { defaults: { a: "en" } }],
  [":a/:id", { constraints: { id: /\d+/ }, defaults: { trailingSlash: true } }],
  ["(:a)/albums/:id", { constraints: { a: ["en", "de"] } }],
  ["(:a)/albums/:id", { constraints: { a: /de|fr/ }, defaults: { a: "en" } }],
  ["list(/:a(/:id))", { defaults: { a: "en", id: 7, format: "json" } }],
  ["list(/:a/:id)", {}],
  ["list(/:a)(/:id)", {}],
  ["(:a)", {}],
  ["files/*a/:id", { defaults: { q: "x" } }],
  ["~slot0_/-value_/:host", {}],
);
const word = fc.constantFrom(7, 0, "en", "de", "json", "a-b");
const unusual = fc.constantFrom(
  ...[-0, 1.5, 2n, true, false, null, undefined, "", "..", "a.b", "é &", "a/b", "/", "?#", "[]", "\0", "\ud800"],
  ...["~slot0_", "-value_", ["en"], ["a", 1], { toParam: () => "en" }],
);
const value = fc.oneof(word, word, unusual);
const field = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constantFrom("a", "id", "format", "q", "q-2", "a[b]", "__proto__", "action"), value),
  },
  fc.tuple(
    fc.constant("host"),
    fc.constantFrom("a.test", "A.test", "a.test:3000", "a.test:80", "https://a.test", null, 7),
  ),
  fc.constantFrom(
    ["protocol", "https"],
    ["protocol", "ws"],
    ["protocol", null],
    ["port", 8080],
    ["subdomain", "www"],
    ["anchor", "top"],
    ["trailingSlash", true],
    ["scriptName", "/app/"],
    ["params", { q: 1 }],
  ),
);
const fields = fc.array(field, { maxLength: 3 }).map(Object.fromEntries);
const style = fc.record({
  absolute: fc.boolean(),
  base: fc.constantFrom("", "", "/shop", "/a b/", "/-value_", "/~path_"),
  request: fc.constantFrom(
    undefined,
    { protocol: "https", host: "r.test", port: 443 },
    { protocol: "http", host: "r.test", port: 81 },
  ),
  defaults: fc.option(fields, { nil: undefined, freq: 2 }),
});
const call = fc
  .tuple(fc.array(value, { maxLength: 3 }), fc.array(fields, { maxLength: 1 }))
  .map(([values, named]) => [...values, ...named]);

function outcomeOf(write) {
  try {
    return write();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

it("a helper gives the link or the error that the general writer gives", () => {
  let links = 0;
  const defaults = fc.option(fields, { nil: {}, freq: 2 });
  fc.assert(
    fc.property(
      route,
      defaults,
      style,
      fc.array(call, { minLength: 15 }),
      ([path, options], defaultUrlOptions, style, calls) => {
        const table = tableOf(draw((r) => r.get(path, "c#a", { ...options, as: "it" }), { defaultUrlOptions }));
        const [only] = table.routes;
        const helper = helpersOf(table, style).it;
        for (const args of calls) {
          const expected = outcomeOf(() =>
            writeLink(planOf(table.settings, only, style.defaults), args, settingOf(table, only, style)),
          );
          expect(outcomeOf(() => helper(...args))).toBe(expected);
          if (!expected.includes("Error")) links++;
        }
      },
    ),
    RUNS,
  );
  expect(links).toBeGreaterThan(RUNS.numRuns * 2);
});
