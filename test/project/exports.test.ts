import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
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

const targetOf = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf({ types }) {
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, types))))
    .map((symbol) => {
      const target = targetOf(symbol);
      return {
        label: `${target.flags & ts.SymbolFlags.Value ? "" : "type "}${symbol.name}`,
        comment: target.getDocumentationComment(checker),
        target,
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

/** Types whose members exist only for the compiler, so that users never write or read one. */
const COMPILER_ONLY = ["AnyCast", "ConnectMiddleware", "HandlerOrHook", "HostTypes", "PathValue", "PlatformTypes"];

/** The same, for the types through which a route's params, state and schemas are inferred. */
const INFERENCE =
  /^(?:Actions|Adding|AppObject|AtRoot|Hints|Inherited|Inside\w*|JsonSchema\w+|Known|Listener|NeedsMet|ParamsAt|\w*Ids|Signature|TargetOf|ValuesFor|With(?:Headers|Shallow))$/;

/** The members without a doc comment, in the exports and in each type of turnout's that they name. */
function undocumentedMembers() {
  const gaps = [];
  const nodes = new Set(entries.flatMap(([, entry]) => exportsOf(entry)).flatMap(({ target }) => target.declarations));
  for (const declaration of nodes) {
    const { fileName } = declaration.getSourceFile();
    const name = declaration.name?.text;
    if (fileName.includes("node_modules") || COMPILER_ONLY.includes(name) || INFERENCE.test(name)) continue;
    (function visit(node) {
      // In `T extends { names: infer N } ? … : …`, nobody sees the member.
      if (ts.isConditionalTypeNode(node.parent) && [node.parent.checkType, node.parent.extendsType].includes(node))
        return;
      if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
        const symbol = checker.getSymbolAtLocation(node.typeName ?? node.expression);
        for (const each of (symbol && targetOf(symbol).declarations) ?? []) nodes.add(each);
      }
      const isMember = (ts.isTypeElement(node) || ts.isClassElement(node)) && node.name && ts.isIdentifier(node.name);
      // The fields of an inline type, as in `source: { file, line }`, are covered by the comment on its owner.
      if (isMember && !ts.findAncestor(node.parent, (each) => ts.isTypeElement(each) || ts.isClassElement(each))) {
        if (checker.getSymbolAtLocation(node.name).getDocumentationComment(checker).length === 0)
          gaps.push(`${relative(ROOT, fileName).replaceAll(sep, "/")}: ${name}.${node.name.text}`);
      }
      ts.forEachChild(node, visit);
    })(declaration);
  }
  return [...new Set(gaps)].sort();
}

it("gives each option and each member of a public type a doc comment", () => {
  expect(undocumentedMembers()).toEqual([]);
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
