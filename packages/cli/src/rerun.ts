import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import type { Invocation } from "./command.js";
import { report } from "./output.js";
import { killOnExit, parentStopSignal, STOPPING } from "./processes.js";
import { findRoutesFile, projectRootOf } from "./project.js";
import { CLEAN_UP_MS, GRACE_MS } from "./server.js";
import { watchSources } from "./watch.js";

/** A child that has not reacted to SIGTERM after this long is taken to be stuck in a loop. */
const REACTION_MS = 2000;

/**
 * Runs the same command, without --watch, at each save of a source file other than its `output`.
 * Each run is a new process, because Node cannot unload a module.
 */
export async function rerunOnChange(invocation: Invocation, output?: string): Promise<number> {
  const root = projectRootOf(findRoutesFile(invocation));
  const args = [...process.execArgv, ...process.argv.slice(1).filter((arg) => arg !== "--watch" && arg !== "-w")];
  const stopped = parentStopSignal();
  let child: ChildProcess | undefined;
  let isDraining = false;
  let queue = Promise.resolve();

  async function stop(): Promise<void> {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    const kill = (): unknown => child?.kill("SIGKILL");
    const deadlines = [
      setTimeout(() => isDraining || kill(), REACTION_MS),
      setTimeout(kill, REACTION_MS + GRACE_MS + CLEAN_UP_MS),
    ];
    child.kill("SIGTERM");
    await once(child, "exit");
    for (const deadline of deadlines) clearTimeout(deadline);
  }

  async function restart(): Promise<void> {
    await stop();
    isDraining = false;
    // If this process is killed, the IPC channel closes, and `stopSignal` in the child resolves.
    child = killOnExit(spawn(process.execPath, args, { stdio: ["ignore", "inherit", "inherit", "ipc"] }));
    child.on("message", (message) => {
      if (message === STOPPING) isDraining = true;
    });
    child.once("exit", (code) => code && report("note", "Waiting for a change."));
  }

  const stopWatching = watchSources(root, {
    controllers: invocation.text("controllers"),
    // Touching a file is how people make `--watch` run again.
    skipsUnchanged: false,
    hasFailed: () => Boolean(child?.exitCode),
    ignores: (path) => path === output,
    onSettled() {
      queue = queue.then(restart);
    },
  });
  await restart();
  await stopped;
  stopWatching();
  await queue;
  await stop();
  return 0;
}
