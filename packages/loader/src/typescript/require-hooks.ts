// Node 20 has no public hooks for `require`. Like tsx and ts-node, this uses `require.extensions`,
// `Module._resolveFilename` and `module._compile`.
import Module, { createRequire } from "node:module";
import { compile } from "./compile.js";
import { resolution, runSync } from "./resolve.js";
import type { LoaderSettings } from "./settings.js";

interface ModuleInstance {
  _compile(code: string, file: string, format: string): void;
}

interface ModuleClass {
  _resolveFilename(specifier: string, parent: { filename?: string | null } | undefined, ...rest: unknown[]): string;
}

export function hookRequire(settings: LoaderSettings): void {
  const loadFile = (module: unknown, file: string): void => {
    const { format, code } = compile(file, settings);
    (module as ModuleInstance)._compile(code, file, format);
  };
  for (const extension of [".ts", ".tsx", ".cts", ".mts"]) {
    // Not enumerable, or Node would try these extensions in every package.
    const property = { value: loadFile, enumerable: false, writable: true, configurable: true };
    Object.defineProperty(createRequire(import.meta.url).extensions, extension, property);
  }

  const loader = Module as unknown as ModuleClass;
  const original = loader._resolveFilename;
  loader._resolveFilename = function (specifier, module, ...rest) {
    const next = (request: string): string => original.call(this, request, module, ...rest);
    if (!module?.filename) return next(specifier);
    return runSync(resolution(specifier, module.filename, settings, { specifierOf: String, fileOf: String }), next);
  };
}
