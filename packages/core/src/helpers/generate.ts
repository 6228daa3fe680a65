import type { DirectHelper, Route, RouteTable } from "../route/route.js";
import { withMounted } from "../route/table.js";
import { UrlGenerationError } from "../support/errors.js";
import { didYouMean } from "../support/suggest.js";
import { type Fields, own, show } from "../support/values.js";
import { escapeLocation } from "../url/escape.js";
import { defaultPort } from "../url/host.js";
import { splitUrl } from "../url/split.js";
import { helperError } from "./errors.js";
import { finishLink, type LinkSetting, type LinkStyle, URL_OPTIONS } from "./link.js";
import { buildOrigin, ORIGIN_OPTIONS, type Origin } from "./origin.js";
import { planOf, segmentsOf, sharedOptions } from "./prepare.js";
import { toCheckedQuery } from "./query-check.js";
import { LinkWriter } from "./template.js";
import { isAbsent, isOptions, toText } from "./values.js";

/** How the server writes links in a style. `subject` is the route, or the words that name another source in errors. */
export function settingOf({ settings }: RouteTable, subject: Route | string, style: LinkStyle): LinkSetting {
  return {
    base: style.base,
    writeQuery: toCheckedQuery,
    refuse(problem, key, value) {
      throw helperError(subject, problem, key, value);
    },
    origin: style.absolute
      ? (options, refuse) => buildOrigin(options, refuse, settings.tldLength, originOf(style))
      : undefined,
  };
}

function originOf({ request }: LinkStyle): Origin | undefined {
  if (!request) return undefined;
  const { protocol, host, port } = request;
  return { protocol, host: host && port !== defaultPort(protocol) ? `${host}:${port}` : host };
}

/** The function for one name in `paths` or `urls`. What does not depend on the values is prepared at its first call. */
export function helperFor(table: RouteTable, name: string, style: LinkStyle): (...args: unknown[]) => string {
  const route = table.named.get(name);
  if (typeof route !== "object") return (...args) => linkByName(table, name, args, style);
  let writer: LinkWriter | undefined;
  return (...args) => {
    writer ??= writerFor(table, route, style);
    return writer.write(args);
  };
}

/** The link to a route by its Rails name. */
export function linkByName(table: RouteTable, name: string, args: readonly unknown[], style: LinkStyle): string {
  const named = table.named.get(name);
  if (!named) throw unknownName(table, name, (each) => each.named.keys());
  if (typeof named === "function") return directLink(table, name, named, args, style);
  return writerFor(table, named, style).write(args);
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
      return writerFor(table, route, style).write([wanted]);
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

/** Whether none of a route's defaults, such as its controller and action, contradicts the wanted values. */
function leadsTo(route: Route, wanted: Fields): boolean {
  if (route.target.kind !== "action") return false;
  return Object.entries(route.defaults).every(([key, fallback]) => {
    const value = own(wanted, key);
    const isFree = isAbsent(value) || URL_OPTIONS.includes(key) || segmentsOf(route).all.includes(key);
    return isFree || toText(value) === toText(fallback);
  });
}

function writerFor(table: RouteTable, route: Route, style: LinkStyle): LinkWriter {
  const plan = planOf(table.settings, route, style.defaults);
  return new LinkWriter(route, plan, settingOf(table, route, style), style.absolute ? originOf(style) : undefined);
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
  const given = Object.entries(sharedOptions(table.settings, style.defaults, isOptions(last) ? last : undefined));
  const options = new Map(given.filter(([key]) => ORIGIN_OPTIONS.includes(key) || key === "scriptName"));
  const root = finishLink("/", options, settingOf(table, `The helper "${name}"`, style));
  return root + escapeLocation(`/${rest}`).slice(1);
}
