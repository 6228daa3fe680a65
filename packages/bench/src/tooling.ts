import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

const ROOT = dirname(createRequire(import.meta.url).resolve("turnout/package.json"));
const BIN = join(ROOT, "bin/turnout.js");
const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** One line per route: half with typed inline handlers, half with typed actions. Each calls a helper. */
function createProject(size: number): string {
  const folder = mkdtempSync(join(tmpdir(), "turnout-bench-"));
  const numbers = Array.from({ length: size / 2 }, (_, index) => index);
  const routes = numbers.flatMap((n) => [
    `  r.get("shelves${n}/:shelf/books(/:page)", (c) => c.paths.item${n}(c.params.shelf), { as: "shelf${n}" });`,
    `  r.get("items${n}/:id", "items#show${n}", { as: "item${n}" });`,
  ]);
  const actions = numbers.map(
    (n) => `export const show${n}: Action<"items#show${n}"> = (c) => c.paths.shelf${n}(c.params.id);`,
  );
  const files = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true, types: ["node"] },
    }),
    "routes.ts": ['import { draw } from "turnout";', "export default draw((r) => {", ...routes, "});"].join("\n"),
    "controllers/items.ts": ['import type { Action } from "turnout";', ...actions].join("\n"),
    "server.ts":
      'import Fastify from "fastify";\nimport turnout from "turnout/fastify";\nimport routes from "./routes.js";\nawait Fastify().register(turnout, { routes });',
  };
  for (const name of ["controllers", "node_modules"]) mkdirSync(join(folder, name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  symlinkSync(ROOT, join(folder, "node_modules/turnout"), "junction");
  for (const name of ["@types", "fastify"])
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  return folder;
}

function timer(cwd: string, args: readonly string[]): () => Promise<number> {
  return async () => {
    const started = performance.now();
    execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
    return (performance.now() - started) / 1000;
  };
}

export async function tooling(): Promise<void> {
  const projects = [10, 1000, 2000].map(createProject) as [string, string, string];
  try {
    const typed = projects.slice(0, 2);
    for (const project of typed) await timer(project, [BIN, "types"])();
    const [small = 0, large = 0] = await inTurn(
      5,
      typed.map((project) => timer(project, [TSC, "-p", "."])),
    );
    figures("tsc, s", ["10 routes", "1,000 routes"], [small, large], 2);
    verdict("1,000 ÷ 10", large / small, { atMost: 2 });

    const checks = await inTurn(5, [timer(projects[2], [BIN, "check"])]);
    figures("turnout check, s", ["2,000 routes"], checks, 2);
    verdict("seconds", checks[0] as number, { atMost: 2 });
  } finally {
    for (const project of projects) rmSync(project, { recursive: true });
  }
}
