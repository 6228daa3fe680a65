import http, { type Server } from "node:http";
import type { Socket } from "node:net";
import type { UpgradeEvent } from "./upgrade.js";

/** What Node runs for each new connection. Emitting `connection` would run the app's listeners a second time too. */
const { _connectionListener: attachParser } = http as unknown as {
  _connectionListener?(this: Server, socket: Socket): void;
};

interface Parser {
  onIncoming(req: { upgrade: boolean }, keepAlive: boolean): unknown;
}

const DEFAULT_MAX_HEADERS = 1000;

/**
 * Serves an upgrade that is no WebSocket handshake, such as h2c, as a server with no `upgrade` listener would. Node
 * has dropped its parser before the body, so the request is put back on the socket for a new one.
 */
export function serveAsPlainHttp(server: Server, { req, socket, head }: UpgradeEvent): void {
  const { rawHeaders } = req;
  const maxHeaders = server.maxHeadersCount ?? DEFAULT_MAX_HEADERS;
  if (maxHeaders > 0 && rawHeaders.length >= maxHeaders * 2) {
    // Node has dropped the later headers. Without a Content-Length among them, the body would be read as a request.
    refuse(socket, "431 Request Header Fields Too Large");
    return;
  }
  const fields = rawHeaders.map((text, index) => (index % 2 === 0 ? `${text}: ` : `${text}\r\n`)).join("");
  const start = Buffer.from(`${req.method} ${req.url} HTTP/${req.httpVersion}\r\n${fields}\r\n`, "latin1");

  // The old parser is still running, and Node's pool would hand out that same one.
  setImmediate(() => {
    if (socket.destroyed || socket.readableEnded) return void socket.destroy();
    attachParser?.call(server, socket);
    const { parser } = socket as unknown as { parser?: Parser };
    // Should Node's internals change, the client is told, and can try again without the Upgrade header.
    if (!parser?.onIncoming) return void refuse(socket, "501 Not Implemented");
    const { onIncoming } = parser;
    parser.onIncoming = (again, keepAlive) => {
      parser.onIncoming = onIncoming;
      again.upgrade = false;
      return onIncoming(again, keepAlive);
    };
    socket.unshift(Buffer.concat([start, head]));
  });
}

function refuse(socket: Socket, status: string): void {
  socket.write(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`);
  socket.destroySoon();
}
