import type { ServerResponse } from "node:http";
import type { Hit, Logger, RequestFacts } from "#core";
import type { NodeRequest } from "../location.js";

/** What running another app needs of an exchange. */
export interface Lender extends RequestFacts {
  readonly req: NodeRequest;
  readonly res: ServerResponse;
  readonly originalUrl: string;
  readonly hit: Hit | undefined;
  readonly parsedBody: unknown;
  readonly log: Logger;
  claimed: boolean;
  /** Readies Node's own response for code that knows nothing of the host. */
  lend(): void;
}
