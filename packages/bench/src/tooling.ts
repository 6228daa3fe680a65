import { rmSync } from "node:fs";
import { BIN, createProject, TSC, timer } from "./projects.js";
import { figures, verdict } from "./report.js";
import { inTurn } from "./workers.js";

/** One line per route: half with typed inline handlers, half with typed actions. Each calls a helper. */
function projectOf(size: number): string {
  const numbers = Array.from({ length: size / 2 }, (_, index) => index);
  const routes = numbers.flatMap((n) => [
    `  r.get("shelves${n}/:shelf/books(/:page)", (c) => c.paths.item${n}(c.params.shelf), { as: "shelf${n}" });`,
    `  r.get("items${n}/:id", "items#show${n}", { as: "item${n}" });`,
  ]);
  const actions = numbers.map(
    (n) => `export const show${n}: Action<"items#show${n}"> = (c) => c.paths.shelf${n}(c.params.id);`,
  );
  const files = {
    "tsconfig.json": JSON.stringify({
      compilerOptions: { module: "nodenext", strict: true, noEmit: true, skipLibCheck: true, types: ["node"] },
    }),
    "routes.ts": ['import { draw } from "turnout";', "export default draw((r) => {", ...routes, "});"].join("\n"),
    "controllers/items.ts": ['import type { Action } from "turnout";', ...actions].join("\n"),
    "server.ts":
      'import Fastify from "fastify";\nimport turnout from "turnout/fastify";\nimport routes from "./routes.js";\nawait Fastify().register(turnout, { routes });',
  };
  return createProject(files, ["@types", "fastify"]);
}

export async function tooling(): Promise<void> {
  const projects = [10, 1000, 2000].map(projectOf) as [string, string, string];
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
