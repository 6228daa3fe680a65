import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { ROOT } from "../support/folder.js";

const entries = Object.entries(JSON.parse(readFileSync(join(ROOT, "package.json"))).exports).filter(
  ([, { types }]) => types,
);
const program = ts.createProgram(
  entries.map(([, { types }]) => join(ROOT, types)),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();

function exportsOf({ types }) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, types))))
    .map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return {
        label: `${target.flags & ts.SymbolFlags.Value ? "" : "type "}${symbol.name}`,
        comment: target.getDocumentationComment(checker),
      };
    });
}

it("exports exactly this", () => {
  const surface = entries.map(([path, entry]) => [
    `turnout${path.slice(1)}`,
    exportsOf(entry)
      .map(({ label }) => label)
      .sort(),
  ]);
  expect(Object.fromEntries(surface)).toMatchSnapshot();
});

it("gives each export a doc comment", () => {
  expect(entries.flatMap(([, entry]) => exportsOf(entry)).filter(({ comment }) => comment.length === 0)).toEqual([]);
});

it("has no any in its declarations", () => {
  const own = program.getSourceFiles().filter(({ fileName }) => !fileName.includes("node_modules"));
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  expect(own.length).toBeGreaterThan(entries.length);
  expect(own.filter(hasAny).map(({ fileName }) => fileName)).toEqual([]);
});

it("loads no framework, logger or command code with turnout", () => {
  const hook = "export function load(url, context, next) { process._rawDebug(url); return next(url, context); }";
  const script = `
    import { createRequire, register } from "node:module";
    register("data:text/javascript,${encodeURIComponent(hook)}");
    await import("turnout");
    console.error(Object.keys(createRequire(import.meta.url).cache).join("\\n"));`;
  const loaded = spawnSync(process.execPath, ["--input-type=module", "-e", script], {
    cwd: ROOT,
    encoding: "utf8",
  }).stderr;
  expect(loaded).toContain("packages/core/dist/index.js");
  expect(loaded).not.toMatch(/node_modules\/(fastify|express|koa|pino|esbuild|zod)\/|packages\/(cli|tools|host)\//);
});
