// User code can throw anything: a string, a frozen error, an object whose getters throw.
import { markOwnFault } from "./errors.js";
import type { Fields } from "./values.js";

/** What hosts and loggers read from an error, besides its enumerable fields. */
const READ_BY_HOSTS = ["name", "message", "stack", "code", "cause", "status", "statusCode", "expose", "headers"];

/**
 * Makes of a thrown value an object that is safe to read, which is the value itself wherever it can be. Hosts take
 * `next(undefined)` for success and `next("route")` for an order, so only objects may be handed to them.
 */
export function toError(thrown: unknown): object {
  if (typeof thrown !== "object" || thrown === null)
    return markOwnFault(
      new Error(`A handler threw ${attempt(() => String(thrown)) ?? "a function"}`, { cause: thrown }),
    );
  return attempt(() => isReadable(thrown)) ? thrown : copyError(thrown);
}

/** Like `toError`, for a host that writes to the error. Koa does, and so does pino under Fastify. */
export function toWritableError(thrown: unknown): object {
  const error = toError(thrown);
  return Object.isExtensible(error) ? error : copyError(error);
}

/** A writable error with the class and the readable members of `original`, and then `changes`. */
export function copyError(original: object, changes: Fields = {}): Error {
  const copy = new Error("An unreadable value was thrown");
  const define = (key: PropertyKey, value: unknown, enumerable: boolean): void => {
    Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
  };
  attempt(() => {
    if (original instanceof Error) Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
    for (const key of membersOf(original)) {
      const value = attempt(() => readMember(original, key));
      if ((key === "message" || key === "stack") && typeof value !== "string") continue;
      // A method may use private fields, which only the original has.
      const isMethod = typeof value === "function" && key !== "constructor";
      define(key, isMethod ? value.bind(original) : value, Object.prototype.propertyIsEnumerable.call(original, key));
    }
  });
  for (const [key, value] of Object.entries(changes)) define(key, value, true);
  return copy;
}

/** Gives `undefined` where `read` throws. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Whether a host can read and print the error. Callers must take a throw as false. */
function isReadable(error: object): boolean {
  for (const key of READ_BY_HOSTS) readMember(error, key);
  for (const key in error) Reflect.get(error, key);
  const { message = "", stack } = error as Fields;
  // Express and Koa print `error.stack || error.toString()`.
  return typeof message === "string" && typeof (stack || error.toString()) === "string";
}

/** Throws where a host would. Fastify compares a status with numbers, which a symbol does not allow. */
function readMember(error: object, key: PropertyKey): unknown {
  const value: unknown = Reflect.get(error, key);
  if (key === "status" || key === "statusCode") Number(value);
  return value;
}

/** The keys of an object and of its classes, short of the built-in `Error` and `Object`. */
function membersOf(object: object | null): PropertyKey[] {
  if (object === null || object === Error.prototype || object === Object.prototype) return [];
  return [...Reflect.ownKeys(object), ...membersOf(Object.getPrototypeOf(object))];
}
