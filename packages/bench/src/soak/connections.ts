// Faults of a whole connection, which an HTTP client would not make by itself.
import { once, setMaxListeners } from "node:events";
import { connect as connectHttp2 } from "node:http2";
import { connect } from "node:net";
import { setTimeout } from "node:timers/promises";

const PATHS = ["/events", "/endless", "/generated"];
const STREAM_COUNTS = [1, 1, 5, 50];
const ignore = (): void => {};

/** Opens streams on one connection, pipelined or multiplexed, and then resets or closes it. `n` picks the variant. */
export async function dropConnection(port: number, http2: boolean, n: number): Promise<void> {
  const socket = connect(port, "127.0.0.1").on("error", ignore);
  await once(socket, "connect");
  const paths = Array<string>(STREAM_COUNTS[(n >> 1) % STREAM_COUNTS.length] as number).fill(
    PATHS[n % PATHS.length] as string,
  );
  const signal = AbortSignal.timeout(10_000);
  setMaxListeners(paths.length, signal);
  if (http2) {
    const session = connectHttp2(`http://127.0.0.1:${port}`, { createConnection: () => socket }).on("error", ignore);
    const streams = paths.map((path) => session.request({ ":path": path }).on("error", ignore));
    await Promise.any(streams.map((stream) => once(stream, "response", { signal })));
  } else {
    socket.write(paths.map((path) => `GET ${path} HTTP/1.1\r\nHost: soak\r\n\r\n`).join(""));
    await once(socket, "data", { signal });
  }
  await setTimeout(n % 5);
  if (n % 2 === 0) socket.resetAndDestroy();
  else socket.destroy();
}
