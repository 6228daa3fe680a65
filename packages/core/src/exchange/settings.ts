import type { ControllerFactory } from "../controllers/actions.js";
import type { ControllerMap, MissingActionHandlers } from "../controllers/map.js";
import type { RouteMatch } from "../recognition/match.js";
import type { IncomingRequest } from "../recognition/request.js";
import type { Reply } from "../reply/reply.js";
import type { RouteTable } from "../route/route.js";
import type { Logger } from "../support/logger.js";
import type { InvalidInput } from "../support/schema.js";

/** What `turnout dev` answers in place of the plain defaults. Where a page is `undefined`, the default is sent. */
export interface DevPages {
  readonly missingAction: MissingActionHandlers;
  notFound(request: IncomingRequest): Promise<Reply | undefined>;
  error(request: IncomingRequest, match: RouteMatch | undefined, error: object, status: number): Reply | undefined;
}

/** What one registration of an adapter shares among its requests. */
export interface AdapterSettings {
  readonly table: RouteTable;
  readonly controllers: ControllerMap;
  readonly createController: ControllerFactory | undefined;
  readonly methodNotAllowed: boolean;
  readonly methodOverride: boolean;
  /** The adapter's option. Without it, the route's own setting holds. */
  readonly invalidInput: InvalidInput | undefined;
  readonly bodyLimit: number;
  readonly logger: Logger | undefined;
  readonly devPages: DevPages | undefined;
}
