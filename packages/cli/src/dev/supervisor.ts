import { createServer, type Server } from "node:http";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { TEXT_TYPE } from "#core";
import { isProduction, type Problem, problemReply } from "#tools";
import { report } from "../output.js";
import { GRACE_MS } from "../server.js";
import { WorkerProcess } from "./worker-process.js";

/** How long a new worker waits for the old one to exit and free what it holds, such as a lock on a database file. */
const HANDOVER_MS = 250;
/** After Ctrl-C, how long open requests may run. */
const EXIT_GRACE_MS = 2000;

/**
 * Runs the app in a worker process, and replaces that at each restart, because Node cannot unload a module.
 * Connections wait here while no worker is ready.
 */
export class Supervisor {
  readonly #args: readonly string[];
  readonly #workers = new Set<WorkerProcess>();
  readonly #waiting: Socket[] = [];
  #current: WorkerProcess | undefined;
  /** The next worker, which has loaded Node and turnout by the time of a save. */
  #spare: WorkerProcess | undefined;
  /** Who gets connections: the current worker, or the page for its failure. Unset while they wait. */
  #serve: ((socket: Socket) => void) | undefined;
  #retiring: Promise<unknown> = Promise.resolve();
  #isHeld = false;

  /** `args` is the command line after `turnout dev`. */
  constructor(args: readonly string[]) {
    this.#args = args;
  }

  accept(socket: Socket): void {
    this.#waiting.push(socket.on("error", () => {}));
    // A save that came just before this connection may be reported just after it, in the same turn of the event loop.
    setImmediate(() => this.#flush());
  }

  /** Whether a worker is loading the project. */
  get isStarting(): boolean {
    return this.#current !== undefined && this.#serve === undefined;
  }

  /** Whether the page for a failure stands in for the app. */
  get hasFailed(): boolean {
    return this.#current === undefined && this.#serve !== undefined;
  }

  /** Makes connections wait until `release`, while it is not yet known whether a write needs a restart. */
  hold(): void {
    this.#isHeld = true;
  }

  release(): void {
    this.#isHeld = false;
    this.#flush();
  }

  /** Retires the current worker. Connections wait from here until `start` has an outcome. */
  #retire(): void {
    // A worker that is still loading has no requests to finish.
    const stopped = this.#current?.stop(this.#serve ? GRACE_MS : 0);
    if (stopped) this.#retiring = Promise.race([stopped, sleep(HANDOVER_MS)]);
    this.#current = this.#serve = undefined;
  }

  /** Loads the project in a new worker. Resolves to whether that serves, unless a later call overtakes this one. */
  async start(generated: readonly string[], mayReload = true): Promise<boolean> {
    this.#retire();
    const worker = this.#spare && !this.#spare.hasExited ? this.#spare : this.#spawn();
    this.#current = worker;
    this.#spare = undefined;
    await this.#retiring;
    worker.send({ type: "start", generated, mayReload });

    return new Promise((resolve) => {
      const fail = (problem: Problem | undefined): void => {
        this.#retire();
        const server = createFailureServer(problem);
        this.#open((socket) => server.emit("connection", socket.resume()));
        report("note", "Waiting for a change.");
        resolve(false);
      };
      worker.onMessage((message) => {
        if (this.#current !== worker) return;
        if (message.type === "failed") fail(message.problem);
        else if (message.type === "reload") resolve(this.start(generated, false));
        else if (message.type === "ready") {
          this.#open((socket) => worker.serve(socket));
          resolve(true);
        }
      });
      void worker.exited.then((cause) => {
        if (this.#current !== worker) return;
        const detail = `The app's process has exited with ${cause}.`;
        report("error", detail);
        fail({ status: 500, title: "The app has stopped", detail, hint: "It starts again at the next save." });
      });
    });
  }

  /** Resolves once no worker is left. */
  async stop(): Promise<void> {
    const spare = this.#spare;
    this.#current = this.#serve = undefined;
    await Promise.all(Array.from(this.#workers, (worker) => worker.stop(worker === spare ? 0 : EXIT_GRACE_MS)));
  }

  #spawn(): WorkerProcess {
    const worker = new WorkerProcess(this.#args);
    this.#workers.add(worker);
    void worker.exited.then(() => this.#workers.delete(worker));
    return worker;
  }

  #open(serve: (socket: Socket) => void): void {
    this.#serve = serve;
    this.#flush();
    this.#spare ??= this.#spawn();
  }

  #flush(): void {
    if (this.#serve && !this.#isHeld) for (const socket of this.#waiting.splice(0)) this.#serve(socket);
  }
}

/** Answers every request with why the app is not running. */
function createFailureServer(problem: Problem | undefined): Server {
  return createServer(({ url = "/", headers }, res) => {
    res.shouldKeepAlive = false;
    if (!problem || isProduction())
      return res.writeHead(500, { "content-type": TEXT_TYPE }).end("Internal Server Error");
    const reply = problemReply(problem, { url, headers });
    return res
      .writeHead(problem.status, ["content-type", String(reply.type), ...(reply.headers ?? []).flat().map(String)])
      .end(reply.content);
  });
}
