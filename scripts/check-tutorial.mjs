// Follows docs/tutorial.md step by step from the packed tarball, then serves its app with each server of docs/hosts.md.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createScratch, freePort, NPM_INSTALL, pack, root, run } from "./support.mjs";

const scratch = createScratch("tutorial");
const { tarball } = pack(scratch);
const project = join(scratch, "albums");
mkdirSync(project);

const shell = (command) => run(project, "sh", "-c", command);

function blocksOf(page) {
  const text = readFileSync(join(root, "docs", page), "utf8");
  return Array.from(text.matchAll(/^```(\w+)\n([\s\S]*?)^```/gm), ([, language, code]) => ({ language, code }));
}

function save(code) {
  const file = join(project, /^\/\/ ([\w/.]+)/.exec(code)[1]);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, code);
}

async function checkServer(title, code) {
  const port = await freePort();
  save(code.replace("3000", port));
  shell("npx tsc");
  const { PORT: _, ...env } = process.env;
  const server = spawn(process.execPath, ["--import", "tsx", "server.ts"], {
    cwd: project,
    env,
    stdio: [0, "ignore", 2],
  });
  const send = (path, init) => fetch(`http://localhost:${port}${path}`, init);
  try {
    for (let tries = 0; tries < 150 && !(await send("/albums").catch(() => false)); tries++) await setTimeout(200);
    const created = await send("/albums", { method: "POST", body: new URLSearchParams({ title: "Blue" }) });
    assert.deepEqual(await (await send(created.headers.get("location"))).json(), { id: 1, title: "Blue" });
    assert.equal((await send("/albums/2")).status, 404);
  } finally {
    server.kill();
  }
  console.log(`ok: ${title}`);
}

const steps = blocksOf("tutorial.md");
for (const { language, code } of steps) {
  if (language === "ts") save(code);
  if (language === "sh") shell(`set -e\n${code.replace(/\S+\.tgz/, JSON.stringify(tarball))}`);
  if (language !== "console") continue;
  for (const [command, output] of code
    .split(/^\$ /m)
    .slice(1)
    .map((session) => session.split(/\n([\s\S]*)/)))
    assert.equal(shell(command), output);
}

const isServer = ({ code }) => code.startsWith("// server.ts");
await checkServer("the tutorial", steps.find(isServer).code);
run(project, ...NPM_INSTALL, "express", "@types/express", "koa", "@types/koa");
for (const { code } of blocksOf("hosts.md").filter(isServer))
  await checkServer(code.slice(3, code.indexOf("\n")), code);
