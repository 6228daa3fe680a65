import type { IncomingMessage } from "node:http";
import type { ServerOptions, WebSocket, WebSocketServer } from "ws";
import { HttpError } from "#core";
import type { Upgrade } from "./upgrade.js";

/** Headers that are not copied into the 101: ws writes those of the handshake itself, and the rest describe a body. */
const LEFT_OUT =
  /^(?:connection|upgrade|sec-websocket-\w+|keep-alive|transfer-encoding|content-(?:length|type|encoding)|etag):/i;

export function hasBody({ headers }: IncomingMessage): boolean {
  return headers["transfer-encoding"] !== undefined || Number(headers["content-length"] ?? 0) !== 0;
}

/** Whether a request asks for a WebSocket, in a form that needs nothing more from Node's HTTP parser. */
export function isHandshake(req: IncomingMessage): boolean {
  const { method, httpVersion, headers } = req;
  return (
    method === "GET" &&
    httpVersion === "1.1" &&
    headers.upgrade?.toLowerCase() === "websocket" &&
    /\bupgrade\b/i.test(headers.connection ?? "") &&
    headers.host !== undefined &&
    !hasBody(req)
  );
}

/**
 * Has ws check the handshake now, so that a bad one is an error like any other. Gives the function that finishes
 * it, with the header lines that the host would have sent.
 */
export function prepareHandshake(
  Server: typeof WebSocketServer,
  options: ServerOptions,
  { req, socket, head }: Upgrade,
  onOpen: (socket: WebSocket) => void,
): (headerLines: readonly string[]) => void {
  let proceed: ((isVerified: boolean) => void) | undefined;
  let problem: Error | undefined;
  const server = new Server({
    ...options,
    noServer: true,
    clientTracking: false,
    verifyClient: (_, done) => {
      proceed = done;
    },
  });
  server.on("wsClientError", (error) => {
    problem = error;
  });
  server.handleUpgrade(req, socket, head, onOpen);
  if (problem)
    throw new HttpError(400, problem.message, { code: "bad_handshake", headers: { "sec-websocket-version": "13" } });
  return (headerLines) => {
    server.on("headers", (lines) => lines.push(...headerLines.filter((line) => !LEFT_OUT.test(line))));
    proceed?.(true);
  };
}
