// A user's project in a temporary folder, for the sections that time commands.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const ROOT = dirname(createRequire(import.meta.url).resolve("turnout/package.json"));
export const BIN = join(ROOT, "bin/turnout.js");
export const TSC = join(ROOT, "node_modules/typescript/bin/tsc");

/** Has `files`, with turnout and `packages` installed. The caller removes it. */
export function createProject(files: Readonly<Record<string, string>>, packages: readonly string[]): string {
  const folder = mkdtempSync(join(tmpdir(), "turnout-bench-"));
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/turnout"), "junction");
  for (const name of packages)
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
  return folder;
}

/** Runs Node with `args`, and gives the seconds that it took. Throws where it fails. */
export function timer(cwd: string, args: readonly string[]): () => Promise<number> {
  return async () => {
    const started = performance.now();
    execFileSync(process.execPath, args, { cwd, encoding: "utf8" });
    return (performance.now() - started) / 1000;
  };
}
