import fc from "fast-check";
import { draw } from "turnout";

const word = fc.constantFrom("a", "b", "ab", "1", "a.b", "é");
const segment = fc.oneof(
  { weight: 6, arbitrary: word.map((text) => `/${text}`) },
  { weight: 4, arbitrary: fc.constant("/:") },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      "/*",
      "/a:",
      "/:-:",
      "/:.:",
      "/:.b",
      "(/:)",
      "(/a)",
      "(/:(/:))",
      "(/*)",
      "/a(b)",
      "/*.b",
      "(/b/:)",
      "/*/b",
      "/*/:",
      "/a*",
      "/a(.:)",
    ),
  },
);
const rule = fc.constantFrom(
  /\d+/,
  /[ab]+/,
  /a|ab/,
  /[^/]+/,
  /[^/]+?/,
  /.+/,
  /\d*/,
  /[a-z]{1,2}/,
  /(?:a|b)(?:\.\w+)?/,
  /[^/]+?(?=\.json|$|\/)/,
  /(?!ab)\w+/,
  /[ab]{1,2}(?:-1)?/,
  /[\w.]+/,
  /a|a\.b/,
  /[a/]+/,
  /.+?b/,
  /%C3%A9|a/,
  ["a", "1"],
);

export const randomRoute = fc
  .record({
    segments: fc.array(segment, { maxLength: 3 }),
    via: fc.constantFrom(["get"], ["get"], ["get"], ["post"], ["get", "post"], ["head"], ["all"]),
    p0: fc.option(rule, { freq: 2, nil: undefined }).chain((value) => fc.constantFrom(value, undefined)),
    p1: fc.option(rule, { freq: 2, nil: undefined }).chain((value) => fc.constantFrom(value, undefined)),
    format: fc.constantFrom(undefined, undefined, undefined, undefined, undefined, false, false, true),
    suffix: fc.constantFrom(...Array(12).fill(undefined), /b|json/, /[\w.]+/, /b?/),
    anchor: fc.constantFrom(true, true, true, true, true, true, false),
  })
  .map(({ segments, p0, p1, suffix, ...options }) => {
    let count = 0;
    const path = segments.join("").replace(/[:*]/g, (sign) => `${sign}p${count++}`);
    const constraints = Object.fromEntries(Object.entries({ p0, p1, format: suffix }).filter(([, value]) => value));
    return { path, constraints, ...options };
  });

export const randomFormats = fc.constantFrom(
  undefined,
  undefined,
  undefined,
  undefined,
  ["json"],
  ["json", "b"],
  ["b.json"],
  [],
);

const piece = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom("a", "b", "ab", "1") },
  {
    weight: 3,
    arbitrary: fc.constantFrom(
      "a.b",
      "a-1",
      "a1",
      "%C3%A9",
      "%c3%a9",
      "a%20b",
      "",
      "a.json",
      "1.2.3",
      "..",
      "%zz",
      "a%2Fb",
      "é",
      ".",
      ".b",
      "a.",
      "%2e%2E",
      "%00",
    ),
  },
);

export const randomUrl = fc
  .tuple(
    fc.array(piece, { maxLength: 4 }),
    fc.constantFrom("", "", "", "", ".json", "/", "//", ".json/", "?q=/a.b", "#a"),
  )
  .map(([pieces, ending]) => `/${pieces.join("/")}${ending}`);

export const randomRequest = fc.tuple(fc.constantFrom("GET", "GET", "GET", "POST", "HEAD", "PURGE"), randomUrl);

const ODD_VALUES = ["%c3%a9", "é", "a//b", "a/../b", "..", "a/.b", "a-1", "a.b/a"];

/** A URL made from a pattern, since few that are made blindly come near a long one. */
export function urlNear(pattern, choices) {
  let turn = 0;
  const choose = (options) => options[choices[turn++ % choices.length] % options.length];
  let path = pattern.replace("(.:format)", "");
  while (path.includes("(")) path = path.replace(/\(([^()]*)\)/, (_, inner) => choose([inner, ""]));
  const filled = path.replace(/[:*]\w+/g, () =>
    choose(["a", "b", "ab", "1", "1", "a.b", "a/b", "%C3%A9", ...ODD_VALUES]),
  );
  return (
    filled.replace(/^\/?/, "/") +
    choose(["", "", "", ".b", ".json", "/", "?q", ".b?q", ".b/", "#a", ".b.json", "/a", "/a/..", "."])
  );
}

/** Routes that no request reaches. They make a table too large to be unrolled into code. */
export const PADDINGS = {
  none: [],
  params: Array.from({ length: 70 }, (_, index) => `/zz/${index}/:id/a-long-literal-segment`),
};

/** A random route as the plain matcher takes it. `record` is its row in the table. */
export function describeRandom({ constraints, format, anchor }, record) {
  return { ...record, constraints, greedyGlobs: format === false, needsFormat: format === true, unanchored: !anchor };
}

export function drawRandom(specs, formats, padding = []) {
  return draw(
    (r) => {
      for (const { path, ...options } of specs) r.match(path, { ...options, to: () => "", as: null });
      for (const path of padding) r.get(path, () => "", { as: null });
    },
    { formats },
  );
}

/** `recognize`, with a refusal as a value. */
export function outcomeOf(routes, method, url, request) {
  try {
    const match = routes.recognize(method, url, request);
    return match && { index: match.route.index, params: match.params };
  } catch (error) {
    if (error.status === 400) return "bad request";
    throw error;
  }
}
