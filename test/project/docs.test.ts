/*
 * Compiles every TypeScript block of the README and the manual under the settings of `tsc --init`, and runs those that
 * state a result:
 *
 *   expression; // => value              the expression equals the value
 *   // GET /path => 200 body             the routes answer so; a redirect shows its Location
 *
 * A block that starts with a file name is that file. Calls on a bare `r` are wrapped in `draw`.
 * A block named *.test.ts is run by Vitest, and must pass.
 * `$ npx turnout …` in a console block is run in the page's folder, and must print what is shown. The page's other
 * blocks can import what it writes.
 *
 * The guide's pages build one app, which is checked here as it stands after the last page.
 * scripts/check-guide.mjs checks every step on the way.
 */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import turnout from "turnout/node";
import { describe, expect, it } from "vitest";
import { blocksOf, commandsOf, GUIDE, pagesIn } from "../../scripts/manual.mjs";
import { createFolder, createProject, ROOT } from "../support/folder.js";
import { listen } from "../support/http.js";
import { runNode, runTsc, runTurnout } from "../support/processes.js";

const IMPORTS =
  'import { draw, HttpError, range, redirect, type Context, type Mapper, type Middleware, type RouteRequest } from "turnout";';
const REQUEST = /^\/\/ ([A-Z]+) (\S+) => (.*)$/gm;
const RESULT = /\/\/ (?:[A-Z]+ \S+ )?=> /;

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

/** The examples and commands of `pages`, which share a folder. A later block replaces an earlier one of its name. */
function readSample(name, pages) {
  const blocks = pages.flatMap((page) => blocksOf(ROOT, page));
  const examples = blocks
    .filter(({ language }) => language === "ts")
    .map(({ code, file }, index) => ({
      block: code,
      file: file ?? `example-${index}.ts`,
      code: file ? code : toModule(code),
    }));
  const commands = blocks
    .filter(({ language }) => language === "console")
    .flatMap(({ code }) => commandsOf(code))
    .filter(({ command }) => command.startsWith("npx turnout "))
    .map(({ command, output }) => ({ args: command.split(" ").slice(2), output }));
  return { name, examples, commands, files: Object.fromEntries(examples.map(({ file, code }) => [file, code])) };
}

const writesFile = ({ output }) => /^Wrote [\w.-]+\n$/.test(output);
const guide = readSample("docs/guide", GUIDE);
const samples = [
  { ...guide, commands: guide.commands.filter(writesFile) },
  ...pagesIn(ROOT)
    .filter((page) => !GUIDE.includes(page))
    .map((page) => readSample(page, [page])),
].filter(({ examples }) => examples.length > 0);

const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const allCode = samples.flatMap(({ files }) => Object.values(files)).join("\n");
/** Every installed package that an example imports, itself or by a subpath. */
const PACKAGES = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => allCode.includes(`"${name}"`) || allCode.includes(`"${name}/`),
);

/** Runs a sample's commands, once for all tests. Gives what they printed, and its files with those that they wrote. */
function build(sample) {
  if (sample.commands.length === 0) return { files: sample.files, outputs: [] };
  if (!sample.built) {
    const project = createProject(sample.files, PACKAGES);
    const outputs = sample.commands.map(({ args }) => runTurnout(project, ...args));
    const written = readdirSync(project)
      .filter((file) => /\.[jt]s$/.test(file))
      .map((file) => [file, readFileSync(join(project, file), "utf8")]);
    sample.built = { outputs, files: { ...sample.files, ...Object.fromEntries(written) } };
  }
  return sample.built;
}

/** One project with a folder for each sample, so that one process can check them all. */
function combine(group, rootFiles = {}) {
  const files = group.flatMap((sample) =>
    Object.entries(build(sample).files).map(([file, code]) => [`${sample.name}/${file}`, code]),
  );
  return createProject({ ...Object.fromEntries(files), ...rootFiles }, PACKAGES);
}

/**
 * Stands in for `turnout types`, which a page of fragments cannot run, since each has routes of its own. It declares
 * only that the helpers exist: without that, noUncheckedIndexedAccess makes each possibly undefined.
 */
function declareHelpers(group) {
  const code = group.flatMap(({ files }) => Object.values(files)).join("\n");
  const names = new Set(Array.from(code.matchAll(/\.(?:paths|urls)\.(\w+)/g), ([, name]) => name));
  const helpers = Array.from(names, (name) => `${name}: unknown;`).join(" ");
  return `import "turnout";\ndeclare module "turnout" { interface Register { helpers: { ${helpers} } } }`;
}

const statesResult = ({ block }) => RESULT.test(block);
const runnable = samples.filter(({ commands, examples }) => commands.length > 0 || examples.some(statesResult));

describe.each(runnable)("$name", (sample) => {
  it.each(sample.commands.map(({ args, output }, index) => [args.join(" "), output, index]))(
    "turnout %s prints what is shown",
    (_, output, index) => {
      const { stdout, stderr } = build(sample).outputs[index];
      expect(stdout, stderr).toBe(output);
    },
  );

  it.each(sample.examples.filter(statesResult))("$file gives its results", async ({ file, block }) => {
    expect.hasAssertions();
    const { routes, controllers } = await import(join(createProject(build(sample).files, PACKAGES), file));
    for (const [, method, url, answer] of block.matchAll(REQUEST)) {
      const app = await listen(turnout(routes, { controllers, logger: false }));
      const { status, headers, text } = await app.send(method, url);
      expect(`${status} ${headers.location ?? text}`.trim()).toBe(answer);
    }
  });
});

it("compiles the examples under the settings of tsc --init", { timeout: 180_000 }, () => {
  const folder = createFolder({});
  runNode(folder, [join(ROOT, "node_modules/typescript/bin/tsc"), "--init", "--types", "node", "--noEmit"]);
  const settings = { "tsconfig.json": readFileSync(join(folder, "tsconfig.json"), "utf8") };

  // A declaration file holds for its whole project, so a sample that writes one is compiled alone.
  const writesTypes = ({ commands }) => commands.some(({ args }) => args[0] === "types");
  const loose = samples.filter((sample) => !writesTypes(sample));
  const results = [
    combine(loose, { ...settings, "helpers.d.ts": declareHelpers(loose) }),
    ...samples.filter(writesTypes).map((sample) => combine([sample], settings)),
  ].map(runTsc);
  expect(results.map(({ stdout }) => stdout).join("")).toBe("");
  expect(results.filter(({ status }) => status !== 0)).toEqual([]);
});

it("shows tests that pass", () => {
  const tested = samples.filter(({ examples }) => examples.some(({ file }) => file.endsWith(".test.ts")));
  const vitest = join(ROOT, "node_modules/vitest/vitest.mjs");
  const flags = ["--maxWorkers=1", "--pool=threads", "--no-isolate"];
  const { status, stdout, stderr } = runNode(combine(tested), [vitest, "run", ...flags]);
  expect(status, stdout + stderr).toBe(0);
});
