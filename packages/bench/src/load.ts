import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { type ConnectionOptions, connect as connectTls } from "node:tls";
import { TLS_CLIENT } from "../../../test/support/tls.js";

export const CONNECTIONS = 16;
const PATIENCE_MS = 10_000;

/** A request as it goes over the wire, with the status and the body that must come back. */
export interface Trip {
  readonly request: string;
  readonly status: number;
  readonly body: string;
}

/** Open connections to one server. They must be used within its keep-alive time. */
export interface Load {
  /** Sends `trips` in a loop for `duration` ms, `pipeline` at a time on each connection. Gives how many it sent. */
  send(trips: readonly Trip[], duration: number, pipeline?: number): Promise<number>;
  close(): void;
}

export async function openLoad(port: number, connections = CONNECTIONS, isTls = false): Promise<Load> {
  const address = { port, host: "127.0.0.1" };
  const sockets = Array.from({ length: connections }, () =>
    (isTls ? connectTls({ ...address, ...(TLS_CLIENT as ConnectionOptions) }) : connect(address))
      .setNoDelay()
      .setEncoding("latin1"),
  );
  await Promise.all(sockets.map((socket) => once(socket, isTls ? "secureConnect" : "connect")));
  return {
    async send(trips, duration, pipeline = 1) {
      const end = performance.now() + duration;
      let sent = 0;
      const nextBatch = (): Trip[] =>
        performance.now() < end ? Array.from({ length: pipeline }, () => trips[sent++ % trips.length] as Trip) : [];
      const timer = setTimeout(
        () => sockets[0]?.destroy(new Error("The server did not answer.")),
        duration + PATIENCE_MS,
      );
      await Promise.all(sockets.map((socket) => drive(socket, nextBatch))).finally(() => clearTimeout(timer));
      return sent;
    },
    close() {
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** Sends batches until there is an empty one, and checks every answer. */
function drive(socket: Socket, nextBatch: () => Trip[]): Promise<void> {
  return new Promise((resolve, reject) => {
    let awaited: Trip[] = [];
    let received = "";
    const onClose = (): void => reject(new Error("The server closed a connection."));

    function sendBatch(): void {
      awaited = nextBatch();
      if (awaited.length > 0) return void socket.write(awaited.map(({ request }) => request).join(""), "latin1");
      socket.off("data", onData).off("error", reject).off("close", onClose);
      resolve();
    }

    function onData(chunk: string): void {
      received += chunk;
      for (let next = awaited[0]; next; next = awaited[0]) {
        const start = received.indexOf("\r\n\r\n") + 4;
        if (start < 4 || received.length < start + next.body.length) return;
        if (!received.startsWith(`HTTP/1.1 ${next.status}`) || !received.startsWith(next.body, start))
          return void socket.destroy(new Error(`Wrong answer to ${next.request}${received.slice(0, 400)}`));
        received = received.slice(start + next.body.length);
        awaited.shift();
      }
      sendBatch();
    }

    if (socket.destroyed) onClose();
    socket.on("data", onData).on("error", reject).on("close", onClose);
    sendBatch();
  });
}
