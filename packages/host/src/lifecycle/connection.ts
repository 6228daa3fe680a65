import { errorMonitor } from "node:events";
import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";

const listenersBySocket = new WeakMap<Socket, Set<() => void>>();

/**
 * Calls `listener` when a connection closes or fails. Gives the way to cancel that. Hundreds of pipelined requests
 * may share the socket, so they also share its event listeners.
 */
export function onDisconnect(socket: Socket, listener: () => void): () => void {
  const listeners = listenersBySocket.get(socket) ?? watch(socket);
  if (socket.destroyed) listener();
  else listeners.add(listener);
  return () => void listeners.delete(listener);
}

function watch(socket: Socket): Set<() => void> {
  const listeners = new Set<() => void>();
  const notify = (): void => {
    for (const listener of listeners) if (listeners.delete(listener)) listener();
  };
  // On a reset, Koa destroys the body's stream before the socket closes. One from `Readable.fromWeb` then still ends
  // the response, which would look whole. The monitor runs ahead of Koa's listener.
  socket.on(errorMonitor as never, notify).on("close", notify);
  listenersBySocket.set(socket, listeners);
  return listeners;
}

/** The response that is being written to a socket. */
export function responseOn(socket: Socket): ServerResponse | undefined {
  return (socket as { _httpMessage?: ServerResponse | null })._httpMessage ?? undefined;
}
