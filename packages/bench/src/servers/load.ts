import { connect } from "node:net";
import { type Probe, seededRandom, shuffled } from "../tables.js";

const CONNECTIONS = 16;
/** Requests in flight on each connection. With fewer, the client's system calls set the pace and hide the server. */
const PIPELINE = 10;

/** Requests per second against a loopback port. Every response must be a 200 with the right body. */
export async function measureLoad(port: number, probes: readonly Probe[], duration: number): Promise<number> {
  const exchanges = shuffled(probes, seededRandom(3)).map(({ method, url, index, params }) => ({
    request: `${method} ${url} HTTP/1.1\r\nHost: localhost\r\n\r\n`,
    body: JSON.stringify({ index, params }),
  }));
  const started = performance.now();
  let sent = 0;

  function drive(): Promise<void> {
    return new Promise((resolve, reject) => {
      const socket = connect({ port, host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
      let awaited: typeof exchanges = [];
      let received = "";

      function sendBatch(): void {
        awaited = Array.from(
          { length: PIPELINE },
          () => exchanges[sent++ % exchanges.length] as (typeof exchanges)[number],
        );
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
          if (!received.startsWith("HTTP/1.1 200") || !received.startsWith(next.body, start)) {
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
  return (sent * 1000) / (performance.now() - started);
}
