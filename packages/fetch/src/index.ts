import {
  type AdapterOptions,
  answerError,
  answerNotFound,
  dispatch,
  draw,
  type Endings,
  type OptionRule,
  type RouteSet,
  readSettings,
  sendableError,
  tableOf,
} from "#core";
import { FetchExchange } from "./exchange.js";

export type {} from "./host-types.js";

/** The options of the fetch adapter. Here `methodNotAllowed` is on by default. */
export interface Options extends AdapterOptions {
  /** The path that the routes are served under, such as `"/api"` or `"/orgs/:org"`. */
  readonly prefix?: string;
}

const PREFIX: OptionRule = [(value) => typeof value === "string", 'a path such as "/api"'];

const ENDINGS: Endings<FetchExchange, unknown> = {
  onMiss: answerNotFound,
  onError: (exchange, thrown) => answerError(exchange, sendableError(exchange, thrown)),
};

/**
 * A fetch handler that serves `routes`, and answers misses and errors itself.
 *
 * @example
 * export default { fetch: turnout(routes, { controllers }) };
 */
export function turnout(
  routes: RouteSet,
  options: Options = {},
): (request: Request, ...rest: unknown[]) => Promise<Response> {
  const { methodNotAllowed = true, prefix } = options;
  const settings = readSettings(
    "fetch",
    underPrefix(routes, prefix),
    { ...options, methodNotAllowed },
    { prefix: PREFIX },
  );
  return (request, ...rest) =>
    new Promise((resolve) => dispatch(new FetchExchange(settings, request, rest, resolve), ENDINGS));
}

/**
 * Mounts the routes at the prefix, so that its params, links and redirects work. `readSettings` reports wrong
 * arguments.
 */
function underPrefix(routes: RouteSet, prefix: unknown): RouteSet {
  const table = tableOf(routes);
  if (!table || typeof prefix !== "string" || /^\/*$/.test(prefix)) return routes;
  return draw((r) => r.mount(routes, { at: prefix, as: null }), { maxUrlLength: table.settings.maxUrlLength });
}

export default turnout;
