// What a helper writes reads back the same, or the helper throws. The browser's helpers give the same.
import fc from "fast-check";
import { draw, range } from "turnout";
import { expect, it } from "vitest";
import { parseQuery } from "../../packages/core/src/url/query.js";
import { linkOrCode, loadLinks } from "../support/links.js";

const RUNS = Number(process.env.ROUND_TRIP_RUNS ?? 150);

// Each ":" and "*" gets a name. Left out are the shapes of the manual's exceptions: two values in one segment.
const piece = fc.constantFrom(
  ...["/a", "/b", "/:", "/:", "/v:", "(/:)", "(/:)", "(/:(/:))", "(/:(/:(/:)))", "(/a/:)", "(/a)", "(/:/:)"],
  ...["/:(-:)", "(/:/b(/:))", "/*", "(/*)"],
);
const constraint = fc.constantFrom(
  /\d+/,
  /[a-z]+/i,
  /a|b/,
  /(\w)\1?/,
  /[\w ]+/,
  "é",
  ["a", "1", "x y"],
  range(1, 5),
  (v) => v !== "a",
);
const plain = fc.constantFrom("a", "b", "1", "2", "A", 1, 7);
const value = fc.oneof(
  { weight: 4, arbitrary: plain },
  fc.constantFrom("x y", "é", "a.b", "a.json", "a/b", "a/", "/a", "%41", "?#", "..", "+", "-", 1.5),
);
const sometimes = (arbitrary, freq) => fc.oneof({ weight: freq, arbitrary: fc.constant(undefined) }, arbitrary);
const each = (arbitrary) => fc.array(arbitrary, { minLength: 12, maxLength: 12 });
const byName = (names, items) =>
  Object.fromEntries(names.flatMap((name, index) => (items[index] === undefined ? [] : [[name, items[index]]])));

const routeCase = fc.record({
  pieces: fc.array(piece, { minLength: 1, maxLength: 3 }),
  constraints: each(sometimes(constraint, 3)),
  defaults: each(sometimes(plain, 1)),
  formats: fc.constantFrom(undefined, ["json"]),
  calls: fc.array(
    fc.tuple(each(fc.option(value, { nil: undefined, freq: 3 })), sometimes(fc.constantFrom("json", "xml"), 4)),
    {
      minLength: 8,
      maxLength: 8,
    },
  ),
});

/** Whether a value stands in a group that lacks another, and is left out with it as in Rails. */
function losesValue(pattern, given, defaults) {
  const complete = [true];
  for (const [at, sign] of [...pattern].entries()) {
    if (sign === "(") {
      let own = pattern.slice(at + 1);
      while (/\([^()]*\)/.test(own)) own = own.replace(/\([^()]*\)/, "");
      const names = own.split(")")[0].match(/p\d+/g) ?? [];
      complete.push(complete.at(-1) && names.every((name) => name in given || name in defaults));
    } else if (sign === ")") complete.pop();
    else if (sign === "p" && !complete.at(-1) && /^p\d+/.exec(pattern.slice(at))[0] in given) return true;
  }
  return false;
}

it("holds for random patterns with optional groups, defaults and constraints", { timeout: 600_000 }, () => {
  let readBack = 0;
  const property = fc.property(routeCase, ({ pieces, formats, calls, ...options }) => {
    const names = [];
    const pattern = `/r${pieces.join("")}`.replace(/[:*]/g, (sign) => `${sign}p${names.push(`p${names.length}`) - 1}`);
    const [constraints, defaults] = [byName(names, options.constraints), byName(names, options.defaults)];
    const routes = draw((r) => r.get(pattern, "c#a", { as: "it", constraints, defaults }), { formats });
    const { links, warnings } = loadLinks(routes);
    const glob = /\*p\d+(.*)/.exec(pattern);

    for (const [values, format] of calls) {
      const given = { ...byName(names, values), ...(format && { format }) };
      const link = linkOrCode(() => routes.path("it", given));
      if (warnings.length === 0) expect(linkOrCode(() => links.itPath(given))).toBe(link);
      const positional = values.slice(0, pattern.replace(/\(.*/, "").match(/p\d/g)?.length ?? 0);
      expect(linkOrCode(() => routes.paths.it(...positional))).toBe(linkOrCode(() => routes.path("it", ...positional)));

      const hasOpenGlob = glob && (/[:*(]/.test(glob[1]) || Object.values(given).some((text) => /\./.test(text)));
      const hasSeparator = pattern.includes("(-") && Object.values(given).includes("-");
      if (!link.startsWith("/") || hasOpenGlob || hasSeparator || losesValue(pattern, given, defaults)) continue;
      const { controller, action, ...read } = routes.recognize("GET", link)?.params ?? { unmatched: link };
      const texts = (fields) => Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, String(item)]));
      expect(texts(read), `${pattern} gave ${link}`).toEqual(texts({ ...defaults, ...given }));
      readBack++;
    }
  });
  fc.assert(property, { seed: 9, numRuns: RUNS });
  expect(readBack).toBeGreaterThan(RUNS * 1.5);
});

it("holds for random nested queries", { timeout: 600_000 }, () => {
  const routes = draw((r) => r.get("r", "c#a", { as: "it" }));
  const { links } = loadLinks(routes);
  const key = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom("a", "b", "c") },
    fc.constantFrom(
      "0",
      "1",
      "7",
      "",
      "x y",
      "=",
      "&",
      "é",
      "a]",
      "[",
      "%5B",
      "constructor",
      "prototype",
      "__proto__",
      "\ud800",
    ),
  );
  const fieldsOf = (item) => fc.array(fc.tuple(key, item), { minLength: 1, maxLength: 3 }).map(Object.fromEntries);
  const { nested } = fc.letrec((tie) => ({
    nested: fc.oneof(
      { maxDepth: 4 },
      fc.string({ unit: fc.constantFrom(..."a1 +&=%[]#é😀"), maxLength: 3 }),
      fc.array(tie("nested"), { minLength: 1, maxLength: 3 }),
      fieldsOf(tie("nested")),
    ),
  }));
  let readBack = 0;
  const property = fc.property(fieldsOf(nested), (params) => {
    const link = linkOrCode(() => routes.paths.it({ params }));
    if (link === "unfit_value") return;
    expect(parseQuery(new URL(link, "http://a.test").search.slice(1))).toEqual(params);
    expect(links.itPath({ params })).toBe(link);
    readBack++;
  });
  fc.assert(property, { seed: 9, numRuns: RUNS * 4 });
  expect(readBack).toBeGreaterThan(RUNS * 2);
});
