import type { ControllerFactory } from "../controllers/actions.js";
import type { ControllerMap } from "../controllers/map.js";
import type { RouteTable } from "../route/route.js";
import type { Logger } from "../support/logger.js";

/** What one registration of an adapter shares among its requests. */
export interface AdapterSettings {
  readonly table: RouteTable;
  readonly controllers: ControllerMap;
  readonly createController: ControllerFactory | undefined;
  readonly methodNotAllowed: boolean;
  readonly methodOverride: boolean;
  readonly invalidInput: "answer" | "throw";
  readonly bodyLimit: number;
  readonly logger: Logger | undefined;
}
