import type { ServerResponse } from "node:http";
import type { IncomingRequest, Lifecycle, Logger, RouteMatch } from "#core";
import type { NodeRequest } from "../location.js";

/** What running another app needs of an exchange. */
export interface AppHost extends IncomingRequest {
  readonly req: NodeRequest;
  readonly res: ServerResponse;
  readonly originalUrl: string;
  readonly match: RouteMatch | undefined;
  readonly parsedBody: unknown;
  readonly log: Logger;
  readonly lifecycle: Lifecycle;
  takenOver: boolean;
  /** Readies Node's own response for code that knows nothing of the host. */
  exposeRawResponse(): void;
}
