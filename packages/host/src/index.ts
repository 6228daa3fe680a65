// What the adapters import as "#host". Users cannot reach it.
export { type NodeHandler, untilDone } from "./apps/call.js";
export { hangUpIfTooLarge } from "./body/hang-up.js";
export { type BodyOutcome, readBody, readBodyWith } from "./body/read.js";
export { bodyIsGone, rememberBytes, rewind, rewindOwnRead, wasRead } from "./body/replay.js";
export { NodeExchange } from "./exchange.js";
export { cutOff } from "./http2.js";
export { responseOn } from "./lifecycle/connection.js";
export { CLOSE_GRACE_MS, type Shutdown, shutdownOf } from "./lifecycle/shutdown.js";
export {
  directAuthority,
  directProtocol,
  locate,
  type NodeRequest,
  pathAndQuery,
  splitAfter,
  splitSent,
  UPGRADE,
} from "./location.js";
export { defaultLogger } from "./logger.js";
export { connectStep, nativeStep, resultOf } from "./native.js";
export type {} from "./platform.js";
export { type NodeContent, NodeResponseWriter } from "./response-writer.js";
export { toBuffer } from "./streams.js";
export { traceRoute, untraceRoute } from "./tracing.js";
export { wrongHost } from "./wrong-host.js";
