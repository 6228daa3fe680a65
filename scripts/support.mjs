// What the checks that install packages share.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
export const NPM_INSTALL = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"];

/** npm hands its own settings to scripts, which would steer an install elsewhere back to the checkout. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:config_(?:local_)?prefix|package_|lifecycle_)/.test(name)),
);

/** A folder outside the checkout, removed when the process ends. */
export function createScratch(name) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `turnout-${name}-`)));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch (error) {
    throw new Error(`${command} ${args.join(" ")} failed in ${cwd}\n${error.stdout}${error.stderr}`);
  }
}

/** Writes a tarball of the package, as it was last built, into `folder`. */
export function pack(folder) {
  const [{ filename, files }] = JSON.parse(
    run(root, "npm", "pack", "--json", "--ignore-scripts", "--pack-destination", folder),
  );
  return { tarball: join(folder, filename), paths: files.map(({ path }) => path) };
}

export async function freePort() {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}
