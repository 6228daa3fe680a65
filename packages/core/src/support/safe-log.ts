// turnout makes all of its own calls to a logger here. A logger is user code, and may throw or reject.
import { guard } from "./guard.js";
import type { Logger } from "./logger.js";
import { attempt, copyError, toError } from "./thrown.js";
import { type Fields, isObjectLike } from "./values.js";

/** An exchange or a context. Its `log` is read inside the guard, since reading it may create the logger. */
export interface LogOwner {
  readonly log: Logger;
}

/** Writes one line, and never throws. A line that the logger fails on goes to the console. */
export function safeLog(owner: LogOwner, level: "info" | "warn" | "error", fields: Fields, message: string): void {
  const write = (given: Fields) => (): unknown => owner.log[level](given, message);
  const giveUp = (failure: unknown): void => printFailure(failure, message, fields);
  // pino writes to each error that it serializes, and so throws on a frozen one.
  const retry = (): unknown => guard(() => write({ ...fields, err: flatten(fields.err) })(), giveUp);
  guard(write(fields), "err" in fields ? retry : giveUp);
}

/** A function that logs what it is given as an error, for `guard` and the like. */
export function errorReporter(owner: LogOwner, message: string): (thrown: unknown) => void {
  return (thrown) => safeLog(owner, "error", { err: toError(thrown) }, message);
}

/** `logger.child(bindings)`, or `logger` itself where that fails. */
export function childLogger(logger: Logger, bindings: Fields): Logger {
  let child: unknown;
  const pending = guard(
    () => {
      child = logger.child(bindings);
      return child;
    },
    (failure) => printFailure(failure, "child()", bindings),
  );
  return pending || child === undefined ? logger : (child as Logger);
}

/** A writable copy of an error, without the objects inside it. */
function flatten(thrown: unknown): Error {
  const copy = copyError(toError(thrown));
  for (const key of Object.getOwnPropertyNames(copy)) {
    const value: unknown = Reflect.get(copy, key);
    if (isObjectLike(value) && key !== "constructor") Reflect.set(copy, key, undefined);
  }
  return copy;
}

function printFailure(failure: unknown, message: string, fields: Fields): void {
  attempt(() => console.error("turnout: the logger failed on %s", message, fields, failure));
}
