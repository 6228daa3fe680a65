// How the command's processes are told to stop, and how a parent makes sure that its children do.
import type { ChildProcess } from "node:child_process";

/** What a server sends its `--watch` parent on a stop signal, to show that it is not stuck in a loop. */
export const STOPPING = "turnout:stopping";

const children = new Set<ChildProcess>();

/** For a server: resolves on SIGINT or SIGTERM, or when its `--watch` parent has gone. A repeated signal kills it. */
export function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "disconnect"]) process.once(event, () => resolve());
  });
}

/**
 * For a process with children. No hang-up or repeated signal may kill it, since it alone can end a child that is stuck
 * in a loop. Under `npm run`, even one Ctrl-C may arrive twice.
 */
export function parentStopSignal(): Promise<void> {
  return new Promise((resolve) => {
    for (const event of ["SIGINT", "SIGTERM", "SIGHUP", "disconnect"]) process.on(event, () => resolve());
  });
}

/** Kills `child` if this process exits without waiting for it, as after a write to a closed terminal. */
export function killOnExit(child: ChildProcess): ChildProcess {
  if (!process.listeners("exit").includes(killChildren)) process.on("exit", killChildren);
  children.add(child);
  return child.once("exit", () => children.delete(child));
}

function killChildren(): void {
  for (const child of children) child.kill("SIGKILL");
}
