import type { ServerResponse } from "node:http";
import type { IncomingRequest, Logger, RouteMatch } from "#core";
import type { NodeRequest } from "../location.js";
import type { NodeResponseWriter } from "../response-writer.js";

/** The part of `NodeExchange` that running a mounted app needs. */
export interface AppRequest extends IncomingRequest {
  readonly req: NodeRequest;
  readonly res: ServerResponse;
  readonly originalUrl: string;
  readonly match: RouteMatch | undefined;
  readonly parsedBody: unknown;
  readonly log: Logger;
  readonly response: NodeResponseWriter;
  /** Readies Node's own response for code that knows nothing of the host. */
  exposeRaw(): void;
}
