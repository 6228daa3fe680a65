import { isWebSocketRoute, type RouteTable } from "../route/route.js";
import { allRoutesOf } from "../route/table.js";

/** The served tables that hold a WebSocket route. turnout/websocket reads them to tell its upgrades from others'. */
export const socketTables = new Set<WeakRef<RouteTable>>();

export function noteSocketRoutes(table: RouteTable): void {
  if (allRoutesOf(table).some(isWebSocketRoute)) socketTables.add(new WeakRef(table));
}
