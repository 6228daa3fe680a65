import { type NativeStep, pass, RouteDefinitionError, show } from "#core";
import { callNode, type Ending, type NodeHandler } from "./apps/call.js";
import type { NodeExchange } from "./exchange.js";

type Run<OwnExchange> = (
  exchange: OwnExchange,
  next: () => Promise<unknown>,
  role: "target" | "use",
) => Promise<unknown>;

/** What an adapter's `native` returns. With no `host`, every adapter can run it. */
export function nativeStep<OwnExchange extends NodeExchange>(
  host: string | undefined,
  fn: unknown,
  run: Run<OwnExchange>,
): NativeStep {
  if (typeof fn !== "function") {
    throw new RouteDefinitionError("bad_target", `native() got ${show(fn)}. Give one handler or middleware function.`);
  }
  return Object.freeze({ kind: "turnout.native", host, source: fn, run });
}

/** Turns what `(req, res, next)` middleware did into a turnout result: nothing, the inner result, or `pass`. */
export function resultOf(ending: Ending, next: () => Promise<unknown>): unknown {
  if (ending === "answered") return undefined;
  return ending === "next" ? next() : pass;
}

/** `native` for `(req, res, next)` functions. */
export function connectStep(host: string | undefined, handler: NodeHandler): NativeStep {
  return nativeStep(host, handler, async (exchange, next, role) => {
    if (role === "use") exchange.response.watchFrameworkMethods();
    const ending = await callNode(exchange, handler, true);
    if (ending === "next") exchange.response.resumeAfterMiddleware();
    return resultOf(ending, next);
  });
}
