import type { RouteTable } from "../route/route.js";
import { withMounted } from "../route/table.js";

/** The served tables that hold a WebSocket route. turnout/websocket reads them to tell its upgrades from others'. */
export const socketTables = new Set<WeakRef<RouteTable>>();

export function noteSocketRoutes(table: RouteTable): void {
  const routes = [...withMounted(table)].flatMap((each) => each.routes);
  if (routes.some(({ target }) => target.kind === "handler" && target.needsNode)) socketTables.add(new WeakRef(table));
}
