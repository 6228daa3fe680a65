import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { ROOT } from "./folder.js";

const BIN = join(ROOT, "bin/turnout.js");
const TSC_5 = join(ROOT, "node_modules/typescript/bin/tsc");
const TSC_7 = join(ROOT, "scripts/typescript7/node_modules/typescript/bin/tsc");
/** TypeScript 7 is several times as fast. Only pnpm installs it, and TYPESCRIPT=5 turns it down. */
const TSC = process.env.TYPESCRIPT !== "5" && existsSync(TSC_7) ? TSC_7 : TSC_5;

export function runNode(cwd, args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 100_000 });
  return { status, stdout, stderr };
}

export const runTurnout = (cwd, ...args) => runNode(cwd, [BIN, ...args]);
export const runTsc = (cwd) => runNode(cwd, [TSC, "-p", "."]);
export const startTurnout = (cwd, ...args) => startNode(cwd, [BIN, ...args]);

/** Starts a process that runs until the test ends. `waitFor` gives the next piece of its output that fits. */
export function startNode(cwd, args, env = {}) {
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, ...env } });
  const exited = once(child, "exit").then(([code]) => code);
  let unread = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      unread += chunk;
    });
  }
  onTestFinished(() => child.kill() && exited);

  function take(pattern) {
    const found = pattern.exec(unread);
    if (!found) throw new Error(`The output has no ${pattern}:\n${unread}`);
    unread = unread.slice(found.index + found[0].length);
    return found;
  }
  const waitFor = (pattern) => vi.waitFor(() => take(pattern), { timeout: 20_000 });
  return { child, exited, waitFor, waitForPort: async () => Number((await waitFor(/http:\/\/127\.0\.0\.1:(\d+)/))[1]) };
}
