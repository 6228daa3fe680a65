import type { Context, Handler } from "../context/context.js";
import type { ActionHandler, ControllerFactory } from "../controllers/actions.js";
import { ControllerMap, type Controllers, type MissingActionHandlers } from "../controllers/map.js";
import type { AdapterSettings, DevPages } from "../exchange/settings.js";
import { assertKnownNames, findFilterProblems } from "../route/filter-names.js";
import type { RouteTable } from "../route/route.js";
import { tableOf, withMounted } from "../route/table.js";
import { formatSource, RouteDefinitionError } from "../support/errors.js";
import { jsonLogger, SILENT_LOGGER } from "../support/json-logger.js";
import type { Logger } from "../support/logger.js";
import {
  ANYTHING,
  badOption,
  checkOptions,
  FLAG,
  INVALID_INPUT,
  isPositiveInteger,
  type OptionRule,
} from "../support/options.js";
import { safeLog } from "../support/safe-log.js";
import { didYouMean } from "../support/suggest.js";
import { hasMethod, show } from "../support/values.js";
import { assertRunsOn, describeIgnoredSchemas } from "./host-support.js";
import { noteSocketRoutes } from "./socket-tables.js";

/** The options that every adapter takes. */
export interface AdapterOptions {
  /** What `"controller#action"` targets lead to. */
  readonly controllers?: Controllers;
  /** Makes a request's instance of a controller class, in place of `new`. It may be async. */
  createController?(controller: new (...dependencies: unknown[]) => object, c: Context): object | Promise<object>;
  /**
   * For a route whose action does not exist. `"error"`, the default, lists such routes at start-up, and `"pass"` lets
   * later routes try. A handler runs in the action's place, behind the route's `use` and schemas.
   */
  readonly missingActions?: "error" | "pass" | Handler;
  /** Answers 405 with `Allow`, and 204 to OPTIONS, where a path has routes only for other verbs. */
  readonly methodNotAllowed?: boolean;
  /** Lets a POST become PUT, PATCH or DELETE, by `_method` or `X-HTTP-Method-Override`. It wins over `draw`'s. */
  readonly methodOverride?: boolean;
  /** `"answer"` answers 400 to a schema failure. `"throw"` sends it to the host's error handling. It wins over `draw`'s. */
  readonly invalidInput?: "answer" | "throw";
  /** The most bytes that `c.body()` reads, after inflating. Default 1 MiB. */
  readonly bodyLimit?: number;
  /** A pino logger, or `false` for none. */
  readonly logger?: Logger | false;
}

/** The key under which `turnout dev` adds its pages to an adapter's options. */
export const DEV_PAGES: unique symbol = Symbol("turnout.devPages");

const RULES: Readonly<Record<keyof AdapterOptions, OptionRule>> = {
  controllers: ANYTHING,
  createController: [(value) => typeof value === "function", "a function: (Class, c) => new Class(database)"],
  missingActions: [
    (value) => value === "error" || value === "pass" || (typeof value === "function" && value.length < 2),
    '"error", "pass" or a handler: (c) => …',
  ],
  methodNotAllowed: FLAG,
  methodOverride: FLAG,
  invalidInput: INVALID_INPUT,
  bodyLimit: [isPositiveInteger, "a number of bytes, such as 1024 * 1024"],
  logger: [(value) => value === false || hasMethod(value, "child"), "a pino logger, or false"],
};

export const isAdapterOption = (key: string): boolean => Object.hasOwn(RULES, key);

/**
 * Checks an adapter's arguments and its routes, at start-up. `ownRules` covers the options that only this adapter has.
 */
export function readSettings(
  host: string,
  routes: unknown,
  options: AdapterOptions & { readonly [DEV_PAGES]?: DevPages },
  ownRules: Readonly<Record<string, OptionRule>> = {},
): AdapterSettings {
  const table = tableOf(routes);
  if (!table) {
    const usage = host === "fastify" ? "app.register(turnout, { routes })" : "turnout(routes, options)";
    throw new RouteDefinitionError(
      "bad_routes",
      `turnout/${host} got ${show(routes)} as its routes. Write ${usage}, with what draw() returns.`,
    );
  }
  checkOptions(`turnout/${host}`, options, { ...RULES, ...ownRules }, (key, known) => hintFor(host, key, known));

  const { missingActions = "error", [DEV_PAGES]: devPages } = options;
  const whenMissing: MissingActionHandlers | undefined =
    typeof missingActions === "function" ? () => missingActions as ActionHandler : devPages?.missingAction;
  const controllers = new ControllerMap(options.controllers, options.createController === undefined, whenMissing);
  if (missingActions === "error") controllers.assertComplete(table);
  const filterProblems = findFilterProblems(table, (route) => controllers.actionsOf(route));
  assertKnownNames(filterProblems);
  assertRunsOn(host, table);
  const logger = options.logger === false ? SILENT_LOGGER : options.logger;
  // An `except` that reaches further than was meant leaves routes unguarded.
  for (const { code, message, filter } of filterProblems) {
    if (filter.kind === "except")
      safeLog({ log: logger ?? jsonLogger() }, "warn", { code }, `${message} (${formatSource(filter.source)})`);
  }
  const ignored = describeIgnoredSchemas(host, table);
  if (ignored) safeLog({ log: logger ?? jsonLogger() }, "warn", { code: "ignored_schema" }, ignored);
  noteSocketRoutes(table);
  return {
    table,
    controllers,
    createController: options.createController as ControllerFactory | undefined,
    methodNotAllowed: options.methodNotAllowed ?? false,
    methodOverride: options.methodOverride ?? methodOverrideOf(table),
    invalidInput: options.invalidInput,
    bodyLimit: options.bodyLimit ?? 1024 * 1024,
    logger,
    devPages,
  };
}

/** The verb is settled before any route is matched, so a mounted set cannot have a rule of its own. */
function methodOverrideOf(table: RouteTable): boolean {
  const { methodOverride } = table.settings;
  if (methodOverride === undefined && [...withMounted(table)].some(({ settings }) => settings.methodOverride))
    throw badOption(
      "A mounted route set has methodOverride, which applies to a whole app. Give it to the outermost draw(), or to the adapter.",
    );
  return methodOverride ?? false;
}

function hintFor(host: string, key: string, known: readonly string[]): string {
  if (key === "trustProxy" && host !== "fetch") return " Set that on the host itself.";
  return (
    didYouMean(key, known, 3) ||
    ` Its options are ${known.join(", ")}. Controllers go inside the first: { controllers }.`
  );
}
