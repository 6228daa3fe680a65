import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { type FSWatcher, readdirSync, statSync, watch } from "node:fs";
import { join } from "node:path";
import { attempt } from "#core";
import { report } from "./output.js";
import { projectRootOf } from "./project.js";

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
  let child: ChildProcess | undefined;
  let queue = Promise.resolve();

  async function stop(): Promise<void> {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill("SIGTERM");
    await once(child, "exit");
  }

  async function restart(): Promise<void> {
    await stop();
    // If this process is killed, the IPC channel closes, and `stopSignal` in the child resolves.
    child = spawn(process.execPath, [...process.execArgv, ...args], { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    child.once("exit", (code) => code && report("note", "Waiting for a change."));
  }

  const stopWatching = watchSources(projectRootOf(routesFile), {
    ignores: (path) => path === output,
    onSettled() {
      queue = queue.then(restart);
    },
  });
  await restart();
  await stopSignal();
  stopWatching();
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

interface SourceListener {
  ignores(path: string): boolean;
  /** Called at once for each change. */
  onChange?(): void;
  /** Called when the changes have stopped for a moment, with their paths. */
  onSettled(changed: readonly string[]): void;
}

/** Reports source files and folders under `root` that are written, added or removed, until the result is called. */
export function watchSources(root: string, listener: SourceListener): () => void {
  const changed = new Set<string>();
  let watchers = new Map<string, FSWatcher | undefined>();
  let timer: NodeJS.Timeout | undefined;

  function matters(path: string, name: string): boolean {
    if (SOURCE_FILE.test(name)) return !listener.ignores(path);
    // A folder that was moved away or removed can be known only by its watcher.
    return watchers.has(path) || (!SKIPPED_FOLDER.test(name) && attempt(() => statSync(path).isDirectory()) === true);
  }

  function noteChange(path: string): void {
    changed.add(path);
    listener.onChange?.();
    clearTimeout(timer);
    timer = setTimeout(settle, DEBOUNCE_MS);
  }

  function settle(): void {
    const paths = [...changed];
    changed.clear();
    watchFolders(foldersIn(root, SKIPPED_FOLDER));
    listener.onSettled(paths);
  }

  function watchFolder(folder: string): FSWatcher | undefined {
    try {
      const watcher = watch(
        folder,
        (_, name) => name && matters(join(folder, name), name) && noteChange(join(folder, name)),
      );
      return watcher.on("error", () => noteChange(folder));
    } catch (error) {
      return void report("warning", `Cannot watch ${folder}: ${(error as Error).message}`);
    }
  }

  /** All are watched afresh, since a folder may have been replaced by another of the same name. */
  function watchFolders(folders: readonly string[]): void {
    const stale = watchers;
    watchers = new Map(folders.map((folder) => [folder, watchFolder(folder)]));
    for (const watcher of stale.values()) watcher?.close();
  }

  watchFolders(foldersIn(root, SKIPPED_FOLDER));
  return () => {
    clearTimeout(timer);
    watchFolders([]);
  };
}

/** A folder and those inside it. Node's recursive `watch` and `readdir` would go through node_modules too. */
export function foldersIn(folder: string, skipped: RegExp): string[] {
  try {
    const inner = readdirSync(folder, { withFileTypes: true }).filter(
      (entry) => entry.isDirectory() && !skipped.test(entry.name),
    );
    return [folder, ...inner.flatMap(({ name }) => foldersIn(join(folder, name), skipped))];
  } catch {
    // The folder has just been removed, or may not be read.
    return [];
  }
}
