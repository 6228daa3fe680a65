// Keeps imports one-way, type imports included, and keeps Node out of the packages that run anywhere.
// Usage: node scripts/check-imports.mjs [folder of the packages]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { join, posix, sep } from "node:path";
import { fileURLToPath } from "node:url";

const ts = createRequire(import.meta.url)("typescript");

// Each may import only from those before it. Those in one list are peers, and may not import each other.
const PACKAGES = [
  "core",
  "tools",
  "fetch",
  ["host", "loader"],
  ["fastify", "express", "koa", "node"],
  "websocket",
  "cli",
  "bench",
];
const CORE_LAYERS = [
  "support",
  "schemas",
  "url",
  "pattern",
  "constraints",
  "route",
  "matcher",
  "recognition",
  "helpers",
  "client",
  "controllers",
  "validation",
  "body",
  "reply",
  "exchange",
  "context",
  ["targets", "dispatch"],
  "route-set.ts",
  "types",
  "dsl",
  ["index.ts", "internal.ts", "tooling.ts"],
];
const PORTABLE_PACKAGES = ["core", "fetch"];
const NODE_GLOBALS = ["Buffer", "process", "global", "require", "setImmediate", "__dirname", "__filename", "NodeJS"];
/** The entries whose name is not their package's. */
const ENTRIES = { "#turnout-loader": "loader", turnout: "node", "turnout/testing": "tools" };

const folder = process.argv[2] ?? fileURLToPath(new URL("../packages", import.meta.url));
const problems = [];

function readModule(path) {
  const source = ts.createSourceFile(path, readFileSync(join(folder, path), "utf8"), ts.ScriptTarget.Latest, true);
  const at = (node) => `${path}:${source.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
  const module = { path, imports: [], stars: [], nodeGlobals: [] };
  (function visit(node) {
    const specifier = specifierOf(node);
    if (specifier && ts.isStringLiteralLike(specifier)) module.imports.push({ name: specifier.text, at: at(node) });
    if (ts.isExportDeclaration(node) && !node.exportClause) module.stars.push(at(node));
    if (ts.isIdentifier(node) && NODE_GLOBALS.includes(node.text) && isReference(node))
      module.nodeGlobals.push({ name: node.text, at: at(node) });
    ts.forEachChild(node, visit);
  })(source);
  for (const { fileName } of source.typeReferenceDirectives)
    if (fileName === "node") module.nodeGlobals.push({ name: "Node's types", at: `${path}:1` });
  return module;
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportTypeNode(node)) return node.argument.literal;
  if (ts.isModuleDeclaration(node)) return node.name;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
}

/** `job.process` and `{ process: 1 }` name no global, but `globalThis.process` does. */
function isReference(identifier) {
  const { parent } = identifier;
  if (ts.isPropertyAccessExpression(parent))
    return parent.expression === identifier || parent.expression.getText() === "globalThis";
  return parent.name !== identifier || ts.isShorthandPropertyAssignment(parent);
}

/** The file that an import leads to. For another package's entry, only the package is known. */
function targetOf(path, name) {
  if (name.startsWith(".")) return posix.join(posix.dirname(path), name).replace(/\.js$/, ".ts");
  const entry = ENTRIES[name] ?? /^(?:#|@turnout\/|turnout\/)([\w-]+)(?:\/|$)/.exec(name)?.[1];
  return entry && `${entry}/src/index.ts`;
}

const rankIn = (order, name) => order.findIndex((each) => [each].flat().includes(name));

function checkModule({ path, imports, stars, nodeGlobals }) {
  const [own, , layer] = path.split("/");
  const isPortable = PORTABLE_PACKAGES.includes(own);
  if (rankIn(PACKAGES, own) < 0) problems.push(`${path}: give the package ${own} its place in PACKAGES.`);
  if (own === "core" && rankIn(CORE_LAYERS, layer) < 0)
    problems.push(`${path}: give ${layer} its place in CORE_LAYERS.`);
  if (/^core\/src\/(?:internal|tooling)\.ts$/.test(path))
    for (const at of stars) problems.push(`${at}: #core must name each export.`);
  if (isPortable) for (const { name, at } of nodeGlobals) problems.push(`${at}: ${own} may not use ${name}.`);

  for (const { name, at } of imports) {
    if (isPortable && (name.startsWith("node:") || isBuiltin(name)))
      problems.push(`${at}: ${own} may not use ${name}.`);
    const [other, , otherLayer] = targetOf(path, name)?.split("/") ?? [];
    // The benchmarks may share the tests' helpers, outside the packages.
    if (other === undefined || (own === "bench" && other === "..")) continue;
    if (other !== own && name.startsWith(".")) {
      problems.push(`${at}: ${name} is outside ${own}. Import the other package's entry.`);
    } else if (other !== own && rankIn(PACKAGES, other) >= rankIn(PACKAGES, own)) {
      problems.push(`${at}: ${own} may not import ${other}, which is not below it.`);
    } else if (
      own === "core" &&
      otherLayer !== layer &&
      rankIn(CORE_LAYERS, otherLayer) >= rankIn(CORE_LAYERS, layer)
    ) {
      problems.push(`${at}: ${layer} may not import ${otherLayer}, which is not below it.`);
    }
  }
}

function checkCycles(modules) {
  const finished = new Set();
  function walk(path, trail) {
    if (trail.includes(path)) problems.push(`A cycle: ${[...trail.slice(trail.indexOf(path)), path].join(" → ")}`);
    else if (modules.has(path) && !finished.has(path)) {
      const targets = new Set(modules.get(path).imports.map(({ name }) => targetOf(path, name)));
      for (const target of targets) walk(target, [...trail, path]);
      finished.add(path);
    }
  }
  for (const path of modules.keys()) walk(path, []);
}

const paths = readdirSync(folder)
  .filter((name) => existsSync(join(folder, name, "src")))
  .flatMap((name) =>
    readdirSync(join(folder, name, "src"), { recursive: true }).map(
      (file) => `${name}/src/${file.replaceAll(sep, "/")}`,
    ),
  )
  .filter((path) => path.endsWith(".ts"))
  .sort();
const modules = new Map(paths.map((path) => [path, readModule(path)]));
for (const module of modules.values()) checkModule(module);
checkCycles(modules);

for (const problem of problems) console.error(problem);
console.log(`Checked the imports of ${modules.size} files.`);
process.exitCode = problems.length > 0 ? 1 : 0;
