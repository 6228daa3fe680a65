// Installs what is missing, then compiles. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const compiler = join(root, "node_modules/typescript/bin/tsc");

function run(command, args, options) {
  // Standard output stays clean, because `npm pack --json` prints its answer there.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function link(name, target) {
  const place = join(root, "node_modules", name);
  if (existsSync(place)) return;
  mkdirSync(dirname(place), { recursive: true });
  symlinkSync(join(root, target), place, "junction");
}

if (!existsSync(compiler)) {
  // Without --ignore-scripts the install would run `prepare`, which is this script.
  const install = ["install", "--frozen-lockfile", "--ignore-scripts", "--prod=false"];
  run("npx", ["--yes", "pnpm@10", ...install], { shell: process.platform === "win32" });
}

// npm, which prepares a git dependency, knows nothing of the pnpm workspace and its links.
if (!existsSync(join(root, "packages/host/node_modules"))) {
  link("turnout", ".");
  for (const name of ["core", "host", "tools"]) link(`@turnout/${name}`, `packages/${name}`);
}

run(process.execPath, [compiler, "--build"]);
await import("./bundle-core.mjs");
