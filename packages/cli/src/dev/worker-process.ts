import { type ChildProcess, fork } from "node:child_process";
import type { Socket } from "node:net";
import { killOnExit } from "../processes.js";
import type { FromWorker, ToWorker } from "./messages.js";

/** The supervisor's handle on one process that runs worker.ts. */
export class WorkerProcess {
  /** Resolves once the process has gone, to its exit code or signal. */
  readonly exited: Promise<string>;
  hasExited = false;
  readonly #child: ChildProcess;

  constructor(args: readonly string[]) {
    this.#child = fork(new URL("worker.js", import.meta.url), args, { stdio: ["ignore", "inherit", "inherit", "ipc"] });
    killOnExit(this.#child);
    this.exited = new Promise((resolve) => {
      const end = (cause: string): void => {
        this.hasExited = true;
        resolve(cause);
      };
      // Unlike "exit", "close" comes after the last message.
      this.#child.on("close", (code, signal) => end(signal ?? `code ${code}`));
      this.#child.on("error", (error) => this.#child.pid === undefined && end(error.message));
    });
  }

  onMessage(listener: (message: FromWorker) => void): void {
    this.#child.on("message", listener);
  }

  send(message: ToWorker): void {
    // A failure means that the process is going, which `exited` tells.
    this.#child.send(message, () => {});
  }

  serve(socket: Socket): void {
    this.#child.send({ type: "connection" } satisfies ToWorker, socket, (error) => error && socket.destroy());
  }

  /** Lets the process finish its requests for `graceMs`, and then kills it, as one that is stuck in a loop needs. */
  async stop(graceMs: number): Promise<void> {
    this.send({ type: "stop" });
    const deadline = setTimeout(() => this.#child.kill("SIGKILL"), graceMs);
    await this.exited;
    clearTimeout(deadline);
  }
}
