// Installs what is missing, then compiles. It needs only Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const packages = readdirSync(join(root, "packages"))
  .map((name) => `packages/${name}`)
  .filter((folder) => existsSync(join(root, folder, "package.json")));

const readManifest = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));

/** Whether a node_modules from an earlier commit, or none at all, leaves a dependency missing. */
function lacksDependencies(folder) {
  const { dependencies, devDependencies } = readManifest(folder);
  const names = Object.keys({ ...dependencies, ...devDependencies });
  return names.some((name) => !existsSync(join(root, folder, "node_modules", name)));
}

/** tsc leaves the output of a source that is gone, which would then be packed. */
function removeStaleOutput(folder) {
  const dist = join(root, folder, "dist");
  if (!existsSync(dist)) return;
  const isOrphan = (file) =>
    file.endsWith(".d.ts") && !existsSync(join(root, folder, "src", file.replace(/\.d\.ts$/, ".ts")));
  if (readdirSync(dist, { recursive: true }).some(isOrphan)) rmSync(dist, { recursive: true });
}

function run(command, args, options) {
  // Standard output stays clean, because `npm pack --json` prints its answer there.
  const { status } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function link(name, target) {
  const place = join(root, "node_modules", name);
  if (existsSync(place)) return;
  // A link from before the checkout was moved leads nowhere.
  rmSync(place, { force: true });
  mkdirSync(dirname(place), { recursive: true });
  symlinkSync(join(root, target), place, "junction");
}

if (lacksDependencies(".")) {
  // Without --ignore-scripts the install would run `prepare`, which is this script.
  const install = [
    "install",
    "--frozen-lockfile",
    "--ignore-scripts",
    "--prod=false",
    "--config.confirmModulesPurge=false",
  ];
  run("npx", ["--yes", "pnpm@10", ...install], { shell: process.platform === "win32" });
}

// npm, which prepares a git dependency, knows nothing of the pnpm workspace and its links.
if (packages.some(lacksDependencies)) {
  for (const folder of [".", ...packages]) link(readManifest(folder).name, folder);
}

// The benchmarks are compiled apart, and never packed.
for (const folder of packages) if (folder !== "packages/bench") removeStaleOutput(folder);
run(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "--build"]);
await import("./bundle-core.mjs");
