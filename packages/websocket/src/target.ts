import { AsyncResource } from "node:async_hooks";
import type { IncomingMessage } from "node:http";
import type { WebSocket } from "ws";
import {
  type Context,
  checkOptions,
  createReply,
  type HandlerTarget,
  HttpError,
  type Params,
  type Query,
  type Reply,
  RouteDefinitionError,
  type State,
  show,
  TARGET,
  TEXT_TYPE,
  usageError,
} from "#core";
import { isHandshake, prepareHandshake } from "./handshake.js";
import { loadServerClass } from "./library.js";
import {
  DEFAULT_MAX_PAYLOAD,
  DEFAULT_PING_INTERVAL,
  ROUTE_RULES,
  serverOptions,
  type WebSocketOptions,
} from "./options.js";
import { checkOrigin } from "./origin.js";
import { startPings } from "./pings.js";
import { runSession } from "./session.js";
import { upgradeOf } from "./upgrade.js";

/** Gets the open socket, which is ws's, and the context of the request that opened it. */
export type WebSocketHandler<P = Params, Q = Query, S = State> = (
  socket: WebSocket,
  c: SocketContext<P, Q, S>,
) => unknown;

type SocketContext<P, Q, S> = Context<P, Q> & {
  /** Shared with middleware. `S` is inferred from the route, so it has the keys that `provide` leaves there. */
  readonly state: S;
};

/**
 * The 101 goes out through middleware like any reply, and so gathers their headers. `createReply` itself refuses it.
 */
const SWITCHING_PROTOCOLS: Reply = { ...createReply(undefined, undefined), status: 101 };

/**
 * A target that opens a WebSocket, after the route's middleware has run. The server needs `acceptUpgrades`.
 *
 * @example
 * r.get("rooms/:id", websocket((socket, c) => socket.send(c.params.id)));
 */
export function websocket<P = Params, Q = Query, S = State>(
  handler: WebSocketHandler<P, Q, S>,
  options: WebSocketOptions = {},
): (c: SocketContext<P, Q, S>) => Promise<Reply> {
  if (typeof handler !== "function")
    throw new RouteDefinitionError("bad_target", `websocket() got ${show(handler)}. Give a function: (socket, c) => …`);
  checkOptions("websocket()", options, ROUTE_RULES);
  const { origin, maxPayload = DEFAULT_MAX_PAYLOAD, pingInterval = DEFAULT_PING_INTERVAL } = options;
  const settings = serverOptions(options);

  async function handle(c: SocketContext<P, Q, S>): Promise<Reply> {
    const req = c.native.req as IncomingMessage;
    const upgrade = upgradeOf(req);
    if (!upgrade) return refusePlainRequest(req);
    // Version 8 of the protocol has its own name for the header.
    await checkOrigin(req.headers.origin ?? req.headers["sec-websocket-origin"]?.toString(), c as Context, origin);
    const Server = await loadServerClass();
    if (upgrade.shutdown.hasBegun) throw new HttpError(503, "The server is closing.", { code: "server_closing" });
    const start = (socket: WebSocket): void => {
      startPings(socket, upgrade.socket, pingInterval || 0);
      runSession(socket, () => handler(socket, c), { log: c.log, maxPayload, upgrade });
    };
    // Bound, so that the handler sees what middleware put in an AsyncLocalStorage.
    upgrade.onSwitch = prepareHandshake(Server, settings, upgrade, AsyncResource.bind(start));
    return SWITCHING_PROTOCOLS;
  }
  const target: HandlerTarget = { kind: "handler", handle, label: "(websocket)", needsNode: true };
  // A function, since only for a call that returns one does TypeScript first infer the route's pattern and schemas.
  return Object.assign(handle, { [TARGET]: target });
}

function refusePlainRequest(req: IncomingMessage): Reply {
  if (isHandshake(req)) {
    throw usageError(
      "upgrades_not_accepted",
      'A WebSocket request came to a server that does not accept upgrades. Call acceptUpgrades(server), from "turnout/websocket".',
    );
  }
  const headers: Record<string, string> =
    req.httpVersionMajor === 1 ? { upgrade: "websocket", connection: "Upgrade, close" } : {};
  return createReply("Upgrade Required", TEXT_TYPE, { status: 426, headers });
}
