import type { Context } from "../context/context.js";
import type { HandlerTarget } from "../route/route.js";
import { TARGET } from "../route/target.js";

/** A target that `redirect()` or `action()` made. */
export interface Endpoint {
  /** Answers a request, as a handler does. */
  call(c: Context<unknown, unknown>): unknown;
}

export function endpoint(target: HandlerTarget): Endpoint {
  return Object.freeze({ call: target.handle as Endpoint["call"], [TARGET]: target });
}
