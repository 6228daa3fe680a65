// Follows the README and the guide step by step from the packed tarball, as a new user would, with `turnout dev`
// running. Then serves the guide's app with each server file of docs/reference/hosts.md.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { blocksOf, commandsOf, GUIDE } from "./manual.mjs";
import { createScratch, env, NPM_INSTALL, pack, root, run } from "./support.mjs";

const scratch = createScratch("guide");
const { tarball } = pack(scratch);

/** Loaded into a server file, since those of the manual do not print their port. */
const REPORT_PORT = `data:text/javascript,${encodeURIComponent(`
  import { Server } from "node:net";
  const { listen } = Server.prototype;
  Server.prototype.listen = function (...args) {
    this.once("listening", () => console.log("Listening on http://localhost:" + this.address().port));
    return listen.apply(this, args);
  };
`)}`;
/** Longer than `turnout dev` takes to notice a save. From then on, it holds requests until it has restarted. */
const NOTICE_MS = 1000;

function save(project, file, code) {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), code);
}

/** Starts Node on a port of the system's choice, and waits until the server has reported it. */
async function startServer(project, args, variables = {}) {
  const options = { cwd: project, env: { ...env, ...variables, PORT: "0" }, stdio: ["ignore", "pipe", "pipe"] };
  const child = spawn(process.execPath, args, options);
  const exited = once(child, "exit");
  process.once("exit", () => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    const address = /Listening on http:\/\/([\w.]+:\d+)/.exec(output)?.[1];
    if (address) return { address, stop: () => child.kill() && exited };
    await setTimeout(100);
  }
  throw new Error(`The server reported no port:\n${output}`);
}

/** Uses the finished app: the login, the nested resource and the upload. */
async function checkApp(title, project, args, variables) {
  const { address, stop } = await startServer(project, ["--import", REPORT_PORT, ...args], variables);
  const get = (path, headers) => fetch(`http://${address}${path}`, { headers });
  const post = (path, body, headers) => fetch(`http://${address}${path}`, { method: "POST", body, headers });

  const login = await post("/session", new URLSearchParams({ name: "admin", password: "secret" }));
  const member = { cookie: login.headers.get("set-cookie").split(";")[0] };
  const album = (await post("/albums", new URLSearchParams({ title: "Hejira" }), member)).headers.get("location");
  assert.deepEqual(await (await get(album)).json(), { id: 2, title: "Hejira" });
  assert.equal((await get("/albums/3")).status, 404);

  assert.equal((await post(`${album}/reviews`, new URLSearchParams({ stars: "5" }), member)).status, 201);
  assert.equal((await get(`${album}/reviews`)).status, 401);
  assert.deepEqual(await (await get(`${album}/reviews`, member)).json(), [{ author: "admin", stars: 5 }]);

  const form = new FormData();
  form.set("image", new File([new Uint8Array(2_000_000)], "cover.png", { type: "image/png" }));
  assert.equal((await (await post(`${album}/cover`, form, member)).blob()).size, 2_000_000);
  await stop();
  console.log(`ok: ${title}`);
}

/** Does what `pages` say in a new folder, and gives that folder. */
async function follow(name, pages) {
  const project = join(scratch, name);
  mkdirSync(project);
  const shell = (command) => run(project, "sh", "-c", command);
  let dev;
  let savedAt = 0;

  function local(text) {
    if (!text.includes("127.0.0.1:3000")) return text;
    assert.ok(dev, `No server is running for: ${text}`);
    return text.replaceAll("127.0.0.1:3000", dev.address);
  }

  async function settle() {
    if (!dev) return;
    await setTimeout(Math.max(0, savedAt + NOTICE_MS - Date.now()));
    await (await fetch(`http://${dev.address}/`)).arrayBuffer();
  }

  async function type(line) {
    const server = /^NODE_ENV=production node (\S+)$/.exec(line)?.[1];
    if (server) await checkApp(line, project, [server], { NODE_ENV: "production" });
    else if (line === "npx turnout dev") dev = await startServer(project, ["node_modules/.bin/turnout", "dev"]);
    else shell(line.replace(/\S+\.tgz/, JSON.stringify(tarball)));
  }

  for (const page of pages) {
    for (const { language, code, file } of blocksOf(root, page)) {
      if (file) {
        save(project, file, local(code));
        savedAt = Date.now();
      }
      // `npm start` and `npm test` are for a clone.
      if (language === "sh" && !code.includes("npm start")) {
        await settle();
        for (const line of code.trim().split("\n")) await type(line.replace(/ +#.*/, ""));
      }
      if (language !== "console") continue;
      for (const { command, output } of commandsOf(code)) {
        await settle();
        assert.equal(shell(local(command)).trimEnd(), output.trimEnd(), `${page}: ${command}`);
      }
    }
    await settle();
    // The types are those that `turnout dev` has kept current.
    if (GUIDE.includes(page)) shell("npx tsc");
    console.log(`ok: ${page}`);
  }
  await dev?.stop();
  return project;
}

await follow("readme", ["README.md"]);
const project = await follow("albums", GUIDE);
await checkApp("npx tsx server.ts", project, ["--import", "tsx", "server.ts"]);
await checkApp("npx turnout serve", project, ["node_modules/.bin/turnout", "serve"]);

run(project, ...NPM_INSTALL, "express", "@types/express", "koa", "@types/koa");
const servers = blocksOf(root, "docs/reference/hosts.md").filter(({ code }) => code.startsWith("// server.ts"));
assert.notEqual(servers.length, 0);
for (const [index, { code }] of servers.entries()) save(project, `server-${index}.ts`, code.replace("3000", "0"));
run(project, "npx", "tsc");
for (const [index, { code }] of servers.entries())
  await checkApp(code.slice(3, code.indexOf("\n")), project, ["--import", "tsx", `server-${index}.ts`]);
