import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, createPathsMatcher, parseTsconfig, type TsConfigJson } from "get-tsconfig";
import { findUpwards, isFile } from "../files.js";

/** A tsconfig.json, with what it extends merged in. */
export interface Tsconfig {
  readonly path: string;
  readonly options: TsConfigJson.CompilerOptions;
  readonly outDir: string | undefined;
  /** `useDefineForClassFields`, which is on by default from the target ES2022. */
  readonly definesFields: boolean;
  readonly references: readonly string[];
  includes(file: string): boolean;
  /** Where `paths` and `baseUrl` say to look for an import. */
  aliasesOf(specifier: string): string[];
}

const byPath = new Map<string, Tsconfig>();
const byFile = new Map<string, Tsconfig | undefined>();

/**
 * The tsconfig that governs a file, chosen as an editor does: the nearest that includes it, itself or through its
 * `references`. A file that none includes takes the nearest, since tsc compiles whatever an included file imports.
 */
export function tsconfigFor(file: string): Tsconfig | undefined {
  if (!byFile.has(file)) byFile.set(file, search(file));
  return byFile.get(file);
}

function search(file: string): Tsconfig | undefined {
  let nearest: Tsconfig | undefined;
  for (const path of findUpwards(file, "tsconfig.json")) {
    nearest ??= read(path);
    const candidates = new Set([path]);
    for (const candidate of candidates) {
      const config = read(candidate);
      if (config.includes(file)) return config;
      for (const reference of config.references) candidates.add(reference);
    }
  }
  return nearest;
}

function read(path: string): Tsconfig {
  const config = byPath.get(path) ?? parse(path);
  byPath.set(path, config);
  return config;
}

function parse(path: string): Tsconfig {
  try {
    const config = parseTsconfig(path);
    const folder = dirname(path);
    const options = config.compilerOptions ?? {};
    const matchFile = createFilesMatcher({ path, config });
    return {
      path,
      options,
      outDir: options.outDir === undefined ? undefined : resolve(folder, options.outDir),
      definesFields: options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(options.target ?? "es5"),
      references: (config.references ?? [])
        .map((reference) => resolve(folder, reference.path))
        .map((target) => (isFile(target) ? target : join(target, "tsconfig.json")))
        .filter(isFile),
      includes: (file) => matchFile(file) !== undefined,
      aliasesOf: createPathsMatcher({ path, config }) ?? (() => []),
    };
  } catch (error) {
    throw new Error(`Cannot read ${path}: ${(error as Error).message}`);
  }
}
