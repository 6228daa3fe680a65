// Installs turnout outside the checkout in each way that a user can, and uses it there.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { deadLinksOf, pagesIn } from "./manual.mjs";
import { createScratch, manifest, NPM_INSTALL, pack, root, run } from "./support.mjs";

const scratch = createScratch("package");
const { devDependencies, version } = manifest;

const FRAMEWORKS = {
  fastify: ["fastify"],
  express: ["express", "@types/express"],
  koa: ["koa", "@types/koa"],
  node: [],
  fetch: [],
  websocket: ["ws", "@types/ws"],
};
const BANNER = 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);';
const ALL_HOSTS = Object.keys(FRAMEWORKS);

const tool = (name) => join(root, "node_modules/.bin", name);

function checkTarball({ tarball, paths }) {
  const strays = paths.filter(
    (path) =>
      !/^(?:bin\/|packages\/(?!bench)\w+\/(?:dist\/.*\.(?:js|d\.ts|map)|src\/.*\.ts)$|docs\/(?!internals\/)|[\w.]+$)/.test(
        path,
      ),
  );
  assert.deepEqual(strays, [], "The tarball holds files that users do not need.");
  run(root, tool("publint"), "run", tarball, "--strict");
  run(root, tool("attw"), tarball, "--profile", "esm-only");
  console.log("ok: publint and @arethetypeswrong/cli");
}

function checkLinks({ tarball }) {
  run(scratch, "tar", "-xzf", tarball);
  const unpacked = join(scratch, "package");
  const dead = pagesIn(unpacked).flatMap((page) => deadLinksOf(unpacked, page));
  assert.deepEqual(dead, [], "The tarball's pages link to what it does not hold.");
  console.log("ok: the manual's links");
}

/** A repository of the working tree as it is now, so that uncommitted changes are checked too. */
function snapshotRepository() {
  const folder = join(scratch, "repository");
  for (const file of run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file === "" || !existsSync(join(root, file))) continue;
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    copyFileSync(join(root, file), join(folder, file));
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(
    folder,
    "git",
    "-c",
    "user.name=check",
    "-c",
    "user.email=check@example.com",
    "commit",
    "--quiet",
    "--message",
    "Snapshot",
  );
  return `git+${pathToFileURL(folder)}#${run(folder, "git", "rev-parse", "HEAD").trim()}`;
}

/** Libraries are checked too, to catch a declaration that names a missing framework. Others' own faults pass. */
function compile(tsc, cwd, ...args) {
  const flags = ["--strict", "--target", "es2022", "--types", "node", "turnout-env.d.ts"];
  const { error, status, stdout, stderr } = spawnSync(tsc, [...flags, ...args], { cwd, encoding: "utf8" });
  assert.ifError(error);
  assert.ok(status === 0 || stdout.includes("error TS"), `${tsc} did not run: ${stdout}${stderr}`);
  const isOurs = (line) => !line.startsWith("node_modules/") || line.includes("/turnout/packages/");
  assert.deepEqual(
    stdout.split("\n").filter((line) => line.includes("error TS") && isOurs(line)),
    [],
  );
}

function checkBundle(project, host) {
  const outfile = join(scratch, `${host}.mjs`);
  const js = FRAMEWORKS[host].length > 0 ? BANNER : "";
  const options = { bundle: true, minify: true, platform: "node", format: "esm", banner: { js } };
  assert.deepEqual(buildSync({ ...options, entryPoints: [join(project, `${host}.ts`)], outfile }).warnings, []);
  run(scratch, process.execPath, outfile);
}

function checkInstall(title, install, hosts, { compilers = [] } = {}) {
  const project = mkdtempSync(join(scratch, "project-"));
  const sources = ["routes.ts", "serve.ts", ...hosts.map((host) => `${host}.ts`)];
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  mkdirSync(join(project, "controllers"));
  for (const file of [...sources, "require.cts", "load.mjs", "frames.mjs", "controllers/songs.ts"])
    copyFileSync(join(root, "scripts/package-check", file), join(project, file));
  const others = ["@types/node", ...hosts.flatMap((host) => FRAMEWORKS[host])].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  run(project, ...install, ...others);

  const turnout = join(project, "node_modules/.bin/turnout");
  assert.equal(run(project, turnout, "--version").trim(), version);
  assert.match(run(project, turnout, "routes"), /song GET +\/songs\/\*category\/:title/);
  run(project, turnout, "types");
  run(project, process.execPath, "load.mjs");
  run(project, process.execPath, "--enable-source-maps", "frames.mjs");

  for (const tsc of compilers) {
    compile(tsc, project, ...sources, "--module", "preserve", "--moduleResolution", "bundler", "--noEmit");
    if (tsc !== tool("tsc")) compile(tsc, project, ...sources, "require.cts", "--module", "nodenext", "--noEmit");
  }
  compile(tool("tsc"), project, ...sources, "require.cts", "--module", "nodenext", "--outDir", "out");
  for (const file of ["require.cjs", ...hosts.map((host) => `${host}.js`)])
    run(project, process.execPath, join("out", file));
  // Here, unlike in the checkout, a framework that the adapter names may be missing.
  if (hosts.length === 1) checkBundle(project, hosts[0]);
  console.log(`ok: ${title}`);
}

const packed = pack(scratch);
checkTarball(packed);
checkLinks(packed);

const { tarball } = packed;
const repository = snapshotRepository();
const pnpm = ["npx", "--yes", "pnpm@10", "add"];
const compilers = [tool("tsc"), join(root, "scripts/typescript7/node_modules/.bin/tsc")];
checkInstall("npm, from the tarball, also with TypeScript 7", [...NPM_INSTALL, tarball], ALL_HOSTS, { compilers });
checkInstall("pnpm, from the tarball", [...pnpm, tarball], ALL_HOSTS);
checkInstall("npm, from git", [...NPM_INSTALL, repository], ALL_HOSTS);
checkInstall("pnpm, from git", [...pnpm, `--allow-build=turnout@${repository}`, repository], ALL_HOSTS);
for (const host of ALL_HOSTS) checkInstall(`a project with only ${host}`, [...NPM_INSTALL, tarball], [host]);
