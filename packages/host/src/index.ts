// What the adapters import as "#host". Users cannot reach it.
export { type NodeHandler, untilDone } from "./apps/call.js";
export { readBody } from "./body/read.js";
export { rewind, rewindOwnRead } from "./body/replay.js";
export { HostExchange } from "./exchange.js";
export {
  directAuthority,
  directProtocol,
  type Location,
  locate,
  type NodeRequest,
  pathAndQuery,
  splitAfter,
  splitSent,
} from "./location.js";
export { connectStep, nativeStep, resultOf } from "./native.js";
export type {} from "./platform.js";
export { forbidsContent } from "./responder.js";
export { serve } from "./serve.js";
export { type AdapterOptions, ANYTHING, defaultLogger, readSettings, type Settings } from "./settings.js";
export { whenOver } from "./streams.js";
