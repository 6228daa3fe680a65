import { createRequire } from "node:module";
import type { pino } from "pino";
import { jsonLogger, type Logger } from "#core";

let fallback: Logger | undefined;

/** pino on standard output, loaded when it is first needed. */
export function defaultLogger(): Logger {
  try {
    fallback ??= (createRequire(import.meta.url)("pino") as typeof pino)();
  } catch {
    // A bundle has no node_modules to find it in.
    fallback = jsonLogger();
  }
  return fallback;
}
