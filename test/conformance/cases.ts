import { readFileSync } from "node:fs";
import { draw, redirect } from "turnout";

export const CASES = ["written", "generated"].flatMap((name) =>
  JSON.parse(readFileSync(new URL(`cases/${name}.json`, import.meta.url), "utf8")),
);

export function report(c) {
  c.header("x-answer", encodeURIComponent(JSON.stringify({ route: c.route.index, params: c.params })));
}

function reportMount(req, res) {
  res.setHeader(
    "x-answer",
    encodeURIComponent(JSON.stringify({ mounted: { base: req.baseUrl, path: req.url.split("?")[0] } })),
  );
  res.end();
}

/** The same as a fetch app, which is told only what is left of the path. */
const reportFetch = {
  fetch(request) {
    const answer = { mounted: { path: new URL(request.url).pathname } };
    return new Response(null, { headers: { "x-answer": encodeURIComponent(JSON.stringify(answer)) } });
  },
};

const STAND_INS = {
  $regexp: ({ $regexp, flags }) => new RegExp($regexp, flags),
  $handler: () => report,
  $app: (_, adapter) => (adapter === "fetch" ? reportFetch : reportMount),
  $hasHeader: (spec) => (request) => spec.$hasHeader in request.headers,
  $redirect: (spec) => redirect(...spec.$redirect),
  $block: (spec, adapter) => (r) => {
    for (const [call, ...args] of spec.$block) r[call](...args.map((arg) => revive(arg, adapter)));
  },
};

function revive(value, adapter) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  const standIn = Object.keys(value).find((key) => key in STAND_INS);
  return standIn
    ? STAND_INS[standIn](value, adapter)
    : Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item, adapter)]));
}

export function drawCase(item, adapter) {
  return draw(revive({ $block: item.draw }, adapter), item.options);
}
