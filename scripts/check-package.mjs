// Installs turnout outside the checkout in each way that a user can, and uses it there.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), "turnout-package-")));
const { devDependencies, version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const FRAMEWORKS = {
  fastify: ["fastify"],
  express: ["express", "@types/express"],
  koa: ["koa", "@types/koa"],
  node: [],
};
const ALL_HOSTS = Object.keys(FRAMEWORKS);

function run(cwd, command, ...args) {
  // npm hands its own settings to scripts, which would steer the installs here back to the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package_|lifecycle_)/.test(name)),
  );
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${error.stdout}${error.stderr}`);
  }
}

const tool = (name) => join(root, "node_modules/.bin", name);

function pack() {
  const [{ filename, files }] = JSON.parse(run(root, "npm", "pack", "--json", "--pack-destination", scratch));
  const strays = files
    .map(({ path }) => path)
    .filter((path) => !/^(?:bin\/|packages\/(?!bench)\w+\/dist\/.*\.(?:js|d\.ts)$|docs\/|[\w.]+$)/.test(path));
  assert.deepEqual(strays, [], "The tarball holds files that users do not need.");
  return join(scratch, filename);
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
function compile(cwd, ...args) {
  const flags = ["--strict", "--target", "es2022", "--types", "node", "turnout-env.d.ts"];
  const { error, stdout } = spawnSync(tool("tsc"), [...flags, ...args], { cwd, encoding: "utf8" });
  assert.ifError(error);
  const isOurs = (line) => !line.startsWith("node_modules/") || line.includes("/turnout/packages/");
  assert.deepEqual(
    stdout.split("\n").filter((line) => line.includes("error TS") && isOurs(line)),
    [],
  );
}

function checkInstall(title, install, hosts) {
  const project = mkdtempSync(join(scratch, "project-"));
  const sources = ["routes.ts", "serve.ts", ...hosts.map((host) => `${host}.ts`)];
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  for (const file of [...sources, "require.cts"])
    copyFileSync(join(root, "scripts/package-check", file), join(project, file));
  const others = ["@types/node", ...hosts.flatMap((host) => FRAMEWORKS[host])].map(
    (name) => `${name}@${devDependencies[name]}`,
  );
  run(project, ...install, ...others);

  const turnout = join(project, "node_modules/.bin/turnout");
  assert.equal(run(project, turnout, "--version").trim(), version);
  assert.match(run(project, turnout, "routes"), /song GET +\/songs\/\*category\/:title/);
  run(project, turnout, "types");

  compile(project, ...sources, "--module", "preserve", "--moduleResolution", "bundler", "--noEmit");
  compile(project, ...sources, "require.cts", "--module", "nodenext", "--outDir", "out");
  for (const file of ["require.cjs", ...hosts.map((host) => `${host}.js`)])
    run(project, process.execPath, join("out", file));
  console.log(`ok: ${title}`);
}

try {
  const tarball = pack();
  run(root, tool("publint"), "run", tarball, "--strict");
  run(root, tool("attw"), tarball, "--profile", "esm-only");
  console.log("ok: publint and @arethetypeswrong/cli");

  const repository = snapshotRepository();
  const npm = ["npm", "install", "--no-audit", "--no-fund"];
  const pnpm = ["npx", "--yes", "pnpm@10", "add"];
  checkInstall("npm, from the tarball", [...npm, tarball], ALL_HOSTS);
  checkInstall("pnpm, from the tarball", [...pnpm, tarball], ALL_HOSTS);
  checkInstall("npm, from git", [...npm, repository], ALL_HOSTS);
  checkInstall("pnpm, from git", [...pnpm, `--allow-build=turnout@${repository}`, repository], ALL_HOSTS);
  for (const host of ALL_HOSTS) checkInstall(`a project with only ${host}`, [...npm, tarball], [host]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
