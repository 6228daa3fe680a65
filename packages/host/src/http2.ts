import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import type { Http2ServerResponse, ServerHttp2Stream } from "node:http2";
import { type LogOwner, safeLog } from "#core";

/** They describe one HTTP/1 connection. HTTP/2 forbids them (RFC 9113, 8.2.2), and Node throws on them. */
const CONNECTION_HEADERS = /^(?:connection|keep-alive|proxy-connection|transfer-encoding|upgrade|te|http2-settings)$/i;

export function http2StreamOf(res: ServerResponse): ServerHttp2Stream | undefined {
  return (res as unknown as Partial<Http2ServerResponse>).stream;
}

/** Ends a response so that the client can tell that it is not whole. */
export function cutOff(res: ServerResponse): void {
  // HTTP/2 needs an error, or it would signal a clean end. HTTP/1 must get none, or it would emit "clientError".
  res.destroy(http2StreamOf(res) && new Error("The response failed half-way."));
}

/** Drops the headers that HTTP/2 forbids, whoever set them. Any other bad header resets the stream. */
export function filterHttp2Headers(res: ServerResponse, exchange: LogOwner): void {
  const stream = http2StreamOf(res);
  if (!stream) return;
  const { respond } = stream;
  stream.respond = (headers: OutgoingHttpHeaders = {}, options) => {
    for (const name of Object.keys(headers)) if (CONNECTION_HEADERS.test(name)) delete headers[name];
    try {
      respond.call(stream, headers, options);
    } catch (error) {
      // This may be running inside a stream's event, where nobody could catch it.
      safeLog(exchange, "error", { err: error }, "The response has a bad header");
      stream.destroy(error as Error);
    }
  };
}

/** Express and its body parsers read the host, and whether there is a body, from HTTP/1's headers. */
export function addHttp1Headers({ headers }: IncomingMessage, res: ServerResponse): void {
  const stream = http2StreamOf(res);
  if (!stream) return;
  if (typeof headers[":authority"] === "string") headers.host ??= headers[":authority"];
  if (!stream.endAfterHeaders && headers["content-length"] === undefined) headers["transfer-encoding"] = "chunked";
}
