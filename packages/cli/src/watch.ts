import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { dirname, join, relative } from "node:path";
import { report } from "./output.js";

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$|^tsconfig.*\.json$/;
const SKIPPED_FOLDER = /^(?:\..*|node_modules|dist|coverage)$/;
/** An editor saves a file in several writes, which should cause one restart. */
const DEBOUNCE_MS = 80;

/**
 * Runs the same command, without --watch, at each change of a source file other than its `output`.
 * Each run is a new process, because Node cannot unload a module.
 */
export async function rerunOnChange(routesFile: string, output?: string): Promise<number> {
  const args = process.argv.slice(1).filter((arg) => arg !== "--watch" && arg !== "-w");
  const root = relative(".", routesFile).startsWith("..") ? dirname(routesFile) : process.cwd();
  let child: ChildProcess | undefined;
  let watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let queue = Promise.resolve();

  async function stop(): Promise<void> {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill("SIGTERM");
    await once(child, "exit");
  }

  async function restart(): Promise<void> {
    await stop();
    const stale = watchers;
    watchers = foldersIn(root).flatMap((folder) => watchFolder(folder, output, changed));
    for (const watcher of stale) watcher.close();
    // If this process is killed, the IPC channel closes, and `stopSignal` in the child resolves.
    child = spawn(process.execPath, [...process.execArgv, ...args], { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    child.once("exit", (code) => code && report("note", "Waiting for a change."));
  }

  function changed(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      queue = queue.then(restart);
    }, DEBOUNCE_MS);
  }

  await restart();
  await stopSignal();
  clearTimeout(timer);
  await queue;
  await stop();
  return 0;
}

/** Resolves on SIGINT or SIGTERM, or when the parent process that runs `--watch` has gone. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "disconnect"]) process.once(event, () => resolve());
  });
}

function watchFolder(folder: string, output: string | undefined, changed: () => void): FSWatcher[] {
  const matters = (name: string): boolean =>
    (SOURCE_FILE.test(name) && join(folder, name) !== output) ||
    (!SKIPPED_FOLDER.test(name) && Boolean(statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory()));
  try {
    return [watch(folder, (_, name) => name && matters(name) && changed()).on("error", changed)];
  } catch (error) {
    report("warning", `Cannot watch ${folder}: ${(error as Error).message}`);
    return [];
  }
}

/** The folders to watch, one by one. Node's recursive watch would go through node_modules too. */
function foldersIn(folder: string): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isDirectory() && !SKIPPED_FOLDER.test(entry.name),
    );
    return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name)))];
  } catch {
    // The folder has just been removed, or may not be read.
    return [];
  }
}
