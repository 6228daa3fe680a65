import { join } from "node:path";
import { loadControllers } from "turnout";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { createFolder, createProject } from "../support/folder.js";
import { runJson, tsconfig } from "./projects.js";

const CONTROLLER = `
  import { NotFound } from "../errors.js";
  enum Status { Missing = 404 }
  export class Own {}
  export const show = () => new NotFound(String(Status.Missing));`;
const ERRORS = "export class NotFound extends Error {}";
const server = (errors, folder = "controllers") => `
  import { loadControllers } from "turnout";
  import { NotFound } from "${errors}";
  loadControllers("${folder}").then(({ albums }) => console.log(albums.show() instanceof NotFound));`;

describe("a controller shares its modules with the app", () => {
  it("where the app is JavaScript, even beside its sources", () => {
    const project = createProject({
      "controllers/albums.ts": CONTROLLER,
      "errors.js": ERRORS,
      "errors.ts": ERRORS,
      "server.js": server("./errors.js"),
    });
    expect(runJson(project, "server.js")).toEqual({ json: true, stderr: "" });
  });

  describe.each(['{ "type": "module" }', "{}"])("with the package.json %s", (manifest) => {
    const files = {
      "package.json": manifest,
      "controllers/albums.ts": CONTROLLER,
      "errors.ts": ERRORS,
      "server.ts": server("./errors.ts"),
    };

    it("under tsx", () => {
      expect(runJson(createProject(files, ["tsx"]), "--import", "tsx", "server.ts").json).toBe(true);
    });

    // Node 20 cannot run server.ts.
    it.runIf(process.features.typescript)("where Node strips the app's types", () => {
      const project = createProject({ ...files, "server.mjs": files["server.ts"] });
      expect([runJson(project, "server.ts").json, runJson(project, "server.mjs").json]).toEqual([true, true]);
    });
  });

  it.each([
    ["with the import option", { import: (file) => import(file) }],
    ["without it", undefined],
  ])("under vitest, %s", async (_, options) => {
    const folder = createFolder({ "controllers/albums.ts": CONTROLLER, "errors.ts": ERRORS });
    const { albums } = await loadControllers(join(folder, "controllers"), options);
    expect(albums.show()).toBeInstanceOf((await import(join(folder, "errors.ts"))).NotFound);
    expect(albums.Own).toBe((await import(join(folder, "controllers/albums.ts"))).Own);
  });
});

describe("a second copy is never silent", () => {
  it("where a build loads the sources", () => {
    const project = createProject({
      "tsconfig.json": tsconfig({ outDir: "lib" }),
      "src/controllers/albums.ts": CONTROLLER,
      "src/errors.ts": ERRORS,
      "lib/errors.js": ERRORS,
      "lib/server.js": server("./errors.js", "src/controllers"),
    });
    expect(runJson(project, "lib/server.js").stderr).toMatch(
      /server\.js is compiled.*second copy.*compiled controllers/,
    );
  });

  it("where a runner evaluates the app itself", () => {
    const project = createProject({
      "controllers/albums.js": "export const show = () => {};",
      "app.js": "",
      "runner.js": `
        import { runInThisContext } from "node:vm";
        import { loadControllers } from "turnout";
        await runInThisContext("(load) => load('controllers')", process.cwd() + "/app.js")(loadControllers);
        console.log(true);`,
    });
    expect(runJson(project, "runner.js").stderr).toMatch(/app\.js is run by.*second copy.*import: \(file\)/);
  });

  it("where vitest cannot load a controller", async () => {
    const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const folder = createFolder({
      "tsconfig.json": tsconfig({ paths: { "@/*": ["./*"] } }),
      "word.ts": 'export const word = "denied";',
      "controllers/albums.ts": `
        import { word } from "@/word";
        const deny = () => () => word;
        export class AlbumsController { @deny show() {} }`,
    });
    const { albums } = await loadControllers(join(folder, "controllers"));
    expect(new albums().show()).toBe("denied");
    expect(warn.mock.calls[0][0]).toMatch(/Vitest cannot load.*second copy/s);
  });
});

it("names a wrong folder, a wrong import option and what it returned", async () => {
  const folder = createFolder({ "albums.js": "" });
  await expect(loadControllers(undefined)).rejects.toThrow("The folder is undefined");
  await expect(loadControllers(folder, { import: true })).rejects.toThrow("{ import: (file) => import(file) }");
  await expect(loadControllers(folder, (file) => import(file))).rejects.toThrow("under the key import");
  await expect(loadControllers(folder, { import: async () => {} })).rejects.toThrow(/albums\.js gave undefined/);
});
