// Watches a project's source files, for `turnout dev` and for `--watch`.
import { createHash } from "node:crypto";
import { type Dirent, type FSWatcher, lstatSync, readdirSync, readFileSync, watch } from "node:fs";
import { basename, join, relative, resolve, sep } from "node:path";
import { attempt } from "#core";
import { report } from "./output.js";

const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$|^tsconfig.*\.json$/;
const NEVER_WATCHED = /^(?:\.git|node_modules)$/;
const OUTPUT_FOLDER = /^(?:\..*|dist|coverage)$/;
/** An editor saves a file in several writes, which should cause one restart. */
const DEBOUNCE_MS = 80;

interface WatchOptions {
  /** The folder after `--controllers`. */
  readonly controllers: string | undefined;
  /** Whether to leave out a write that keeps a file's content as it was. */
  readonly skipsUnchanged: boolean;
  /**
   * While the app is down, every save counts, that of a JSON file too, since it may be the cure. At other times a JSON
   * file may be data that the app itself writes.
   */
  hasFailed(): boolean;
  ignores(path: string): boolean;
  /** Called at once for each write, before it is known whether the content changes. */
  onWrite?(): void;
  /** Called when the writes have stopped for a moment, with the files that changed. There may be none. */
  onSettled(changed: readonly string[]): void;
}

/** Reports source files under `root` that are written, added or removed, until the result is called. */
export function watchSources(root: string, options: WatchOptions): () => void {
  const watchers = new Map<string, FSWatcher | undefined>();
  /** The content of each source file, as of the last `onSettled`. */
  const digests = new Map<string, string>();
  const written = new Set<string>();
  /** Those of `written` that count as changed whatever their content. */
  const forced = new Set<string>();
  const controllers = options.controllers === undefined ? undefined : resolve(options.controllers);
  let timer: NodeJS.Timeout | undefined;

  function isSkipped(folder: string): boolean {
    if (NEVER_WATCHED.test(basename(folder))) return true;
    // Among the controllers, `coverage` or `dist` is a namespace like any other.
    if (relative(root, folder).split(sep).includes("controllers")) return false;
    if (controllers && (isWithin(controllers, folder) || isWithin(folder, controllers))) return false;
    return OUTPUT_FOLDER.test(basename(folder));
  }

  function onEvent(path: string): void {
    // A folder that was moved away or removed can be known only by its watcher.
    if (watchers.has(path) || (attempt(() => lstatSync(path).isDirectory()) && !isSkipped(path))) rewatch(path);
    else if (SOURCE_FILE.test(basename(path)) || (path.endsWith(".json") && options.hasFailed())) noteWrite(path);
  }

  /** A folder matters only for the sources that it held or now holds. It may have replaced another of its name. */
  function rewatch(folder: string): void {
    unwatch(folder);
    const held = [...digests.keys()].filter((file) => isWithin(folder, file));
    for (const file of [...held, ...watchTree(folder)]) noteWrite(file);
  }

  function noteWrite(file: string): void {
    if (options.ignores(file)) return;
    written.add(file);
    if (!options.skipsUnchanged || options.hasFailed()) forced.add(file);
    options.onWrite?.();
    clearTimeout(timer);
    timer = setTimeout(settle, DEBOUNCE_MS);
  }

  function settle(): void {
    const changed = [...written].filter((file) => updateDigest(file) || forced.has(file));
    written.clear();
    forced.clear();
    options.onSettled(changed);
  }

  /** Gives whether the file's content differs from the last time. */
  function updateDigest(file: string): boolean {
    const before = digests.get(file);
    const now = attempt(() => createHash("sha256").update(readFileSync(file)).digest("base64"));
    if (now === undefined) digests.delete(file);
    else digests.set(file, now);
    return now !== before;
  }

  /** Watches a folder and those inside it, and gives their sources. Node's recursive `watch` would enter node_modules. */
  function watchTree(folder: string): string[] {
    // The watcher comes before the listing, so that no file can slip in between them.
    watchFolder(folder);
    const entries: Dirent[] = attempt(() => readdirSync(folder, { withFileTypes: true })) ?? [];
    return entries.flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return isSkipped(path) ? [] : watchTree(path);
      return SOURCE_FILE.test(entry.name) ? [path] : [];
    });
  }

  function watchFolder(folder: string): void {
    try {
      const watcher = watch(folder, (_, name) => name && onEvent(join(folder, name)));
      watcher.on("error", () => rewatch(folder));
      watchers.set(folder, watcher);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === "ENOENT") return;
      watchers.set(folder, undefined);
      report("warning", `Cannot watch ${folder}: ${message}`);
    }
  }

  function unwatch(tree: string): void {
    for (const [folder, watcher] of watchers) {
      if (!isWithin(tree, folder)) continue;
      watcher?.close();
      watchers.delete(folder);
    }
  }

  for (const file of watchTree(root)) updateDigest(file);
  return () => {
    clearTimeout(timer);
    unwatch(root);
  };
}

function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}
