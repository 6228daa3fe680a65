import { connect } from "node:net";

const CONNECTIONS = 16;

/** A request as it goes over the wire, with the status and the body that must come back. */
export interface Trip {
  readonly request: string;
  readonly status: number;
  readonly body: string;
}

/**
 * Sends `trips` in a loop to a loopback port for `duration` ms, `pipeline` at a time on each connection.
 * Gives how many it sent.
 */
export async function sendLoad(port: number, trips: readonly Trip[], duration: number, pipeline = 1): Promise<number> {
  const started = performance.now();
  let sent = 0;

  function drive(): Promise<void> {
    return new Promise((resolve, reject) => {
      const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
      let awaited: Trip[] = [];
      let received = "";

      function sendBatch(): void {
        awaited = Array.from({ length: pipeline }, () => trips[sent++ % trips.length] as Trip);
        socket.write(awaited.map(({ request }) => request).join(""), "latin1");
      }

      socket
        .on("connect", sendBatch)
        .on("error", reject)
        .on("close", () => resolve());
      socket.on("data", (chunk: string) => {
        received += chunk;
        for (let next = awaited[0]; next; next = awaited[0]) {
          const start = received.indexOf("\r\n\r\n") + 4;
          if (start < 4 || received.length < start + next.body.length) return;
          if (!received.startsWith(`HTTP/1.1 ${next.status}`) || !received.startsWith(next.body, start)) {
            socket.destroy(new Error(`Wrong answer to ${next.request}${received.slice(0, 400)}`));
            return;
          }
          received = received.slice(start + next.body.length);
          awaited.shift();
        }
        if (performance.now() - started < duration) sendBatch();
        else socket.destroy();
      });
      socket.setTimeout(10_000, () => socket.destroy(new Error("The server did not answer.")));
    });
  }

  await Promise.all(Array.from({ length: CONNECTIONS }, drive));
  return sent;
}
