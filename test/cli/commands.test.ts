import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { describe, expect, it } from "vitest";
import { createProject, ROOT } from "../support/folder.js";
import { runTurnout } from "../support/processes.js";

const ROUTES = `import { draw, type Mapper } from "turnout";

enum Size { Large = "large" }
console.log("loading");
setInterval(() => {}, 1000);

export default draw((r: Mapper) => {
  r.resources("photos", { only: ["index", "show"] });
  r.get("home", "api#home", { constraints: { subdomain: "api" }, defaults: { size: Size.Large } });
  r.mount(draw((r) => r.delete("jobs/*id", "admin/jobs#destroy")), "admin");
});
`;
const run = (...args) => runTurnout(createProject({ "routes.ts": ROUTES }), ...args);

describe("routes", () => {
  it("lays the table out as Rails does, through mounted sets, with no colour in a pipe", () => {
    expect(run("routes").stdout).toBe(
      [
        "Prefix Verb   URI Pattern               Controller#Action",
        "photos GET    /photos(.:format)         photos#index",
        " photo GET    /photos/:id(.:format)     photos#show",
        '  home GET    /home(.:format)           api#home {subdomain: "api", size: "large"}',
        "              /admin                    (route set)",
        "       DELETE /admin/jobs/*id(.:format) admin/jobs#destroy\n",
      ].join("\n"),
    );
  });

  it.each([
    [["-g", "delete"], ["destroy"]],
    [["-g", "/photos/7"], ["show"]],
    [
      ["-c", "photos"],
      ["index", "show"],
    ],
    [["-c", "Admin::JobsController"], ["destroy"]],
  ])("filters by %j", (flags, actions) => {
    expect(JSON.parse(run("routes", "--json", ...flags).stdout).map(({ action }) => action)).toEqual(actions);
  });
});

it("shows middleware by name, in the order that it runs, only when asked", () => {
  const project = createProject({
    "routes.js": `import { draw } from "turnout";
import { native } from "turnout/node";
const [login, audit, verify, cors] = ["login", "audit", "verify", "cors"].map((name) => ({ [name]() {} })[name]);
const inner = draw((r) => r.resources("jobs", { only: ["index", "destroy"], use: [audit.bind(null)] }));
export default draw((r) => {
  r.get("open", "c#a");
  r.get("a", "c#a", { use: [native(cors), { run: () => {} }], fastify: { onSend: audit, preHandler: [login] } });
  r.get("b/:action", { controller: "c", use: [{ run: login, except: ["x", "y"] }] });
  r.mount(inner, { at: "admin", use: [{ run: login, only: "destroy" }], fastify: { onRequest: verify } });
});`,
  });
  expect(runTurnout(project, "routes", "-m").stdout.split("\n")).toEqual([
    "Prefix Verb   URI Pattern               Controller#Action Middleware",
    "  open GET    /open(.:format)           c#a               -",
    "     a GET    /a(.:format)              c#a               preHandler: login, native(cors), (anonymous), onSend: audit",
    "       GET    /b/:action(.:format)      c#:action         login (except x, y)",
    "              /admin                    (route set)       onRequest: verify, login (only destroy)",
    "  jobs GET    /admin/jobs(.:format)     jobs#index        onRequest: verify, audit",
    "   job DELETE /admin/jobs/:id(.:format) jobs#destroy      onRequest: verify, login, audit",
    "",
  ]);
  expect(runTurnout(project, "routes", "--json").stdout).not.toContain("middleware");
});

describe("explain", () => {
  it("prints the winner with its params and source line", () => {
    const { status, stdout } = run("explain", "GET", "/photos/1.json");
    expect(status).toBe(0);
    expect(stdout).toMatch(/photos#show.*routes\.ts:8\n[\s\S]*id: "1"\n\s*format: "json"/);
  });

  it("takes headers, and exits 1 with the reasons on a miss", () => {
    expect(JSON.parse(run("explain", "GET", "/home", "-H", "Host: api.a.test", "--json").stdout).match.route.name).toBe(
      "home",
    );
    expect(run("explain", "/home")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/Near misses[\s\S]*subdomain is ""[\s\S]*Nearest routes/),
    });
  });
});

