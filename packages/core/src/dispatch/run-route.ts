import type { Context, Handler, Middleware } from "../context/context.js";
import { refuseDroppedReply, warnOfUnsentRefusal } from "../context/dropped-reply.js";
import { RouteContext } from "../context/route-context.js";
import type { Exchange } from "../exchange/exchange.js";
import type { RouteMatch } from "../recognition/match.js";
import { throwIfError } from "../reply/result.js";
import { hasStream, holdErrors } from "../reply/streams.js";
import { stepsFor } from "../route/filters.js";
import type { UseEntry, UseStep } from "../route/route.js";
import { usageError } from "../support/errors.js";
import { andThen, ignoreRejection, isThenable } from "../support/promises.js";
import { safeLog } from "../support/safe-log.js";
import type { RequestSchemas } from "../support/schema.js";
import { type ResponseCheck, responseCheckFor } from "./check-response.js";
import { validateRequest } from "./validate.js";

/** One run of a route. `steps` is its middleware, outermost first, and `handle` runs inside the last. */
interface Run {
  readonly exchange: Exchange;
  readonly match: RouteMatch;
  readonly handle: Handler;
  readonly c: RouteContext;
  readonly steps: readonly UseEntry[];
  /** The first steps belong to mounts, and get the context of the route set that declared them. */
  readonly outerContexts: readonly Context[];
  readonly responseCheck: ResponseCheck | undefined;
}

/** One call of a step, and what it has done with its `next`. */
interface Call {
  /** What `next()` returned. */
  inner: Promise<unknown> | undefined;
  /** The value of `inner`, where everything inside was synchronous. It lets `return next()` stay synchronous too. */
  settled: { readonly value: unknown } | undefined;
  /** How many replies the code inside had built when `next()` returned. */
  builtInside: number;
  /** The error for a second or a late call of `next()`. */
  misuse: Error | undefined;
  /**
   * The step did more than `return next()`, and is being awaited. A stream in the inner result may fail meanwhile, and
   * so needs an error listener.
   */
  isWaiting: boolean;
  hasReturned: boolean;
}

const NONE: readonly never[] = [];

/**
 * Runs a matched route: the `use` of its mounts, its own, its schemas, and then `handle`. Gives the result, or a
 * promise of it. Where no middleware is in between, the caller checks an `undefined` for a dropped reply.
 */
export function runRoute(exchange: Exchange, match: RouteMatch, handle: Handler): unknown {
  const c = new RouteContext(exchange, match);
  let steps = stepsFor(match.route.use, match.action);
  let outerContexts: readonly Context[] = NONE;
  for (let mount = match.mountPoint.mount; mount !== undefined; mount = mount.mountPoint.mount) {
    const outer = stepsFor(mount.route.use, match.action);
    if (outer.length === 0) continue;
    steps = outer.concat(steps);
    outerContexts = new Array<Context>(outer.length).fill(new RouteContext(exchange, mount)).concat(outerContexts);
  }
  const responseCheck = responseCheckFor(exchange, match);
  const run: Run = { exchange, match, handle, c, steps, outerContexts, responseCheck };
  const result = steps.length === 0 ? runTarget(run) : runStep(run, 0);
  return responseCheck ? responseCheck.ofRoute(result) : result;
}

function runTarget(run: Run): unknown {
  const { schema } = run.match.route;
  return schema === undefined ? runHandler(run) : runValidated(run, schema);
}

function runValidated(run: Run, schema: RequestSchemas): unknown {
  const { exchange, c, responseCheck } = run;
  return andThen(validateRequest(schema, c, exchange), (refusal) => {
    // The host may have answered while the body was read or a schema waited, as on a timeout.
    if (exchange.response.isComplete) return undefined;
    if (refusal === undefined) return runHandler(run);
    responseCheck?.exempt(refusal);
    return refusal;
  });
}

function runHandler({ handle, c, responseCheck }: Run): unknown {
  const result = handle(c);
  return responseCheck ? responseCheck.ofHandler(result) : result;
}

