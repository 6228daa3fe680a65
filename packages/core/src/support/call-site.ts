import { RouteDefinitionError, type Source } from "./errors.js";

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/m;
const UNKNOWN: Source = Object.freeze({ file: "<unknown>", line: 0 });

/** These two are V8's, and other JavaScript engines may lack them. */
const engine = Error as { stackTraceLimit?: number; captureStackTrace?(holder: object, callee: unknown): void };

let current: Source = UNKNOWN;
let lastStack: unknown;
let lastSource: Source = UNKNOWN;

/** Where the user wrote the DSL call that is running. */
export function currentSource(): Source {
  return current;
}

/** Wraps a function that users call, so that its routes and its errors know the caller's file and line. */
export function withCallSite<Args extends unknown[], Result>(
  body: (...args: Args) => Result,
): (...args: Args) => Result {
  return function declaration(...args) {
    const outer = current;
    current = callerOf(declaration);
    try {
      return body(...args);
    } catch (error) {
      if (!(error instanceof RouteDefinitionError) || error.file !== undefined) throw error;
      const located = new RouteDefinitionError(error.code, error.message, current);
      engine.captureStackTrace?.(located, declaration);
      throw located;
    } finally {
      current = outer;
    }
  };
}

/** Reads the printed stack, because that is where loaders and test runners apply their source maps. */
function callerOf(callee: (...args: never) => unknown): Source {
  const holder: { stack?: unknown } = {};
  const limit = engine.stackTraceLimit;
  // Two frames, since the first has no file where a built-in makes the call, as in names.forEach(r.resources).
  // Under --frozen-intrinsics an assignment would throw. There the limit stays, which only costs time.
  Reflect.set(engine, "stackTraceLimit", 2);
  engine.captureStackTrace?.(holder, callee);
  Reflect.set(engine, "stackTraceLimit", limit);
  if (holder.stack !== lastStack) {
    lastStack = holder.stack;
    const [, file, line] = FRAME.exec(String(lastStack)) ?? [];
    lastSource = file ? Object.freeze({ file: toPath(file), line: Number(line) }) : UNKNOWN;
  }
  return lastSource;
}

function toPath(location: string): string {
  if (!location.startsWith("file:")) return location;
  const { host, pathname } = new URL(location);
  const path = decodeURIComponent(pathname);
  if (host !== "") return `//${host}${path}`.replaceAll("/", "\\");
  return /^\/[a-z]:/i.test(path) ? path.slice(1).replaceAll("/", "\\") : path;
}