describe("check", () => {
  it("exits 0 on warnings, such as missing actions", () => {
    const project = createProject({
      "routes.ts": ROUTES,
      "controllers/photos.ts": "export const index = (): void => {};",
    });
    expect(runTurnout(project, "check")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/photos#show[\s\S]*0 errors, 3 warnings/),
    });
  });

  it("exits 1 on a route that can never match, and names both lines", () => {
    const project = createProject({ "routes.ts": ROUTES.replace('r.get("home"', 'r.get("photos/search"') });
    expect(runTurnout(project, "check")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^routes\.ts:9 error .*\n.*\(routes\.ts:8\)/),
    });
    expect(JSON.parse(runTurnout(project, "check", "--json").stdout)).toMatchObject([{ code: "unreachable" }]);
  });
});

it("openapi prints a valid document, and its warnings on stderr", async () => {
  const { stdout, stderr } = run("openapi");
  expect(JSON.parse(stdout).info).toEqual({ title: "shop", version: "2.0.0" });
  expect(await new Validator().validate(JSON.parse(stdout))).toEqual({ valid: true });
  expect(stderr).toMatch(/warning: .*\*id can span slashes/);
});

describe("finding and loading routes", () => {
  const esm =
    'import { draw } from "turnout";\nimport { name } from "./name.js";\nexport default draw((r) => r.get(name, "c#a"));';
  const name = 'export const name: string = "found";';
  const commonjs = { "package.json": "{}" };

  it.each([
    ["src/", { "src/routes.ts": esm, "src/name.ts": name }, []],
    ["config/, in a CommonJS project", { ...commonjs, "config/routes.ts": esm, "config/name.ts": name }, []],
    [
      "module.exports",
      { ...commonjs, "routes.js": 'module.exports = require("turnout").draw((r) => r.get("found", "c#a"));' },
      [],
    ],
    [
      "--file, with a named export",
      { "web/map.mts": esm.replace("export default", "export const routes ="), "web/name.ts": name },
      ["--file", "web/map.mts"],
    ],
    [
      "a path alias",
      {
        "routes.ts": esm.replace("./name.js", "@/name"),
        "lib/name.ts": name,
        "tsconfig.json": '{"compilerOptions":{"paths":{"@/*":["./lib/*"]}}}',
      },
      [],
    ],
  ])("works with %s", (_, files, flags) => {
    expect(runTurnout(createProject(files), "routes", ...flags)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("/found"),
    });
  });

  it.each([
    ["no routes file", {}, ["routes"], 1, "--file"],
    ["a wrong --file", {}, ["routes", "--file", "nope.ts"], 1, "no file nope.ts"],
    ["no export", { "routes.ts": "export const a = 1;" }, ["routes"], 1, "export default draw"],
    ["a syntax error", { "routes.ts": "export default (;" }, ["routes"], 1, "Cannot load routes.ts"],
    ["a missing import", { "routes.ts": 'import "./nope.js";' }, ["check"], 1, "./nope.js"],
    [
      "a wrong declaration",
      { "routes.ts": 'import { draw } from "turnout";\n\nexport default draw((r) => r.get("{id}", "c#a"));' },
      ["routes"],
      1,
      "(routes.ts:3)",
    ],
    ["a misspelt command", {}, ["rotues"], 2, 'Did you mean "routes"?'],
    ["a misspelt option", {}, ["routes", "--jsno"], 2, 'Did you mean "--json"?'],
    ["an option without its value", {}, ["routes", "-g"], 2, "needs a value"],
    ["explain without a URL", {}, ["explain", "GET"], 2, "a verb and a URL"],
    ["a bad header", {}, ["explain", "/", "-H", "host"], 2, "name: value"],
    ["a bad port", {}, ["serve", "--port", "web"], 2, "no port"],
  ])("gives one line for %s", (_, files, args, status, message) => {
    const result = runTurnout(createProject(files), ...args);
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringMatching(/^error: .*\n$/) });
    expect(result.stderr).toContain(message);
  });
});

it("has --help and --version", () => {
  expect(runTurnout(ROOT, "--help").stdout).toMatch(
    /routes[\s\S]*explain[\s\S]*check[\s\S]*types[\s\S]*openapi[\s\S]*serve/,
  );
  expect(runTurnout(ROOT, "serve", "--help").stdout).toContain("--port <number>");
  expect(runTurnout(ROOT, "--version").stdout.trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, "package.json"))).version,
  );
});
