// Serves one routes.ts from the packed tarball on Bun, Deno and workerd, and under Hono, and checks the answers.
// Usage: node scripts/check-runtimes.mjs [runtime…]
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { CASES } from "./runtime-check/cases.mjs";
import { createScratch, env, freePort, manifest, NPM_INSTALL, pack, root, run } from "./support.mjs";

const project = createScratch("runtimes");
const bin = (name) => join(project, "node_modules/.bin", name);
const installed = (name) => `${name}@${manifest.devDependencies[name]}`;
/** No update checks and no crash reports: nothing here talks to another machine. */
const OFFLINE = { DENO_NO_UPDATE_CHECK: "1", DENO_DIR: join(project, ".deno"), DO_NOT_TRACK: "1" };

function bundle(entry, options) {
  const outfile = join(project, `${entry}.js`);
  buildSync({ entryPoints: [join(project, `${entry}.ts`)], outfile, bundle: true, format: "esm", ...options });
  return outfile;
}

const RUNTIMES = {
  bun: { packages: ["bun@1.5.0"], command: () => [bin("bun"), "--no-install", "server.ts"] },
  deno: {
    packages: ["deno@2.9.6"],
    command: () => [bin("deno"), "run", "--cached-only", "--allow-net=127.0.0.1", "-RE", "server.ts"],
  },
  workerd: {
    packages: ["workerd@1.20261211.1"],
    command(port) {
      // The conditions that Wrangler bundles with.
      bundle("worker", { conditions: ["workerd", "worker", "browser"] });
      return [bin("workerd"), "serve", "workerd.capnp", "--socket-addr", `http=127.0.0.1:${port}`];
    },
  },
  hono: {
    packages: [installed("hono"), "@hono/node-server@1"],
    command: () => [process.execPath, bundle("hono", { platform: "node" })],
  },
};

async function untilServing(origin, child) {
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (
      await fetch(origin).then(
        ({ body }) => body.cancel().then(() => true),
        () => false,
      )
    )
      return;
    await sleep(100);
  }
  throw new Error("The server did not start.");
}

async function checkCase(origin, [path, init, expected]) {
  const headers = { connection: "close", ...init.headers };
  const signal = AbortSignal.timeout(10_000);
  const response = await fetch(origin + path, { ...init, headers, signal, redirect: "manual" });
  const text = await response.text();
  const answer = { ...Object.fromEntries(response.headers), status: response.status, text };
  answer.cookies = response.headers.getSetCookie();
  for (const [key, wanted] of Object.entries({ status: 200, ...expected })) {
    const actual = key === "json" ? JSON.parse(text) : answer[key];
    const message = `${key} is ${JSON.stringify(actual)} in ${JSON.stringify(answer)}`;
    if (wanted instanceof RegExp) assert.match(actual ?? "", wanted, message);
    else assert.deepEqual(actual, wanted, message);
  }
}

/** Gives the number of failed cases. */
async function checkRuntime(name) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const [command, ...args] = RUNTIMES[name].command(port);
  // In a group of its own, since a package's command may be a script that starts the real program.
  const child = spawn(command, args, { cwd: project, env: { ...env, ...OFFLINE, PORT: port }, detached: true });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output += chunk;
    });
  }
  const failures = [];
  try {
    await untilServing(origin, child);
    for (const [title, each] of Object.entries(CASES))
      await checkCase(origin, each).catch((error) => failures.push(`${title}: ${error.message}`));
  } catch (error) {
    failures.push(error.message);
  } finally {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
  }
  if (failures.length > 0) console.error(`FAILED: ${name}\n${failures.join("\n")}\nIts output:\n${output}`);
  else console.log(`ok: ${Object.keys(CASES).length} answers on ${name}`);
  return failures.length;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RUNTIMES);
for (const name of names)
  assert(name in RUNTIMES, `There is no runtime "${name}". Choose from ${Object.keys(RUNTIMES)}.`);

cpSync(join(root, "scripts/runtime-check"), project, { recursive: true });
writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
run(
  project,
  ...NPM_INSTALL,
  pack(project).tarball,
  installed("zod"),
  ...names.flatMap((name) => RUNTIMES[name].packages),
);
run(project, bin("turnout"), "client", "--out", "client.js");
for (const name of names) if ((await checkRuntime(name)) > 0) process.exitCode = 1;
