import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { client } from "../support/http.js";
import { runTsc, runTurnout, startTurnout } from "../support/processes.js";

const routesFile = (body) => `import { draw } from "turnout";\nexport default draw((r) => {\n${body}\n});\n`;
const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    noEmit: true,
    module: "nodenext",
    skipLibCheck: true,
    checkJs: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
  },
});
const CONTROLLERS = {
  "module.ts": '// export default {\nconst edit = "}";\nexport const index = () => edit;',
  "typed.ts":
    'import type { Controller } from "turnout";\n\nexport default {\n  index: () => "}",\n} satisfies Controller<"typed">;\n',
  "object.ts": 'const object = {\r\n\tindex: () => "}" // last,\r\n};\r\nexport default object;\r\n',
  "klass.ts": "export default class extends Object {\n  index() {\n    return `}`;\n  }\n}\n",
  "named_controller.ts": 'type Action = "}";\nexport class NamedController { index = (): Action => "}" }\n',
  "second.ts":
    'const cacheController = { end: "}" };\nclass BaseController {}\nexport class SecondController extends BaseController {\n  static new() {}\n  index = () => cacheController.end;\n}\n',
  "clash.ts": 'type Action = "}";\nexport const index = (): Action => "}";\n',
  "script.js": 'export const index = () => "}";\n',
  "assigned.cjs": 'exports.index = () => "}";\n',
  "whole.cjs": 'module.exports = { index: () => "}" };\n',
};
const NAMES = Object.keys(CONTROLLERS).map((file) => file.replace(/(?:_controller)?\..*/, ""));
const ODD_ACTION = 'a"`b*/\\';

/** Whether `after` is `before` with text put in. */
function onlyAdds(before, after) {
  let at = 0;
  for (const character of after) if (character === before[at]) at++;
  return at === before.length;
}

it("adds stubs to every form of controller, which compile before and after turnout types and answer 501", async () => {
  const project = createProject({
    "tsconfig.json": TSCONFIG,
    "routes.ts": `import { z } from "zod";\n${routesFile(`
      for (const name of ${JSON.stringify([...NAMES, "fresh"])}) {
        r.resources(name, { only: ["index", "new", "edit"] }, (r) => r.get("mark-read", { on: "collection" }));
        r.get(name + "/odd", { controller: name, action: ${JSON.stringify(ODD_ACTION)} });
      }
      const response = { 201: z.object({ id: z.number() }), "5XX": z.object({ error: z.string() }) };
      r.namespace("admin", (r) => r.post("users", "users#delete", { schema: { response } }));`)}`,
    ...Object.fromEntries(Object.entries(CONTROLLERS).map(([file, text]) => [`controllers/${file}`, text])),
  });
  const read = (file) => readFileSync(join(project, "controllers", file), "utf8");

  expect(runTurnout(project, "generate", "Admin::Users")).toMatchObject({
    status: 0,
    stdout: "Wrote controllers/admin/users.ts: delete\n",
  });
  expect(runTurnout(project, "generate")).toMatchObject({ status: 0, stderr: "" });
  for (const [file, before] of Object.entries(CONTROLLERS)) expect(onlyAdds(before, read(file)), file).toBe(true);
  expect(read("object.ts")).not.toMatch(/[^\r]\n/);
  expect(runTsc(project)).toMatchObject({ status: 0, stdout: "" });

  // With types that are older than a route, its stub must compile all the same.
  runTurnout(project, "types");
  const routes = readFileSync(join(project, "routes.ts"), "utf8");
  writeFileSync(join(project, "routes.ts"), routes.replace("const response", 'r.get("late", "module#late");\n$&'));
  expect(runTurnout(project, "generate").stdout).toBe("Added to controllers/module.ts: late\n");
  expect(runTsc(project)).toMatchObject({ status: 0, stdout: "" });

  const app = client(await startTurnout(project, "serve", "--port", "0").waitForPort());
  for (const name of NAMES) {
    expect((await app.get(`/${name}`)).text).toBe("}");
    for (const [path, action] of Object.entries({ new: "new", "1/edit": "edit", odd: ODD_ACTION })) {
      const text = `${name}#${action} is not implemented`;
      expect(await app.get(`/${name}/${path}`)).toMatchObject({ status: 501, text });
    }
  }
  expect([(await app.get("/fresh/mark-read")).status, (await app.post("/admin/users", "")).status]).toEqual([501, 501]);
});

it("prints what to paste where it cannot add safely, and writes no file that would not load", () => {
  // It loads only once the stale links.ts is refreshed.
  const wrapped = 'import { albumsPath } from "../links.js";\nexport default Object.freeze({ index: albumsPath });\n';
  const unsafe = {
    data: "export default { index: () => 1, show: undefined };",
    getter: "export default class { index() {} get show() { return 1; } }",
    declared: "export default class { index() {} declare show?: () => string }",
    replaced: "const all = { index() {} };\nexport default all;\nReflect.deleteProperty(all, 'show');",
  };
  const project = createProject({
    ...Object.fromEntries(Object.entries(unsafe).map(([name, text]) => [`controllers/${name}.ts`, text])),
    "links.ts": "// Written by `turnout helpers`.\n",
    "routes.ts": routesFile(`
      for (const name of ${JSON.stringify(["albums", ...Object.keys(unsafe)])}) r.resources(name, { only: ["index", "show"] });
      r.get("a", "albums#_secret");
      r.get("b", "_hidden#show");
      r.get("c", "a//b#show");`),
    "controllers/albums.ts": wrapped,
  });
  const { status, stdout, stderr } = runTurnout(project, "generate");
  expect(status).toBe(1);
  expect(stdout).toMatch(/Cannot add safely to controllers\/albums.ts.*\n\n {2}show: \(c: .*"albums#show">\) => /);
  expect(stderr).toMatch(/"albums#_secret" gets no stub[\s\S]*"_hidden".*\n.*"a\/\/b"/);
  expect(readdirSync(join(project, "controllers"))).toEqual(
    ["albums", ...Object.keys(unsafe)].map((name) => `${name}.ts`).sort(),
  );
  for (const [name, text] of Object.entries(unsafe)) {
    expect(stdout).toContain(`Cannot add safely to controllers/${name}.ts`);
    expect(readFileSync(join(project, `controllers/${name}.ts`), "utf8")).toBe(text);
  }
  expect(readFileSync(join(project, "controllers/albums.ts"), "utf8")).toBe(wrapped);
  expect(runTurnout(project, "generate", "../album")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("No route leads to"),
  });
});

it("writes CommonJS for CommonJS routes, beside them", () => {
  const project = createProject({
    "package.json": "{}",
    "src/routes.js": 'module.exports = require("turnout").draw((r) => r.resources("albums"));',
  });
  expect(runTurnout(project, "generate").status).toBe(0);
  expect(readFileSync(join(project, "src/controllers/albums.js"), "utf8")).toContain("module.exports = {\n  index:");
  expect(existsSync(join(project, "controllers"))).toBe(false);
  expect(runTurnout(project, "generate").stdout).toBe("No action is missing.\n");
});
