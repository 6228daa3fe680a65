import type { Socket } from "node:net";
import type { WebSocket } from "ws";

/** Pings until `connection` closes, so that a proxy does not cut an idle socket. An `interval` of 0 sends none. */
export function startPings(socket: WebSocket, connection: Socket, interval: number): void {
  if (interval === 0 || connection.destroyed) return;
  const timer = setInterval(() => {
    // Pings do not pile up for a client that has stopped reading.
    if (socket.readyState === socket.OPEN && socket.bufferedAmount === 0) socket.ping();
  }, interval).unref();
  connection.once("close", () => clearInterval(timer));
}
