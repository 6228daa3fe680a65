import type { ServerResponse } from "node:http";
import { finished, type Readable } from "node:stream";

function isOver(res: ServerResponse): boolean {
  return res.writableFinished || res.destroyed || res.closed;
}

/** Calls `listener` once the response has been sent or the client has left. Gives the way to cancel that. */
export function whenOver(res: ServerResponse, listener: () => void): () => void {
  const cancel = (): void => void res.off("finish", fire).off("close", fire);
  const fire = (): void => {
    cancel();
    listener();
  };
  if (isOver(res)) listener();
  else res.on("finish", fire).on("close", fire);
  return cancel;
}

/**
 * Ties a stream's life to a response's, and waits for its first chunk. A failure before that rejects, while
 * a proper error can still be sent. A later one cuts the connection, so that the client sees it. Resolves to
 * false where the client has left.
 */
export function startStream(stream: Readable, res: ServerResponse, report: (error: Error) => void): Promise<boolean> {
  return new Promise((resolve, reject) => {
    let started = false;
    const start = (): void => {
      started = true;
      stream.off("readable", start);
      // Node notices the removed listener a tick later, and would pause a pipe that began before.
      setImmediate(() => resolve(!isOver(res)));
    };
    finished(stream, { writable: false }, (error) => {
      if (isOver(res)) return;
      if (!error) return started || start();
      if (!started) return reject(error);
      report(error);
      res.destroy();
    });
    stream.on("readable", start);
    whenOver(res, () => {
      stream.destroy();
      resolve(false);
    });
  });
}

export function discard(stream: Readable): void {
  stream.on("error", () => {}).destroy();
}
