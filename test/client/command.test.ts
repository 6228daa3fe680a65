import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout } from "../support/processes.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

/** Those of `tsc --init`, with the ones that it offers in comments. */
const STRICT = `strict noUncheckedIndexedAccess exactOptionalPropertyTypes noImplicitReturns noUnusedLocals
  noUnusedParameters noPropertyAccessFromIndexSignature verbatimModuleSyntax isolatedModules erasableSyntaxOnly noEmit`;

function tsconfig(environment) {
  const flags = Object.fromEntries(STRICT.split(/\s+/).map((flag) => [flag, true]));
  const compilerOptions = { ...flags, module: "nodenext", target: "es2022", skipDefaultLibCheck: true, ...environment };
  return JSON.stringify({ compilerOptions });
}

it("writes TypeScript and JavaScript whose calls a strict compiler checks, for browsers and for Node", async () => {
  const project = createProject({
    "routes.ts": fixture("routes.ts"),
    "web/uses.ts": fixture("uses.ts"),
    "web/tsconfig.json": tsconfig({ lib: ["es2022", "dom"], types: [] }),
    "node/uses.ts": fixture("uses.ts"),
    "node/tsconfig.json": tsconfig({ lib: ["es2022"], types: ["node"], skipLibCheck: true }),
  });
  expect(runTurnout(project, "client", "--out", "node/client.ts")).toMatchObject({ status: 0, stderr: "" });
  expect(runTurnout(project, "client", "--out", "web/client.js").stdout).toBe(
    `Wrote ${join("web", "client.js")}\nWrote ${join("web", "client.d.ts")}\n`,
  );
  // The declaration file has no @ts-nocheck, so the run for browsers also checks the generated types themselves.
  for (const folder of ["web", "node"]) expect(runTsc(join(project, folder))).toMatchObject({ stdout: "", status: 0 });

  const { createClient } = await import(join(project, "web/client.js"));
  const api = createClient({ fetch: ({ url }) => new Response(url) });
  expect((await api.about.get("de")).data).toBe("http://localhost/de/about");

  rmSync(join(project, "web/client.d.ts"));
  expect(runTurnout(project, "client", "--out", "web/client.js", "--check")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("client.d.ts is missing"),
  });
});

it("does not overwrite a client.ts that it did not write", () => {
  const project = createProject({ "routes.ts": fixture("routes.ts"), "client.ts": "// mine" });
  expect(runTurnout(project, "client")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("turnout did not write it"),
  });
});
