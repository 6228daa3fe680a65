import { createRequire } from "node:module";
import type { pino } from "pino";
import {
  badOption,
  checkOption,
  Dispatcher,
  type DispatchOptions,
  didYouMean,
  FLAG,
  hasMethod,
  type Logger,
  OBJECT,
  type OptionRule,
  own,
  RouteDefinitionError,
  show,
  tableOf,
} from "#core";

/** The options that every adapter takes. */
export interface AdapterOptions extends DispatchOptions {
  /** The most bytes that `c.body()` reads, after inflating. Default 1 MiB. */
  readonly bodyLimit?: number;
  /** A pino logger, or `false` for none. */
  readonly logger?: Logger | false;
}

/** What one registration of an adapter shares among its requests. */
export interface Settings {
  readonly dispatcher: Dispatcher;
  readonly bodyLimit: number;
  readonly logger: Logger | undefined;
}

export const ANYTHING: OptionRule = [() => true, ""];

const RULES: Readonly<Record<keyof AdapterOptions, OptionRule>> = {
  controllers: ANYTHING,
  missingActions: [(value) => value === "error" || value === "pass", '"error" or "pass"'],
  methodNotAllowed: FLAG,
  bodyLimit: [
    (value) => Number.isSafeInteger(value) && (value as number) > 0,
    "a number of bytes, such as 1024 * 1024",
  ],
  logger: [(value) => value === false || hasMethod(value, "child"), "a pino logger, or false"],
};

const ignore = (): void => {};
const SILENT: Logger = {
  trace: ignore,
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  fatal: ignore,
  child: () => SILENT,
};

/** Checks an adapter's arguments. `ownRules` covers the options that only this adapter has. */
export function readSettings(
  host: string,
  routes: unknown,
  options: AdapterOptions,
  ownRules: Readonly<Record<string, OptionRule>> = {},
): Settings {
  const table = tableOf(routes);
  if (!table) {
    const usage = host === "fastify" ? "app.register(turnout, { routes })" : "turnout(routes, options)";
    throw new RouteDefinitionError(
      "bad_routes",
      `turnout/${host} got ${show(routes)} as its routes. Write ${usage}, with what draw() returns.`,
    );
  }
  checkOption("options", options, OBJECT);
  const rules: Readonly<Record<string, OptionRule>> = { ...RULES, ...ownRules };
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const rule = own(rules, key);
    if (!rule) throw badOption(`turnout/${host} has no option "${key}".${hintFor(key, Object.keys(rules))}`);
    checkOption(key, value, rule);
  }
  return {
    dispatcher: new Dispatcher(table, host, options),
    bodyLimit: options.bodyLimit ?? 1024 * 1024,
    logger: options.logger === false ? SILENT : options.logger,
  };
}

function hintFor(key: string, known: readonly string[]): string {
  if (key === "trustProxy") return " Set that on the host itself.";
  return (
    didYouMean(key, known, 3) ||
    ` Its options are ${known.join(", ")}. Controllers go inside the first: { controllers }.`
  );
}

let fallback: Logger | undefined;

/** pino on standard output, loaded when it is first needed. */
export function defaultLogger(): Logger {
  fallback ??= (createRequire(import.meta.url)("pino") as typeof pino)();
  return fallback;
}
