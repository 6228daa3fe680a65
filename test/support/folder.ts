import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** A temporary folder with `files`, removed when the test ends. */
export function createFolder(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "turnout-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A user's project, with turnout and `packages` installed. */
export function createProject(files, packages = []) {
  const folder = createFolder({ "package.json": '{ "name": "shop", "version": "2.0.0", "type": "module" }', ...files });
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/turnout"), "junction");
  for (const name of new Set(["zod", "@types", ...packages.filter((name) => !name.startsWith("@types/"))])) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, "node_modules", name), link, "junction");
  }
  return folder;
}
