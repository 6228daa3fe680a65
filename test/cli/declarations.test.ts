import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { variants } from "../support/breadth.js";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout } from "../support/processes.js";

function projectOf(fixture, options, packages = []) {
  const folder = new URL(`fixtures/${fixture}/`, import.meta.url);
  const files = readdirSync(folder).map((name) => [`src/${name}`, readFileSync(new URL(name, folder), "utf8")]);
  const compilerOptions = {
    strict: true,
    noEmit: true,
    declaration: true,
    pretty: false,
    target: "es2023",
    types: ["node"],
    ...options,
  };
  return createProject(
    { ...Object.fromEntries(files), "tsconfig.json": JSON.stringify({ compilerOptions }) },
    packages,
  );
}

it.each(
  variants([
    { module: "preserve", moduleResolution: "bundler", skipLibCheck: true },
    { module: "nodenext", skipLibCheck: false },
  ]),
)("types actions by exported schemas, fastify.schema and guards, under $module", (options) => {
  const project = projectOf("own", options, ["vitest", "valibot", "@sinclair/typebox"]);
  expect(runTurnout(project, "types", "--out", "types/env.d.ts")).toMatchObject({ status: 0, stderr: "" });
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
});

it("compiles a released program with the file that was written for it, and names the values that a helper lacks", () => {
  const project = projectOf("released", { module: "nodenext", skipLibCheck: true });
  const slips = ["routes.paths.album();", 'routes.url("health");'];
  writeFileSync(join(project, "src/slips.ts"), ['import routes from "./routes.js";', ...slips].join("\n"));
  const errors = runTsc(project)
    .stdout.trim()
    .split(/\n(?=\S)/);
  expect(errors).toEqual([
    expect.stringMatching(/^src\/slips.ts\(2,[\s\S]*Property 'id' is missing/),
    expect.stringMatching(/^src\/slips.ts\(3,[\s\S]*Property 'org' is missing/),
  ]);
  for (const error of errors) expect(error).not.toMatch(/Values\d|element/);
});
