// Module hooks for `import`. Node runs them in this thread where it has registerHooks, and else in a thread of its own.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isTypeScript, readJson } from "../files.js";
import { compile, compileJavaScript } from "./compile.js";
import { exportedNames, readReexport, reexportModule, rerouteReexports, writeReexport } from "./reexports.js";
import { type Resolution, resolution, runAsync, runSync } from "./resolve.js";
import type { LoaderSettings } from "./settings.js";
import { tsconfigFor } from "./tsconfig.js";

type NextResolve<Result> = (specifier: string, context: ResolveHookContext) => Result;
type NextLoad<Result> = (url: string, context: LoadHookContext) => Result;

let settings: LoaderSettings;

export function initialize(given: LoaderSettings): void {
  settings = given;
}

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve<Promise<ResolveFnOutput>>,
): Promise<ResolveFnOutput> {
  return runAsync(importResolution(specifier, context), (each) => next(each, context));
}

export function resolveSync(
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve<ResolveFnOutput>,
): ResolveFnOutput {
  if (isRequire(context)) return next(specifier, context);
  return runSync(importResolution(specifier, context), (each) => next(each, context));
}

export function load<Result>(url: string, context: LoadHookContext, next: NextLoad<Result>): Result | LoadFnOutput {
  const source = moduleSource(url, context);
  return source === undefined ? next(url, context) : { format: "module", source, shortCircuit: true };
}

export function loadSync(url: string, context: LoadHookContext, next: NextLoad<LoadFnOutput>): LoadFnOutput {
  return isRequire(context) ? next(url, context) : load(url, context, next);
}

function* importResolution(specifier: string, context: ResolveHookContext): Resolution<ResolveFnOutput> {
  const reexport = readReexport(specifier);
  if (reexport) {
    const { url } = yield* importResolution(reexport.from, context);
    return { url: writeReexport({ name: reexport.name, from: url }), shortCircuit: true };
  }
  if (!context.parentURL?.startsWith("file:")) return yield specifier;
  return yield* resolution<ResolveFnOutput>(specifier, fileURLToPath(context.parentURL), settings, {
    specifierOf: (file) => pathToFileURL(file).href,
    fileOf: ({ url }) => (url.startsWith("file:") ? fileURLToPath(url) : undefined),
  });
}

/** Node also calls the hooks of `registerHooks` for `require`, which require-hooks.ts handles. */
function isRequire({ conditions }: { readonly conditions?: Iterable<string> }): boolean {
  return ![...(conditions ?? [])].includes("import");
}

function moduleSource(url: string, context: LoadHookContext): string | undefined {
  const reexport = readReexport(url);
  if (reexport) return reexportModule(reexport, settings);
  if (!url.startsWith("file:")) return undefined;
  const file = fileURLToPath(url);
  // tsc's resolveJsonModule asks for no `with { type: "json" }`, and gives the keys as exports.
  if (file.endsWith(".json") && context.importAttributes?.type === undefined) {
    return requiringModule(file, Object.keys(Object(readJson(file))), "exports");
  }
  if (!isTypeScript(file)) return compileJavaScript(file);
  const { format, code } = compile(file, settings);
  if (format === "module") return rerouteReexports(code);
  // Under node16 and nodenext the default export of CommonJS is all of module.exports, as in Node.
  const defaultIsExports = /^node/i.test(tsconfigFor(file)?.options.module ?? "");
  const byDefault = defaultIsExports
    ? "exports"
    : 'exports?.__esModule && "default" in exports ? exports.default : exports';
  return requiringModule(file, exportedNames(file, settings), byDefault);
}

/** An ES module that requires `file` and re-exports it, so that `import` and `require` share one instance. */
function requiringModule(file: string, names: Iterable<string>, defaultExport: string): string {
  const path = JSON.stringify(file);
  const keys = [...names].filter((name) => name !== "default").map((name) => JSON.stringify(name));
  return [
    'import { createRequire } from "node:module";',
    `const exports = createRequire(${path})(${path});`,
    `export default ${defaultExport};`,
    ...keys.map((key, index) => `const _${index} = exports[${key}]; export { _${index} as ${key} };`),
  ].join("\n");
}
