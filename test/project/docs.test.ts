/*
 * Type-checks every TypeScript block of the README and the manual, and runs those that state a result:
 *
 *   expression; // => value              the expression equals the value
 *   // GET /path => 200 body             the routes answer so; a redirect shows its Location
 *
 * A block that starts with a file name is that file. Calls on a bare `r` are wrapped in `draw`.
 * A block named *.test.ts is run by Vitest, and must pass.
 * A console block is run in the page's folder, and must print what it shows.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import turnout from "turnout/node";
import { describe, expect, it } from "vitest";
import { createProject, ROOT } from "../support/folder.js";
import { listen } from "../support/http.js";
import { runNode, runTsc, runTurnout } from "../support/processes.js";

const TSCONFIG = JSON.stringify({
  compilerOptions: { module: "nodenext", target: "es2022", strict: true, noEmit: true, skipLibCheck: true },
});
const IMPORTS =
  'import { draw, HttpError, range, redirect, type Context, type Mapper, type Middleware, type RouteRequest } from "turnout";';
const REQUEST = /^\/\/ ([A-Z]+) (\S+) => (.*)$/gm;

function toModule(block) {
  let code = block.replace(/^(.*); \/\/ => (.*)$/gm, "expect($1).toEqual($2);");
  const first = code.search(/^r\./m);
  if (first >= 0) {
    const end = first + code.slice(first).search(/\n\n|$/);
    code = `${code.slice(0, first)}const routes = draw((r) => {\n${code.slice(first, end)}\n});${code.slice(end)}`;
  }
  const exported = ["routes", "controllers"].filter((name) => code.includes(`const ${name} =`));
  return [
    'import { expect } from "vitest";',
    code.includes('from "turnout"') ? "" : IMPORTS,
    code,
    `export { ${exported} };`,
  ].join("\n");
}

function readPage(path) {
  const text = readFileSync(join(ROOT, path), "utf8");
  const blocksOf = (language) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm")), ([, block]) => block);
  const examples = blocksOf("ts").map((block, index) => {
    const name = /^\/\/ ([\w/.-]+\.ts)\n/.exec(block)?.[1];
    return { block, file: name ?? `example-${index}.ts`, code: name ? block : toModule(block) };
  });
  const sessions = blocksOf("console").flatMap((block) => block.split(/^\$ npx turnout /m).slice(1));
  return { path, text, examples, sessions, files: Object.fromEntries(examples.map(({ file, code }) => [file, code])) };
}

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].map(readPage);
const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
/** Every installed package that a page imports, itself or by a subpath. */
const PACKAGES = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => name === "vitest" || pages.some(({ text }) => text.includes(`"${name}"`) || text.includes(`"${name}/`)),
);
const writesTypes = (page) => page.sessions.some((session) => session.startsWith("types"));

it("type-checks the examples", { timeout: 180_000 }, () => {
  const loose = pages.filter((page) => !writesTypes(page));
  const files = loose.flatMap(({ path, files }) =>
    Object.entries(files).map(([file, code]) => [`${path}/${file}`, code]),
  );
  expect(runTsc(createProject({ ...Object.fromEntries(files), "tsconfig.json": TSCONFIG }, PACKAGES))).toMatchObject({
    stdout: "",
    status: 0,
  });

  // A declaration file holds for its whole project, so a page that writes one is compiled alone.
  for (const page of pages.filter(writesTypes)) {
    const project = createProject({ ...page.files, "tsconfig.json": TSCONFIG }, PACKAGES);
    runTurnout(project, "types");
    expect(runTsc(project)).toMatchObject({ stdout: "", status: 0 });
  }
});

describe.each(pages)("$path", ({ path, text, examples, sessions, files }) => {
  it.each(examples.filter(({ block }) => /\/\/ (?:[A-Z]+ \S+ )?=> /.test(block)))(
    "$file gives its results",
    async ({ file, block }) => {
      expect.hasAssertions();
      const { routes, controllers } = await import(join(createProject(files, PACKAGES), file));
      for (const [, method, url, answer] of block.matchAll(REQUEST)) {
        const app = await listen(turnout(routes, { controllers, logger: false }));
        const { status, headers, text: body } = await app.send(method, url);
        expect(`${status} ${headers.location ?? body}`.trim()).toBe(answer);
      }
    },
  );

  it.each(sessions.map((session) => session.split(/\n([\s\S]*)/)))(
    "turnout %s prints what is shown",
    (command, output) => {
      expect(runTurnout(createProject(files), ...command.split(" ")).stdout).toBe(output);
    },
  );

  if (examples.some(({ file }) => file.endsWith(".test.ts"))) {
    it("shows tests that pass", () => {
      const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
      const { status, stdout, stderr } = runNode(createProject(files, PACKAGES), [vitest, "run", "--maxWorkers=1"]);
      expect(status, stdout + stderr).toBe(0);
    });
  }

  it("links only to pages and headings that exist", () => {
    const anchorsIn = (file) =>
      Array.from(readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm), ([, title]) =>
        title.toLowerCase().replaceAll(" ", "-"),
      );
    const broken = Array.from(text.matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)).filter(([, target, anchor]) => {
      const file = target ? join(ROOT, dirname(path), target) : join(ROOT, path);
      return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