function runStep(run: Run, index: number): unknown {
  const { exchange } = run;
  if (exchange.response.isRefused) return undefined;
  const step = run.steps[index]?.step;
  if (!step) return runInnermost(run);
  const c = run.outerContexts[index] ?? run.c;
  const call: Call = {
    inner: undefined,
    settled: undefined,
    builtInside: 0,
    misuse: undefined,
    isWaiting: false,
    hasReturned: false,
  };
  const next = (): Promise<unknown> =>
    call.inner || call.hasReturned ? refuseNext(call, c) : callNext(run, index, call, c);

  let outcome: unknown;
  try {
    outcome = typeof step === "function" ? (step as Middleware)(c, next) : step.run(exchange as never, next, "use");
  } catch (error) {
    outcome = Promise.reject(error);
  }
  // A reply that the step builds after next(), as for a timeout, must not count as one that the handler dropped.
  if (call.inner) exchange.builtReplies?.splice(call.builtInside);
  // `return next()` is the usual case, and has nothing to add to the inner result.
  if (outcome === undefined || outcome !== call.inner || call.misuse) return finishStep(exchange, step, call, outcome);
  call.hasReturned = true;
  return call.settled ? call.settled.value : outcome;
}

function runInnermost(run: Run): unknown {
  const { exchange } = run;
  const result = runTarget(run);
  if (isThenable(result)) return andThen(result, checkResult.bind(null, exchange));
  return result === undefined ? refuseDroppedReply(exchange, "handler") : throwIfError(result);
}

function checkResult(exchange: Exchange, result: unknown): unknown {
  return result === undefined ? refuseDroppedReply(exchange, "handler") : holdErrors(throwIfError(result));
}

/** The first call of `next()`: runs the following steps and the handler. */
function callNext(run: Run, index: number, call: Call, c: Context): Promise<unknown> {
  if (run.exchange.builtReplies) warnOfUnsentRefusal(run.exchange, c);
  let value: unknown;
  try {
    value = runStep(run, index + 1);
  } catch (error) {
    value = Promise.reject(error);
  }
  call.builtInside = run.exchange.builtReplies?.length ?? 0;
  call.inner = Promise.resolve(value);
  // A failure is raised by `finishStep`, whether or not the middleware waits for it.
  if (call.inner === value) {
    ignoreRejection(call.inner.then(keepContextOfStream.bind(null, run.exchange)));
  } else {
    keepContextOfStream(run.exchange, value);
    call.settled = { value: call.isWaiting ? holdErrors(value) : value };
  }
  return call.inner;
}

/** A stream is read after its middleware has returned, and must still see what that put in an AsyncLocalStorage. */
function keepContextOfStream(exchange: Exchange, result: unknown): void {
  if (hasStream(result)) exchange.response.keepAsyncContext();
}

function refuseNext(call: Call, c: Context): Promise<unknown> {
  const misuse = call.inner
    ? usageError("next_called_twice", "A middleware called next() twice. Call it once, and keep its result.")
    : usageError("next_called_late", "A middleware called next() after it had returned. Return or await next().");
  if (call.hasReturned) safeLog(c, "error", { err: misuse }, misuse.message);
  call.misuse = misuse;
  const refusal = Promise.reject(misuse);
  ignoreRejection(refusal);
  return refusal;
}

/**
 * Waits for a step that did more than `return next()`, and closes any stream in an inner result that it did not use.
 */
async function finishStep(exchange: Exchange, step: UseStep, call: Call, outcome: unknown): Promise<unknown> {
  call.isWaiting = true;
  holdErrors(call.settled?.value);
  let result: unknown;
  try {
    result = holdErrors(throwIfError(await outcome));
    call.hasReturned = true;
    if (call.misuse) throw call.misuse;
    // A native step has dealt with the inner result in the host's own way.
    if (result === undefined && typeof step === "function")
      result = call.inner ? await call.inner : refuseDroppedReply(exchange, "middleware");
    return result;
  } finally {
    call.hasReturned = true;
    // Here `undefined` is the inner handler's 204, so replies that the step built and did not use were not dropped.
    if (result === undefined) exchange.builtReplies = undefined;
    const release = (unused: unknown): unknown => unused === result || exchange.response.release(unused);
    if (call.settled) release(call.settled.value);
    else if (call.inner) ignoreRejection(call.inner.then(release));
  }
}
