import type { Settings } from "../route/route.js";
import { UrlGenerationError } from "../support/errors.js";
import type { Fields } from "../support/values.js";
import { isObjectLike, show } from "../support/values.js";
import { escapeFragment, escapeLocation } from "../url/escape.js";
import type { Origin } from "./origin.js";
import { buildOrigin, ORIGIN_OPTIONS } from "./origin.js";
import { isAbsent, toQuery, toText } from "./values.js";

export const URL_OPTIONS: readonly string[] = [...ORIGIN_OPTIONS, "anchor", "params", "trailingSlash", "scriptName"];

/** What one family of helpers gives: paths or URLs, under which prefix, and for which request. */
export interface LinkStyle {
  readonly absolute: boolean;
  readonly base: string;
  readonly request?: Origin;
  /** This request's URL defaults. They win over `defaultUrlOptions`, and over a route's default for a segment. */
  readonly defaults?: Fields | undefined;
}

/** Adds the prefix, the query, the anchor and the origin to a path. `options` holds no segment values. */
export function finishLink(
  subject: string,
  path: string,
  options: ReadonlyMap<string, unknown>,
  style: LinkStyle,
  settings: Settings,
): string {
  const refuse = (key: string, value: unknown): never => {
    const hint = "Give text, a number, a date, a record with toParam(), or a list or plain object of those.";
    throw new UrlGenerationError("unfit_value", `${subject} cannot take ${show(value)} as ${key}. ${hint}`);
  };
  const text = (key: string): string | undefined => {
    const value = options.get(key);
    return isAbsent(value) || value === false ? undefined : (toText(value) ?? refuse(key, value));
  };

  const prefix = (text("scriptName") ?? style.base).replace(/[?#]/g, encodeURIComponent).replace(/\/$/, "");
  const slash = options.get("trailingSlash") && !path.endsWith("/") ? "/" : "";
  const query = toQuery(queryFields(options, refuse), refuse);
  const anchor = text("anchor");
  return (
    (style.absolute ? buildOrigin(subject, options, settings.tldLength, style.request) : "") +
    escapeLocation(`/${prefix}${path}${slash}`) +
    (query ? `?${query}` : "") +
    (anchor ? `#${escapeFragment(anchor)}` : "")
  );
}

function queryFields(
  options: ReadonlyMap<string, unknown>,
  refuse: (key: string, value: unknown) => never,
): Map<string, unknown> {
  const params = options.get("params") ?? {};
  if (!isObjectLike(params)) refuse("params", params);
  const fields = new Map([...options].filter(([key]) => !URL_OPTIONS.includes(key)));
  if (params instanceof URLSearchParams) {
    for (const key of params.keys())
      fields.set(key, params.getAll(key).length > 1 ? params.getAll(key) : params.get(key));
  } else {
    for (const [key, value] of params instanceof Map ? params : Object.entries(params)) fields.set(key, value);
  }
  return fields;
}
