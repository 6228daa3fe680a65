import type { DirectHelper, Route, RouteTable, Settings } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { UrlGenerationError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import type { Fields } from "../support/values.js";
import { own, show } from "../support/values.js";
import { escapeLocation } from "../url/escape.js";
import { splitUrl } from "../url/split.js";
import { fillPath, helperError, segmentsOf } from "./fill.js";
import type { LinkStyle } from "./link.js";
import { finishLink, URL_OPTIONS } from "./link.js";
import { ORIGIN_OPTIONS } from "./origin.js";
import { isAbsent, isOptions, toText } from "./values.js";

/** The link to a route by its Rails name. */
export function linkByName(table: RouteTable, name: string, args: readonly unknown[], style: LinkStyle): string {
  const named = table.named.get(name);
  if (!named) throw unknownName(table, name, (each) => each.named.keys());
  if (typeof named === "function") return directLink(table, name, named, args, style);

  const last = args.at(-1);
  const options = isOptions(last) ? last : {};
  const values = isOptions(last)
    ? args.slice(0, -1)
    : args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  const open = segmentsToFill(table, named, options, values.length, style);
  if (values.length > open.length) {
    const room = open.length > 0 ? `has room for ${open.join(", ")}` : "has no segment to fill";
    throw helperError(named, "too_many_values", `${room}, but got ${show(values)}. Put query values in an object.`);
  }
  const positional = values.map((value, index): [string, unknown] => [open[index] as string, value]);
  return linkTo(table, named, [...Object.entries(options), ...positional], style);
}

/** The link to the first route that leads to a controller's action and can take the values. */
export function linkByAction(table: RouteTable, options: Fields, style: LinkStyle): string {
  if (!isOptions(options) || typeof options.controller !== "string") {
    throw new UrlGenerationError(
      "missing_value",
      `Reverse routing got ${show(options)}. Give { controller, action, ...params }.`,
    );
  }
  const wanted: Fields = {
    ...options,
    controller: options.controller.replace(/^\//, ""),
    action: options.action ?? "index",
  };
  const used = (route: Route): number =>
    Object.keys(wanted).filter((key) => segmentsOf(route).all.includes(key) || Object.hasOwn(route.defaults, key))
      .length;
  const routes = table.routes.filter((route) => leadsTo(route, wanted)).sort((a, b) => used(b) - used(a));

  let firstError: unknown;
  for (const route of routes) {
    try {
      return linkTo(table, route, Object.entries(wanted), style);
    } catch (error) {
      if (!(error instanceof UrlGenerationError)) throw error;
      firstError ??= error;
    }
  }
  if (firstError) throw firstError;
  const action = `${wanted.controller}#${wanted.action}`;
  const actions = table.routes.flatMap(({ record }) => (record.action ? `${record.controller}#${record.action}` : []));
  const hint = actions.includes(action)
    ? " Its routes have other defaults than these values."
    : didYouMean(action, actions);
  throw new UrlGenerationError("unknown_action", `No route leads to ${show(action)}.${hint}`);
}

export function unknownName(
  table: RouteTable,
  name: string,
  namesIn: (table: RouteTable) => Iterable<string>,
): UrlGenerationError {
  const isMounted = [...withMounted(table)].some((mounted) => [...namesIn(mounted)].includes(name));
  const hint = isMounted
    ? " A mounted set has it: call that set's helper, with the mount's path as { scriptName }."
    : didYouMean(String(name).replace(/_?(?:path|url)$/i, ""), namesIn(table)) || ' Name a route with { as: "…" }.';
  return new UrlGenerationError("unknown_route", `No route is named ${show(name)}.${hint}`);
}

/** The segments that values by position go to. Where they are too few, those with a default stand aside. */
function segmentsToFill(
  { settings }: RouteTable,
  route: Route,
  options: Fields,
  count: number,
  style: LinkStyle,
): string[] {
  const { order, required } = segmentsOf(route);
  const open = order.filter((name) => own(options, name) === undefined);
  const needed = open.filter(
    (name) => required.includes(name) && isAbsent(presetFor(settings, route, name, style.defaults)),
  );
  return count > needed.length || needed.every((name) => open.indexOf(name) < count) ? open : needed;
}

/** The value that a segment has when a call gives it none. */
export function presetFor({ defaultUrlOptions }: Settings, route: Route, name: string, defaults?: Fields): unknown {
  const chosen = defaults && !URL_OPTIONS.includes(name) ? own(defaults, name) : undefined;
  if (chosen !== undefined) return chosen;
  return own(route.defaults, name) ?? (URL_OPTIONS.includes(name) ? undefined : own(defaultUrlOptions, name));
}

function leadsTo(route: Route, wanted: Fields): boolean {
  if (route.target.kind !== "action") return false;
  return Object.entries(route.defaults).every(([key, fallback]) => {
    const value = own(wanted, key);
    const isFree = isAbsent(value) || URL_OPTIONS.includes(key) || segmentsOf(route).all.includes(key);
    return isFree || toText(value) === toText(fallback);
  });
}

function linkTo(table: RouteTable, route: Route, given: readonly [string, unknown][], style: LinkStyle): string {
  const { all } = segmentsOf(route);
  const values = new Map(given.filter(([, value]) => value !== undefined));
  const segments = new Map(
    all.map((name) => [
      name,
      values.has(name) ? values.get(name) : presetFor(table.settings, route, name, style.defaults),
    ]),
  );
  const path = fillPath(route, segments);

  // A key that the route already fixes would say nothing in the query.
  const isSaid = (key: string): boolean =>
    all.includes(key) || (Object.hasOwn(route.defaults, key) && !URL_OPTIONS.includes(key));
  const options = withDefaults(
    table,
    style,
    [...Object.entries(route.defaults), ...given].filter(([key]) => !isSaid(key)),
  );
  for (const key of options.keys()) if (isSaid(key) && !URL_OPTIONS.includes(key)) options.delete(key);
  if (all.includes("format") && !isAbsent(values.get("format"))) options.delete("trailingSlash");
  const subject = `The route ${show(route.record.name ?? route.record.pattern)}`;
  return finishLink(subject, path, options, style, table.settings);
}

export function withDefaults(
  { settings }: RouteTable,
  style: LinkStyle,
  given: readonly [string, unknown][],
): Map<string, unknown> {
  return new Map([
    ...Object.entries(settings.defaultUrlOptions),
    ...[...Object.entries(style.defaults ?? {}), ...given].filter(([, value]) => value !== undefined),
  ]);
}

/** A custom helper's function gives a URL, a path, `[name, ...values]`, or the options of `pathFor`. */
function directLink(
  table: RouteTable,
  name: string,
  helper: DirectHelper,
  args: readonly unknown[],
  style: LinkStyle,
): string {
  const result = helper(...args);
  if (Array.isArray(result)) return linkByName(table, result[0], result.slice(1), style);
  if (isOptions(result)) return linkByAction(table, result, style);
  if (typeof result !== "string" && !(result instanceof URL)) {
    const hint = "Return a URL, a path, [name, ...values] or { controller, action }.";
    throw new UrlGenerationError("unfit_value", `The helper "${name}" returned ${show(result)}. ${hint}`);
  }
  const link = String(result);
  const { origin } = splitUrl(link);
  const rest = link.slice(origin.length);
  if (origin) return escapeLocation(style.absolute ? link : `/${rest}`);
  if (/^[a-z][a-z\d+.-]*:/i.test(link)) return escapeLocation(link);

  const last = args.at(-1);
  const given = withDefaults(table, style, Object.entries(isOptions(last) ? last : {}));
  const options = new Map([...given].filter(([key]) => [...ORIGIN_OPTIONS, "scriptName"].includes(key)));
  const root = finishLink(`The helper "${name}"`, "/", options, style, table.settings);
  return root + escapeLocation(`/${rest}`).slice(1);
}
