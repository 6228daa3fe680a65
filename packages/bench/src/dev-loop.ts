import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { BIN, createProject } from "./projects.js";
import { figures, verdict } from "./report.js";

/** Each has eight routes. */
const RESOURCES = Array.from({ length: 25 }, (_, index) => `shelf${index}_items`);
const SAVES = 7;
/** The time between two saves, in which a person looks at the result. */
const PAUSE_MS = 1500;

const routesFile = (version: number): string => `import { draw } from "turnout";
import { z } from "zod";
export default draw((r) => {
${RESOURCES.map((name) => `  r.resources("${name}", { schema: { create: { body: z.object({ title: z.string() }) } } });`).join("\n")}
  r.get("version${version}", () => "${version}");
});`;
const controllerFile = (version: number): string =>
  `export default { ${["index", "create", "new", "edit", "show", "update", "destroy"].map((name) => `${name}: (): string => "${version}"`).join(", ")} };`;

/** The time from a save to the first answer that shows it, under `turnout dev` with generated types, helpers and client. */
export async function devLoop(): Promise<void> {
  const controllers = Object.fromEntries(RESOURCES.map((name) => [`controllers/${name}.ts`, controllerFile(0)]));
  const project = createProject({ "routes.ts": routesFile(0), ...controllers }, ["zod"]);
  const save = (name: string, text: string): void => writeFileSync(join(project, name), text);
  const run = (...args: string[]) =>
    spawn(process.execPath, [BIN, ...args], {
      cwd: project,
      stdio: ["ignore", "pipe", "ignore"],
    });
  for (const command of ["types", "helpers", "client"]) await once(run(command), "exit");

  const server = run("dev", "--port", "0");
  const exited = once(server, "exit");
  try {
    const origin = await originOf(server.stdout);
    await fetch(`${origin}/version0`);

    async function timeSaves(name: string, textOf: (version: number) => string, pathOf: (version: number) => string) {
      const times: number[] = [];
      for (let version = 1; version <= SAVES; version++) {
        await sleep(PAUSE_MS);
        const started = performance.now();
        save(name, textOf(version));
        const answer = await (await fetch(origin + pathOf(version))).text();
        if (answer !== String(version)) throw new Error(`After a save of ${name}, the answer was: ${answer}`);
        times.push(performance.now() - started);
      }
      return times.sort((a, b) => a - b)[SAVES >> 1] as number;
    }
    const times = [
      await timeSaves(`controllers/${RESOURCES[0]}.ts`, controllerFile, () => `/${RESOURCES[0]}`),
      await timeSaves("routes.ts", routesFile, (version) => `/version${version}`),
    ];
    figures("turnout dev on 200 routes, from a save to its answer, median ms", ["a controller", "the routes"], times);
    verdict("the slower, s", Math.max(...times) / 1000, { atMost: 1 });
  } finally {
    server.kill();
    await exited;
    rmSync(project, { recursive: true });
  }
}

async function originOf(output: NodeJS.ReadableStream): Promise<string> {
  for await (const line of createInterface(output)) {
    const origin = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
    if (origin === undefined) continue;
    setImmediate(() => output.resume());
    return origin;
  }
  throw new Error("turnout dev ended before it had a port.");
}
