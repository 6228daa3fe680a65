import { guard, guardListeners } from "../support/guard.js";
import { errorReporter, type LogOwner } from "../support/safe-log.js";

/** How a response ended: whole, or broken off because the client left or the connection was cut. */
export type Outcome = "sent" | "aborted";

/**
 * The life cycle of one request, on which `c.signal`, response streams and clean-ups all depend. Each host watches
 * its own objects, and calls `end` when the response is over.
 */
export class Lifecycle {
  readonly #owner: LogOwner;
  #isOver = false;
  #isAborted = false;
  #controller: AbortController | undefined;
  #listeners: (() => void)[] = [];

  constructor(owner: LogOwner) {
    this.#owner = owner;
  }

  /** Whether the response has been sent or broken off. */
  get isOver(): boolean {
    return this.#isOver;
  }

  /** What handlers get as `c.signal`. */
  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      guardListeners(this.#controller.signal, errorReporter(this.#owner, "An abort listener failed"));
      if (this.#isAborted) this.#controller.abort();
    }
    return this.#controller.signal;
  }

  /** Calls `listener` when the response is over, or at once if it is. Gives the way to cancel that. */
  onOver(listener: () => void): () => void {
    if (this.isOver) this.#call(listener);
    else this.#listeners.push(listener);
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== listener);
    };
  }

  /** Tells the handler to stop its work. The response may go on, as when the host answers a timeout. */
  abort(): void {
    this.#isAborted = true;
    this.#controller?.abort();
  }

  /** Only the first call counts. */
  end(outcome: Outcome): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (outcome === "aborted") this.abort();
    for (const listener of this.#listeners.splice(0)) this.#call(listener);
  }

  #call(listener: () => void): void {
    guard(listener, errorReporter(this.#owner, "Cleaning up after the response failed"));
  }
}
