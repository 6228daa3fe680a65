import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout, startTurnout } from "../support/processes.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
const routes = (name) => `import { draw } from "turnout";\nexport default draw((r) => r.get("${name}", "c#a"));`;

it("writes a file with which wrong names and missing values do not compile", { timeout: 120_000 }, () => {
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    noUncheckedIndexedAccess: true,
    noEmit: true,
    skipLibCheck: false,
    types: ["node"],
  };
  const project = createProject(
    {
      "src/routes.ts": fixture("routes.ts"),
      "src/uses.ts": fixture("uses.ts"),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    },
    ["vitest"],
  );
  expect(runTurnout(project, "types").stdout).toBe(`Wrote ${join("src", "turnout-env.d.ts")}\n`);
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
});

it("types results, headers and transformed params, and still takes a file without them", { timeout: 120_000 }, () => {
  const compilerOptions = {
    module: "nodenext",
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
  };
  const project = createProject(
    {
      "routes.ts": fixture("schema-routes.ts"),
      "uses.ts": fixture("schema-uses.ts"),
      "tsconfig.json": JSON.stringify({ compilerOptions }),
    },
    ["vitest", "valibot", "zod3"],
  );
  expect(runTurnout(project, "types").status).toBe(0);
  // An entry as earlier versions wrote it, with neither headers nor a response.
  const path = join(project, "turnout-env.d.ts");
  const earlier = '"earlier#show": { params: { id: string }; query: Query; body: unknown };';
  writeFileSync(path, readFileSync(path, "utf8").replace("actions: {", `actions: { ${earlier}`));
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
});

it("--check fails on a missing or stale file, and writes nothing", () => {
  const project = createProject({ "routes.ts": routes("first") });
  expect(runTurnout(project, "types", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("missing"),
  });
  runTurnout(project, "types");
  expect(runTurnout(project, "types", "--check").status).toBe(0);
  writeFileSync(join(project, "routes.ts"), routes("second"));
  expect(runTurnout(project, "types", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("out of date"),
  });
  expect(readFileSync(join(project, "turnout-env.d.ts"), "utf8")).toContain("first");
});

it("--watch writes the file again after a change", async () => {
  const project = createProject({ "routes.ts": routes("first") });
  const watcher = startTurnout(project, "types", "--watch");
  await watcher.waitFor(/Wrote/);
  writeFileSync(join(project, "routes.ts"), routes("second"));
  await watcher.waitFor(/Wrote/);
  expect(readFileSync(join(project, "turnout-env.d.ts"), "utf8")).toContain("second");
});
