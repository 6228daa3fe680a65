export type MaybePromise<Value> = Value | Promise<Value>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  // Every request asks this several times, and a named read is quicker than `hasMethod`.
  const isObject = typeof value === "object" ? value !== null : typeof value === "function";
  return isObject && typeof (value as PromiseLike<unknown>).then === "function";
}

/** Continues at once where it can, so that synchronous routes never wait on a promise. */
export function andThen<Value, Result>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value as Value);
}

const ignore = (): void => {};

/** Prevents an unhandled rejection, for a promise whose failure is reported elsewhere or does not matter. */
export function ignoreRejection(promise: PromiseLike<unknown>): void {
  promise.then(undefined, ignore);
}
