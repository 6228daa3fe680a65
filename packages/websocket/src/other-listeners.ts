// Node gives an upgrade to every listener, and none can say that it has taken it. So turnout decides who is asked.
import type { Server } from "node:http";
import type { Socket } from "node:net";
import {
  DescribedRequest,
  guard,
  isWebSocketRoute,
  type RouteTable,
  rootMountPoint,
  search,
  socketTables,
} from "#core";
import { pathAndQuery, responseOn, type Shutdown, splitAfter } from "#host";
import { serverReporter } from "./report.js";
import type { UpgradeEvent } from "./upgrade.js";

export type UpgradeListener = (this: Server, req: UpgradeEvent["req"], socket: Socket, head: Buffer) => unknown;

/** How long other listeners have to answer, once they have returned and their promises have settled. */
const WAIT_MS = 2000;
/** The same where one has put a listener on the socket, as ws does before it asks `verifyClient`. */
const LONG_WAIT_MS = 30_000;
const MAX_PREFIX_SEGMENTS = 12;

/** Whether a served WebSocket route fits the path. Only the host knows its prefix, so any prefix counts. */
export function mayBeWebSocketRoute(url: string | undefined): boolean {
  const whole = pathAndQuery(url ?? "")?.split("?", 1)[0];
  if (whole === undefined) return false;
  const deepest = Math.min(whole.split("/").filter(Boolean).length, MAX_PREFIX_SEGMENTS);
  const paths = Array.from({ length: deepest + 1 }, (_, segments) => splitAfter(whole, segments).url);
  for (const reference of socketTables) {
    const table = reference.deref();
    if (!table) socketTables.delete(reference);
    else if (paths.some((path) => hasWebSocketAt(table, path))) return true;
  }
  return false;
}

/** Skips the constraints. They are user code, and must run only once, when the request goes through the host. */
function hasWebSocketAt(table: RouteTable, path: string): boolean {
  const incoming = new DescribedRequest("GET", path);
  try {
    const found = search<true>(rootMountPoint(table, incoming), {
      incoming,
      method: "GET",
      adapt: () => [],
      take: ({ route }) => isWebSocketRoute(route) || undefined,
    });
    return found === true;
  } catch {
    // A param that cannot be decoded.
    return false;
  }
}

/** Calls `listeners`, and then `done` with whether one of them took the socket. */
export function offerTo(
  listeners: readonly UpgradeListener[],
  server: Server,
  { req, socket, head }: UpgradeEvent,
  shutdown: Shutdown,
  done: (isTaken: boolean) => void,
): void {
  const { bytesWritten } = socket;
  const isTaken = (): boolean =>
    !socket.writable ||
    socket.bytesWritten !== bytesWritten ||
    socket.readableFlowing === true ||
    responseOn(socket) !== undefined;
  const countListeners = (): number => socket.eventNames().reduce((sum, name) => sum + socket.listenerCount(name), 0);

  // Otherwise a listener that ignores the upgrade would keep the server from closing.
  const untrack = shutdown.track(socket, () => isTaken() || socket.destroy());
  const finish = (): void => {
    untrack();
    if (socket.readableEnded && !isTaken()) socket.destroy();
    closeAfterRefusal(socket);
    done(isTaken());
  };
  const fail = (thrown: unknown): void => {
    serverReporter("An upgrade listener failed")(thrown);
    socket.destroy();
  };
  const before = countListeners();
  const results = listeners.map((listener) => guard(() => listener.call(server, req, socket, head), fail));
  if (isTaken()) {
    finish();
    return;
  }
  Promise.all(results).then(() => {
    if (isTaken()) finish();
    else setTimeout(finish, countListeners() > before ? LONG_WAIT_MS : WAIT_MS).unref();
  });
}

/** No parser is left to read another request, yet @fastify/websocket leaves the socket open after a malformed URL. */
function closeAfterRefusal(socket: Socket): void {
  const res = responseOn(socket);
  const close = (): void => void (res?.statusCode === 101 || socket.destroySoon());
  if (res?.writableFinished) close();
  else res?.once("finish", close);
}
