// What a server process still holds once its server has closed.
import { createHook } from "node:async_hooks";
import { hasSubscribers } from "node:diagnostics_channel";
import type { EventEmitter } from "node:events";

const timers = new Set<number>();

/** `process.getActiveResourcesInfo()` leaves out timers that are unreferenced, and those leak just as well. */
export function watchTimers(): void {
  createHook({
    init: (id, type) => void (type === "Timeout" && timers.add(id)),
    destroy: (id) => void timers.delete(id),
  }).enable();
}

export function countTimers(): number {
  return timers.size;
}

export function countSockets(): number {
  return process.getActiveResourcesInfo().filter((name) => name.startsWith("TCP")).length;
}

export function countListeners(...emitters: EventEmitter[]): number {
  const counts = emitters.flatMap((emitter) => emitter.eventNames().map((name) => emitter.listenerCount(name)));
  return counts.reduce((sum, count) => sum + count, Number(hasSubscribers("http.server.response.finish")));
}
