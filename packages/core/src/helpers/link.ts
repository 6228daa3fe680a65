import type { Fields } from "../support/values.js";
import { escapeFragment, escapePrefix } from "../url/escape.js";
import { fillPath } from "./fill.js";
import type { Entries, LinkPlan, Options, Refuse } from "./plan.js";
import { isOptions, toText } from "./values.js";

export const URL_OPTIONS: readonly string[] = [
  "host",
  "protocol",
  "port",
  "subdomain",
  "domain",
  "anchor",
  "params",
  "trailingSlash",
  "scriptName",
];

/** What one family of helpers gives: paths or URLs, under which prefix, and for which request. */
export interface LinkStyle {
  readonly absolute: boolean;
  readonly base: string;
  readonly request?: { readonly protocol: string; readonly host: string; readonly port: number } | undefined;
  /** This request's URL defaults. They win over `defaultUrlOptions`, and over a route's default for a segment. */
  readonly defaults?: Fields | undefined;
}

/** What a link gets from the place where it is written: a server or a browser. */
export interface LinkSetting {
  readonly base: string;
  readonly refuse: Refuse;
  /** Gives the start of a URL, from the call's options. Without it, the link is a path. */
  readonly origin?: ((options: Options, refuse: Refuse) => string) | undefined;
  readonly writeQuery: (fields: Entries, params: object, refuse: Refuse) => string;
}

/** The link for a helper's arguments: values by position, then an object with values by name and options. */
export function writeLink(plan: LinkPlan, args: readonly unknown[], setting: LinkSetting): string {
  const { order } = plan;
  const positional = [...args];
  while (positional.length && positional.at(-1) === undefined) positional.pop();
  const values = new Map<string, unknown>();
  const options = new Map(plan.options);
  if (isOptions(positional.at(-1))) {
    for (const [key, value] of Object.entries(positional.pop() as Fields)) {
      if (value !== undefined) (order.includes(key) || plan.fixed.includes(key) ? values : options).set(key, value);
    }
  }

  const open = order.filter((name) => !values.has(name));
  const needed = open.filter((name) => plan.needs.includes(name));
  if (positional.length > open.length) setting.refuse("too_many_values", `${open}`, positional);
  // With too few values by position for all open segments, skip the segments that have a default.
  (positional.length > needed.length ? open : needed).forEach((name, index) => {
    values.set(name, positional[index]);
  });

  if (order.includes("format") && values.get("format")) options.delete("trailingSlash");
  return finishLink(fillPath(plan, values, setting.refuse), options, setting);
}

/** Adds the prefix, the query, the anchor and the origin to an escaped path. `options` holds no segment values. */
export function finishLink(path: string, options: Options, { base, refuse, origin, writeQuery }: LinkSetting): string {
  const text = (key: string, otherwise: string, value = options.get(key) ?? false): string =>
    value === false ? otherwise : (toText(value) ?? refuse("bad value", key, value));

  const prefix = text("scriptName", base);
  const whole = rooted(prefix ? escapePrefix(prefix).replace(/\/$/, "") + rooted(path) : path);
  const fields = [...options].filter(([key]) => !URL_OPTIONS.includes(key));
  const query = writeQuery(fields, options.get("params") ?? {}, refuse);
  const fragment = text("anchor", "");
  return (
    (origin?.(options, refuse) ?? "") +
    (options.get("trailingSlash") ? whole.replace(/\/?$/, "/") : whole) +
    (query && `?${query}`) +
    (fragment && `#${escapeFragment(fragment)}`)
  );
}

/** Exactly one slash at the start: browsers read `//a` as the hostname `a`. */
function rooted(path: string): string {
  return path.replace(/^\/*/, "/");
}
