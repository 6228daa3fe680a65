import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type * as Esbuild from "esbuild";
import { isDeclaration, isTypeScript } from "../files.js";
import { compileWithMetadata } from "./metadata.js";
import { type Tsconfig, tsconfigFor } from "./tsconfig.js";

export type Format = "module" | "commonjs";

const require = createRequire(import.meta.url);
const outputs = new Map<string, string>();

/** Without a format, imports and exports stay as they are written. */
export function transform(file: string, format: Format | undefined): string {
  const key = `${format}:${file}`;
  const code = outputs.get(key) ?? transformAfresh(file, format);
  outputs.set(key, code);
  return code;
}

function transformAfresh(file: string, format: Format | undefined): string {
  const config = tsconfigFor(file);
  const source = readSource(file);
  const options: Esbuild.TransformOptions = {
    sourcefile: file,
    loader: isTypeScript(file) ? (file.endsWith("x") ? "tsx" : "ts") : "js",
    target: `node${process.versions.node}`,
    platform: "node",
    keepNames: true,
    sourcemap: "inline",
    sourcesContent: false,
    // tsc makes every module strict, also as CommonJS.
    tsconfigRaw: { compilerOptions: { ...compilerOptions(config), alwaysStrict: true } },
    ...(format && formatOptions(file, format, source)),
  };
  const code = runEsbuild(file, source, options);
  if (config?.options.emitDecoratorMetadata && source.includes("@") && hasLegacyDecorators(source, options, code)) {
    return runEsbuild(file, compileWithMetadata(file, config), options);
  }
  if (code.includes("React.createElement(") && !/\bReact\b/.test(source)) {
    throw new SyntaxError(
      `${file} has JSX, but nothing says what to compile it to. Set "jsx": "react-jsx" and "jsxImportSource" in tsconfig.json.`,
    );
  }
  const lacksInterop = config?.options.module?.toLowerCase() === "commonjs" && !config.options.esModuleInterop;
  return format === "commonjs" && lacksInterop ? withoutInterop(code, source) : code;
}

/** Whether `experimentalDecorators` made a difference to `code`, which was compiled from `source` with `options`. */
function hasLegacyDecorators(source: string, options: Esbuild.TransformOptions, code: string): boolean {
  const { compilerOptions } = options.tsconfigRaw as Esbuild.TsconfigRaw;
  const tsconfigRaw = { compilerOptions: { ...compilerOptions, experimentalDecorators: false } };
  try {
    return runEsbuild("", source, { ...options, tsconfigRaw }) !== code;
  } catch {
    // A decorator on a parameter does not compile without the option.
    return true;
  }
}

/**
 * Without esModuleInterop, tsc makes `import * as express` module.exports itself, which may be a function. esbuild has
 * no such mode, so this removes its `__toESM` wrapper. If that name changes, calling the import throws a TypeError.
 */
function withoutInterop(code: string, source: string): string {
  const names = new Set(Array.from(source.matchAll(/\bimport\s*\*\s*as\s+([\w$]+)/g), ([, name]) => name));
  return code.replace(/^var ([\w$]+) = __toESM(?=\(require\()/gm, (start, name: string) =>
    names.has(name) ? `var ${name} = ` : start,
  );
}

/** Drops `declare` from const enums. tsc inlines their values, but esbuild sees one file, so they must exist at run time. */
function readSource(file: string): string {
  const source = readFileSync(file, "utf8").replace(
    /^([ \t]*(?:export\s+)?)declare(?=\s+const\s+enum\s)/gm,
    (_, before: string) => before + " ".repeat("declare".length),
  );
  return isDeclaration(file) ? (source.match(/^export\s+const\s+enum\s[^}]*\}/gm) ?? []).join("\n") : source;
}

function runEsbuild(file: string, source: string, options: Esbuild.TransformOptions): string {
  try {
    return (require("esbuild") as typeof Esbuild).transformSync(source, options).code;
  } catch (error) {
    const [first] = (error as Partial<Esbuild.TransformFailure>).errors ?? [];
    if (!first) throw error;
    const place = first.location ? `:${first.location.line}:${first.location.column + 1}` : "";
    const hint = first.text.includes("experimental decorators")
      ? ' Set "experimentalDecorators": true in tsconfig.json.'
      : "";
    throw new SyntaxError(`${first.text} (${file}${place})${hint && `.${hint}`}`);
  }
}

/** The file's own options, with tsc's defaults where esbuild's differ. */
function compilerOptions(config: Tsconfig | undefined): Esbuild.TsconfigRaw["compilerOptions"] {
  if (!config) return {};
  const { jsx, jsxFactory, jsxImportSource } = config.options;
  const leavesJsx = jsx === undefined || jsx === "preserve" || jsx === "react-native";
  return {
    ...(config.options as Esbuild.TsconfigRaw["compilerOptions"]),
    useDefineForClassFields: config.definesFields,
    jsx: leavesJsx ? ((jsx || jsxImportSource) && !jsxFactory ? "react-jsx" : "react") : jsx,
  };
}

/** Defines `import.meta.url` in CommonJS, and `__dirname` and `require` in ES modules, since projects mix them. */
function formatOptions(file: string, format: Format, source: string): Esbuild.TransformOptions {
  const [url, filename, folder] = [pathToFileURL(file).href, file, dirname(file)].map((text) =>
    JSON.stringify(text),
  ) as [string, string, string];
  const env = { "import.meta.env": "process.env" };
  if (format === "commonjs") {
    return {
      format: "cjs",
      define: { ...env, "import.meta.url": url, "import.meta.filename": filename, "import.meta.dirname": folder },
    };
  }
  const define = { ...env, __filename: filename, __dirname: folder };
  if (!/\brequire(?:\.resolve)?\(/.test(source)) return { format: "esm", define };
  return {
    format: "esm",
    define: { ...define, require: "__turnoutRequire" },
    banner: `const __turnoutRequire = globalThis.process.getBuiltinModule("node:module").createRequire(${url});`,
  };
}
