import type { RouteMatch } from "../recognition/match.js";
import { stepsFor } from "../route/filters.js";
import type { UseStep } from "../route/route.js";
import { usageError } from "../support/errors.js";
import { andThen, ignoreRejection, isThenable } from "../support/promises.js";
import type { Context, Handler, Middleware } from "./context.js";
import { refuseDroppedReply, warnOfUnsentRefusal } from "./dropped-reply.js";
import type { Exchange } from "./exchange.js";
import { hideMethodField } from "./method-override.js";
import { RouteContext } from "./route-context.js";
import { holdErrors } from "./streams.js";
import { runValidated } from "./validate.js";

/** A `use` entry with the context of the route set that declared it. */
interface Layer {
  readonly step: UseStep;
  readonly c: Context;
}

/** Runs a matched route: the `use` of its mounts, its own, its schemas, and then `handle`. Gives the result. */
export function runRoute(exchange: Exchange, match: RouteMatch, handle: Handler): unknown {
  const { schema, use } = match.route;
  const c = new RouteContext(exchange, match);
  if (!schema && use.length === 0 && !match.mountPoint.mount) return runHandler(exchange, handle, c);

  const layers: Layer[] = stepsFor(match.route, match).map((step) => ({ step, c }));
  for (let mount = match.mountPoint.mount; mount; mount = mount.mountPoint.mount) {
    if (mount.route.use.length === 0) continue;
    const outer = new RouteContext(exchange, mount);
    layers.unshift(...stepsFor(mount.route, match).map((step) => ({ step, c: outer })));
  }
  // The host may answer while a body is read or a schema waits, as on a timeout.
  const handleOpen = (): unknown => (exchange.isComplete ? undefined : runHandler(exchange, handle, c));
  const validated = (): unknown => {
    if (!schema) return handleOpen();
    if (!exchange.settings.methodOverride) return runValidated(schema, c, handleOpen, exchange);
    return andThen(hideMethodField(exchange, c, schema), () => runValidated(schema, c, handleOpen, exchange));
  };
  return layers.length > 0 ? runLayers(exchange, layers, validated, 0) : validated();
}

function runHandler(exchange: Exchange, handle: Handler, c: Context): unknown {
  const result = handle(c);
  if (result === undefined) return refuseDroppedReply(exchange, "handler");
  if (!isThenable(result)) return result;
  return Promise.resolve(result).then((value) =>
    value === undefined ? refuseDroppedReply(exchange, "handler") : value,
  );
}

/** Runs `layers` around `handle`, outermost first, and resolves to the result. */
async function runLayers(
  exchange: Exchange,
  layers: readonly Layer[],
  handle: () => unknown,
  index: number,
): Promise<unknown> {
  if (exchange.isRefused) return undefined;
  const layer = layers[index];
  if (!layer) return andThen(handle(), holdErrors);
  const { step, c } = layer;
  let inner: Promise<unknown> | undefined;
  let misuse: Error | undefined;
  let returned = false;

  function next(): Promise<unknown> {
    if (!inner && !returned) {
      if (exchange.builtReplies) warnOfUnsentRefusal(exchange, c);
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
  let outcome: unknown;
  try {
    outcome = typeof step === "function" ? (step as Middleware)(c, next) : step.run(exchange as never, next, "use");
    result = holdErrors(await outcome);
    returned = true;
    if (misuse) throw misuse;
    // A native step has dealt with the inner result in the host's own way.
    if (result === undefined && typeof step === "function")
      result = inner ? await inner : refuseDroppedReply(exchange, "middleware");
    return result;
  } finally {
    returned = true;
    const isInnerSent = outcome === inner && !misuse;
    if (inner && !isInnerSent) ignoreRejection(inner.then((unused) => unused === result || exchange.release(unused)));
  }
}
