// What the supervisor of `turnout dev` and its workers send each other.
import type { Problem } from "#tools";

export type ToWorker =
  /** Load the project. `generated` lists the files that turnout's commands wrote. */
  | { readonly type: "start"; readonly generated: readonly string[]; readonly mayReload: boolean }
  /** Serve the socket that comes with this message. */
  | { readonly type: "connection" }
  /** Finish the open requests, and exit. */
  | { readonly type: "stop" };

export type FromWorker =
  | { readonly type: "ready" }
  /** The routes have imported a generated file that was out of date, so they must be loaded again. */
  | { readonly type: "reload" }
  /** The worker is about to exit. In production it keeps the problem to itself. */
  | { readonly type: "failed"; readonly problem: Problem | undefined };
