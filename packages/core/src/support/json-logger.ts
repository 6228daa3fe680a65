import type { Logger } from "./logger.js";

type Fields = Record<string, unknown>;

const ignore = (): void => {};

export const SILENT_LOGGER: Logger = {
  trace: ignore,
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  fatal: ignore,
  child: () => SILENT_LOGGER,
};

/** Lines in pino's format on the console, from the info level up, for where pino cannot be loaded. */
export function jsonLogger(bindings: Fields = {}): Logger {
  const at =
    (level: number) =>
    (...args: unknown[]): void => {
      const first = typeof args[0] === "object" ? args.shift() : {};
      const fields = first instanceof Error ? { err: first } : first;
      const msg = args.length > 0 ? interpolate(args) : first instanceof Error ? first.message : undefined;
      console.log(stringify({ level, time: Date.now(), ...bindings, ...(fields as Fields), msg }));
    };
  return {
    ...SILENT_LOGGER,
    info: at(30),
    warn: at(40),
    error: at(50),
    fatal: at(60),
    child: (more) => jsonLogger({ ...bindings, ...more }),
  };
}

function interpolate([message, ...values]: unknown[]): string {
  return String(message).replace(/%[sdijoO]/g, (mark) => {
    if (values.length === 0) return mark;
    const value = values.shift();
    return typeof value === "object" ? stringify(value) : String(value);
  });
}

/** Never throws on a cycle or a bigint, since it also reports failures. */
function stringify(line: unknown): string {
  const seen = new WeakSet<object>();
  return JSON.stringify(line, (_, value: unknown) => {
    if (typeof value === "bigint") return String(value);
    if (typeof value !== "object" || value === null) return value;
    if (seen.has(value)) return "[Repeated]";
    seen.add(value);
    if (!(value instanceof Error)) return value;
    const { name: type, message, stack, cause } = value;
    return { ...value, type, message, stack, cause };
  });
}
