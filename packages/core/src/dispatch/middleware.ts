import type { NativeStep, UserFunction } from "../route/route.js";
import { usageError } from "../support/errors.js";
import { andThen, ignoreRejection } from "../support/promises.js";
import type { Context, Middleware } from "./context.js";
import type { Exchange } from "./exchange.js";
import { closerOf, holdErrors } from "./streams.js";

/** A `use` entry with the context of the route set that declared it. */
export interface Layer {
  readonly step: UserFunction | NativeStep;
  readonly c: Context;
}

/** Runs `layers` around `handle`, outermost first, and resolves to the result. */
export async function runLayers(
  exchange: Exchange,
  layers: readonly Layer[],
  handle: () => unknown,
  index = 0,
): Promise<unknown> {
  const layer = layers[index];
  if (!layer) return andThen(handle(), holdErrors);
  const { step, c } = layer;
  let inner: Promise<unknown> | undefined;
  let misuse: Error | undefined;
  let returned = false;

  function next(): Promise<unknown> {
    if (!inner && !returned) {
      inner = runLayers(exchange, layers, handle, index + 1);
      // Its failure is raised below, whether or not the middleware waits for it.
      ignoreRejection(inner);
      return inner;
    }
    misuse = inner
      ? usageError("next_called_twice", "A middleware called next() twice. Call it once, and keep its result.")
      : usageError("next_called_late", "A middleware called next() after it had returned. Return or await next().");
    if (returned) c.log.error({ err: misuse }, misuse.message);
    const refusal = Promise.reject(misuse);
    ignoreRejection(refusal);
    return refusal;
  }

  let result: unknown;
  try {
    result = holdErrors(
      await (typeof step === "function" ? (step as Middleware)(c, next) : step.run(exchange as never, next, "use")),
    );
    returned = true;
    if (misuse) throw misuse;
    // A native step has dealt with the inner result in the host's own way.
    if (result === undefined && typeof step === "function") result = await inner;
    return result;
  } finally {
    returned = true;
    if (inner) ignoreRejection(inner.then((unused) => unused === result || release(exchange, unused)));
  }
}

/** Closes a stream that the middleware replaced. It may be feeding the replacement, so not before the end. */
function release(exchange: Exchange, result: unknown): void {
  const close = closerOf(result);
  if (close) exchange.afterwards(close);
}
