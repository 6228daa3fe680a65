// Runs the host and schema tests, in a copy of the checkout, on the lowest versions that the peer ranges allow.
// Usage: node scripts/check-peers.mjs [test file filter…]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { createScratch, env, manifest, NPM_INSTALL, root, run } from "./support.mjs";

const TESTS = ["test/hosts/", "test/fastify/", "test/schemas/", "test/websocket/", "test/tools/openapi.test.ts"];

const scratch = createScratch("peers");
const copy = join(scratch, "checkout");

/** From the name that the tests import, such as `express4`, to the lowest release of that major version. */
function lowestVersions() {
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

function link(name, target) {
  const place = join(copy, "node_modules", name);
  rmSync(place, { force: true });
  symlinkSync(target, place, "junction");
}

const dependencies = lowestVersions();
const lowest = join(scratch, "lowest");
mkdirSync(lowest);
writeFileSync(join(lowest, "package.json"), JSON.stringify({ private: true, dependencies }));
run(lowest, ...NPM_INSTALL);

const isCopied = (path) => !["node_modules", ".git"].includes(relative(root, path));
cpSync(root, copy, { recursive: true, verbatimSymlinks: true, filter: isCopied });
mkdirSync(join(copy, "node_modules"));
for (const name of readdirSync(join(root, "node_modules")))
  if (!/^\.vite|^turnout$/.test(name) && existsSync(join(root, "node_modules", name)))
    link(name, join(root, "node_modules", name));
for (const name of Object.keys(dependencies)) link(name, join(lowest, "node_modules", name));

console.log(`On ${Object.values(dependencies).join(", ").replaceAll("npm:", "")}`);

const filters = process.argv.length > 2 ? process.argv.slice(2) : TESTS;
const args = [join(root, "node_modules/vitest/vitest.mjs"), "run", "--typecheck.enabled=false", ...filters];
process.exitCode = spawnSync(process.execPath, args, { cwd: copy, env, stdio: "inherit" }).status ?? 1;
