import { createRequire } from "node:module";
import { dirname } from "node:path";
import type TypeScript from "typescript";
import type { Tsconfig } from "./tsconfig.js";

const programs = new Map<Tsconfig, TypeScript.Program>();

/**
 * `emitDecoratorMetadata` writes types into the output, which takes the type checker. The project's own TypeScript
 * compiles such a file, to an ES module with its source map inline.
 */
export function compileWithMetadata(file: string, config: Tsconfig): string {
  const ts = projectCompiler(file, config);
  let program = programs.get(config);
  if (!program?.getSourceFile(file)) {
    program = createProgram(ts, file, config);
    programs.set(config, program);
  }
  let code = "";
  program.emit(program.getSourceFile(file), (_, text) => {
    code = text;
  });
  return code;
}

function projectCompiler(file: string, config: Tsconfig): typeof TypeScript {
  let cause: unknown;
  try {
    const ts = createRequire(file)("typescript") as typeof TypeScript;
    // TypeScript before 5.4 has no such module kind, and 7 has no such API.
    if ("Preserve" in ts.ModuleKind) return ts;
  } catch (error) {
    cause = error;
  }
  throw new Error(
    `${file} has decorators, and ${config.path} sets emitDecoratorMetadata, which only tsc can compile. ` +
      "Install typescript@5.9 in the project, turn the option off, or load the files that tsc wrote.",
    { cause },
  );
}

function createProgram(ts: typeof TypeScript, file: string, { path, definesFields }: Tsconfig): TypeScript.Program {
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, dirname(path), {}, path);
  return ts.createProgram([...fileNames, file], {
    ...options,
    target: ts.ScriptTarget.ES2022,
    useDefineForClassFields: definesFields,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    importHelpers: false,
    rewriteRelativeImportExtensions: false,
    // Emit one JavaScript text with an inline source map, whatever output the project asks for.
    inlineSourceMap: true,
    sourceMap: false,
    sourceRoot: undefined,
    mapRoot: undefined,
    outDir: undefined,
    outFile: undefined,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    composite: false,
    incremental: false,
  });
}
