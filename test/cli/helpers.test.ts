import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout, startTurnout } from "../support/processes.js";

const routes = (more = "") => `import { draw } from "turnout";
export default draw((r) => {
  r.resources("photos", (r) => r.resources("tags"));
  r.get(":locale/files/:class/*path", "c#a", { as: "file", defaults: { locale: "en" } });
  r.get("fill/:1", "c#a", { as: "fill" });
  r.direct("home", () => "/");
  ${more}
});`;

const uses = (file) => `import { editPhotoPath, filePath, fillPath, photosUrl, photoTagPath } from "./${file}";
class Photo { id = 1; }
export const all: string[] = [
  editPhotoPath(new Photo(), { q: "x" }), photoTagPath(1, { id: 2 }), photosUrl({ host: undefined }),
  filePath("a", ["b", 1]), filePath("de", "a", "b", null), fillPath(1),
];
// @ts-expect-error
editPhotoPath();
// @ts-expect-error
photoTagPath(1, { q: 2 });
// @ts-expect-error
editPhotoPath(["a"]);
`;

it("writes modules that run, and whose calls a strict compiler checks", { timeout: 120_000 }, async () => {
  const flags =
    "strict noEmit allowJs checkJs noUnusedLocals noUncheckedIndexedAccess exactOptionalPropertyTypes noPropertyAccessFromIndexSignature verbatimModuleSyntax";
  const compilerOptions = {
    ...Object.fromEntries(flags.split(" ").map((flag) => [flag, true])),
    module: "nodenext",
    lib: ["es2020"],
    types: [],
  };
  const project = createProject({
    "routes.js": routes(),
    "web/a.ts": uses("links.js"),
    "web/b.ts": uses("plain.mjs"),
    "tsconfig.json": JSON.stringify({ compilerOptions, include: ["web"] }),
  });
  expect(runTurnout(project, "helpers", "--out", "web/links.ts")).toMatchObject({
    status: 0,
    stdout: `Wrote ${join("web", "links.ts")}\n`,
    stderr: expect.stringContaining('"home" is left out'),
  });
  runTurnout(project, "helpers", "--out", "web/plain.mjs", "--only", "*photo*,file", "--only", "fill");
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
  expect((await import(join(project, "web/plain.mjs"))).filePath("a", ["b", 1])).toBe("/en/files/a/b/1");
});

it("--watch writes the file again after a change, and --check fails on a stale one", async () => {
  const project = createProject({ "routes.js": routes() });
  const watcher = startTurnout(project, "helpers", "--watch");
  await watcher.waitFor(/Wrote links\.ts/);
  writeFileSync(join(project, "routes.js"), routes('r.get("about", "c#a");'));
  await watcher.waitFor(/Wrote/);
  expect(runTurnout(project, "helpers", "--check").status).toBe(0);
  expect(runTurnout(project, "helpers", "--check", "--except", "about")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("out of date"),
  });
  expect(readFileSync(join(project, "links.ts"), "utf8")).toContain("aboutPath");
});

it.each([
  [[], 1, "turnout did not write it"],
  [["--out", "routes.js"], 2, "is the routes file"],
  [["--out", "links.d.ts"], 2, "is no module"],
])("refuses to write with %j", (args, status, message) => {
  const project = createProject({ "routes.js": routes(), "links.ts": "// mine" });
  expect(runTurnout(project, "helpers", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
