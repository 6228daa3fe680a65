// Runs tests, in a copy of the checkout, on the lowest versions that `dependencies` and `peerDependencies` allow.
// Usage: node scripts/check-peers.mjs [test file filter…]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { createScratch, env, manifest, NPM_INSTALL, root, run } from "./support.mjs";

const TESTS = [
  "test/hosts/",
  "test/fastify/",
  "test/schemas/",
  "test/websocket/",
  "test/tools/openapi.test.ts",
  // For the dependencies that those do not reach: regexpp, inflected, the loader's three and pino-pretty.
  "test/routing/value-patterns.test.ts",
  "test/routing/dsl.test.ts",
  "test/loading/typescript.test.ts",
  "test/loading/module-systems.test.ts",
  "test/cli/serve.test.ts",
];

const scratch = createScratch("peers");
const copy = join(scratch, "checkout");

/** From the name that the tests import, such as `express4`, to the lowest release of that major version. */
function lowestPeers() {
  const installs = {};
  for (const [peer, range] of Object.entries(manifest.peerDependencies)) {
    for (const alternative of range.split("||")) {
      const [, version, major] = /^\s*\^((\d+)\.\d+\.\d+)\s*$/.exec(alternative) ?? [];
      assert(version, `Write the peer range of ${peer} as ^1.2.3 || ^2.0.0.`);
      const name = [`${peer}${major}`, peer].find((each) => manifest.devDependencies[each]?.includes(`^${major}.`));
      assert(name, `No test runs on ${peer} ${major}. Add it to devDependencies as ${peer}${major}.`);
      installs[name] = `npm:${peer}@${version}`;
    }
  }
  return installs;
}

/** The first version in each dependency's range. */
function lowestDependencies() {
  const installs = {};
  for (const [name, range] of Object.entries(manifest.dependencies)) {
    installs[name] = /^(?:\^|>=)(\d+\.\d+\.\d+)/.exec(range)?.[1];
    assert(installs[name], `Start the range of ${name} with its lowest version, as in ^1.2.3.`);
  }
  return installs;
}

/** A scope's packages are listed one by one, so that one of them can be replaced in the copy alone. */
function installedPackages() {
  const list = (folder) => readdirSync(join(root, "node_modules", folder));
  return list(".").flatMap((name) => (name.startsWith("@") ? list(name).map((inner) => `${name}/${inner}`) : name));
}

function link(name, target) {
  const place = join(copy, "node_modules", name);
  mkdirSync(dirname(place), { recursive: true });
  rmSync(place, { force: true });
  symlinkSync(target, place, "junction");
}

const dependencies = { ...lowestPeers(), ...lowestDependencies() };
const lowest = join(scratch, "lowest");
mkdirSync(lowest);
writeFileSync(join(lowest, "package.json"), JSON.stringify({ private: true, dependencies }));
run(lowest, ...NPM_INSTALL);

const isCopied = (path) => !["node_modules", ".git"].includes(relative(root, path));
cpSync(root, copy, { recursive: true, verbatimSymlinks: true, filter: isCopied });
for (const name of installedPackages())
  if (!/^\.vite|^turnout$/.test(name) && existsSync(join(root, "node_modules", name)))
    link(name, join(root, "node_modules", name));
for (const name of Object.keys(dependencies)) link(name, join(lowest, "node_modules", name));

const labels = Object.entries(dependencies).map(([name, wanted]) => wanted.split("npm:")[1] ?? `${name}@${wanted}`);
console.log(`On ${labels.join(", ")}`);

const filters = process.argv.length > 2 ? process.argv.slice(2) : TESTS;
const args = [join(root, "node_modules/vitest/vitest.mjs"), "run", "--typecheck.enabled=false", ...filters];
process.exitCode = spawnSync(process.execPath, args, { cwd: copy, env, stdio: "inherit" }).status ?? 1;
