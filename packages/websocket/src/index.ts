export { type AcceptOptions, acceptUpgrades } from "./accept.js";
export type { WebSocketOptions } from "./options.js";
export { type WebSocketHandler, websocket } from "./target.js";
