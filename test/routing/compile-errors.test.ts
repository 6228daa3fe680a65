import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc } from "../support/processes.js";

/** Each call has one error, which starts at the caret and has the given words. */
const SLIPS = [
  ['r.match("a", ^"c#a")', "via"],
  ['r.match("a", ^{ to: "c#a" })', "Property 'via' is missing"],
  ['r.match("a", (c) => c.path, ^{ as: "a" })', "Property 'via' is missing"],
  ['r.match(^"c/a")', "via"],

  ['r.resources("photos", { only: ["index", ^"shwo"] })', "shwo"],
  ['r.resource("photo", { ^except: "shwo" }, (r) => r.get("a"))', "shwo"],

  ['r.get("a", "c#a", { ^anchor: "no" })', "boolean"],
  ['r.get("a", { to: "c#a", ^as: 5 })', "string"],
  ['r.get("a", { ^on: "members" })', "Did you mean '\"member\"'"],
  ['r.root({ to: "c#a", ^format: 1 })', "RegExp"],
  ["r.scope({ ^module: 5 }, () => {})", "string"],
  ['r.namespace("a", { ^shallow: "yes" }, () => {})', "boolean"],
  ['r.get("a", "c#a", { openapi: { ^sumary: "a" } })', "sumary"],
  ['r.get("a", "c#a", { meta: { ^role: "guest" } })', '"admin"'],

  ['r.get("photos/:id", (c) => c.params.^slug)', "slug"],
  ['r.get("photos/:id", { to: (c) => c.params.^slug })', "slug"],
  ['r.get("a", ^() => "1", { schema: { response: z.number() } })', "Eventually<number>"],

  ['r.get("a", ^guard, "c#a")', "Middleware"],
  ['r.get("a", "c#a", ^[guard])', "RouteOptions"],
  ['r.get("a", "c#a", { ^use: guard })', "[]"],
  ['r.get("a", "c#a", { use: [^connect] })', "Middleware"],
  ["r.scope({ use: [^connect] }, () => {})", "Middleware"],
  ['r.resources("a", { use: [{ run: guard, ^onyl: "show" }] })', "onyl"],

  ['r.post("a", "c#a", { ^schema: z.string() })', "RouteSchema"],
  ['r.post("a", { to: "c#a", schema: { ^bdy: z.string() } })', "Did you mean to write 'body'"],
  ['r.resources("a", { schema: { ^body: z.string() } })', "ByAction"],
];

const HEAD = `import { draw, type Middleware } from "turnout";
import { z } from "zod";
declare module "turnout" { interface RouteMeta { role?: "admin" } }
declare const guard: Middleware;
declare const connect: (req: object, res: object, next: () => void) => void;
draw((r) => {
r.get("a", (c) => c.route.meta.role satisfies "admin" | undefined, { meta: { role: "admin" } });
r.get("a", "c#a", { meta: "a param" });`.split("\n");

it("reports each slip in a DSL call once, briefly, and where it stands", () => {
  const project = createProject({
    "routes.ts": [...HEAD, ...SLIPS.map(([call]) => `${call.replace("^", "")};`), "});"].join("\n"),
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        module: "nodenext",
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        pretty: false,
        types: ["node"],
      },
    }),
  });
  const errors = runTsc(project)
    .stdout.trim()
    .split(/\n(?=\S)/);
  expect(errors.map((error) => error.split(":")[0])).toEqual(
    SLIPS.map(([call], index) => `routes.ts(${HEAD.length + index + 1},${call.indexOf("^") + 1})`),
  );
  for (const [index, error] of errors.entries()) {
    expect(error).toContain(SLIPS[index][1]);
    expect(error).not.toMatch(/overload/i);
    expect(error.length, error).toBeLessThan(450);
  }
});
