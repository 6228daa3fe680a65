import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.js";
import { createProject } from "../support/folder.js";
import { runTsc, runTurnout, startTurnout } from "../support/processes.js";

const routesWith = (options) => `import { draw } from "turnout";
import { z } from "zod";
export const form = z.object({ title: z.string(), tags: z.array(z.string()), cover: z.file() });
export const saved = z.object({ summary: z.string(), at: z.date() });
export default draw((r) => r.resources("albums"${options}));
`;

const UPDATE = `async update(c) {
    const { title, tags, cover } = await c.body();
    return { summary: [c.params.id, title, tags.length, cover.name, await cover.text()].join("|"), at: new Date(0) };
  },`;

const FRONT_END = `import { createClient } from "./client.js";
const body = { title: "Two\\nlines", tags: [], cover: new File(["bytes"], "Blü.png") };
const result = await createClient().album.patch(7, { body });
export default result.ok ? [result.data.summary, result.data.at.slice(0, 4)] : result.status;
`;

it("goes from one resources line, through generate and dev, to a typed call from a browser", async () => {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", skipLibCheck: true };
  const project = createProject({
    "routes.ts": routesWith(""),
    "web/main.ts": FRONT_END,
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, rootDir: ".", outDir: "dist" } }),
  });
  const read = (name) => readFileSync(join(project, name), "utf8");
  for (const command of ["types", "generate", "client --out web/client.ts"])
    expect(runTurnout(project, ...command.split(" ")), command).toMatchObject({ status: 0 });
  const port = await startTurnout(project, "dev", "--port", "0").waitForPort();

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  async function runFrontEnd() {
    const page = await browser.newPage();
    await page.route("**/web/*.js", (route) =>
      route.fulfill({ path: join(project, "dist", new URL(route.request().url()).pathname) }),
    );
    await page.goto(`http://127.0.0.1:${port}/albums`);
    // As text, since vitest would rewrite an import() in a function.
    return page.evaluate('import("/web/main.js").then((main) => main.default)');
  }

  // With no schema yet, the compiler knows nothing of the answer, and the stub gives a 501.
  expect(runTsc(project).stdout).toMatch(/main\.ts.*'result\.data' is of type 'unknown'/);
  expect(await runFrontEnd()).toBe(501);

  writeFileSync(join(project, "controllers/albums.ts"), read("controllers/albums.ts").replace(/update: .*/, UPDATE));
  writeFileSync(join(project, "routes.ts"), routesWith(", { schema: { update: { body: form, response: saved } } }"));
  await expect.poll(() => read("web/client.ts"), { timeout: 20_000 }).toContain("summary");
  await expect.poll(() => read("turnout-env.d.ts"), { timeout: 20_000 }).toContain("summary");
  expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
  expect(await runFrontEnd()).toEqual(["7|Two\nlines|0|Blü.png|bytes", "1970"]);
});
