import type { RouteRequest } from "../constraints/route-request.js";
import type { Context } from "../context/context.js";
import { linkStyleOf, matchOf, redirectBaseOf } from "../context/context-internals.js";
import { settingOf } from "../helpers/generate.js";
import { finishLink, URL_OPTIONS } from "../helpers/link.js";
import { ORIGIN_OPTIONS } from "../helpers/origin.js";
import { sharedOptions } from "../helpers/prepare.js";
import type { UrlOptions } from "../helpers/types.js";
import type { Params } from "../pattern/params.js";
import { redirectReply } from "../reply/redirect.js";
import { withCallSite } from "../support/call-site.js";
import { HttpError, RouteDefinitionError, usageError } from "../support/errors.js";
import { andThen, type MaybePromise } from "../support/promises.js";
import { didYouMean } from "../support/suggest.js";
import { isPlainObject, own, show } from "../support/values.js";
import { escapeFragment, escapeLocation, escapePath, escapeQuery } from "../url/escape.js";
import { splitUrl } from "../url/split.js";
import { type Endpoint, endpoint } from "./endpoint.js";

/** What a redirect changes in the request's URL. The rest, the query included, is kept. */
interface RedirectOptions extends UrlOptions {
  /** The new path, in which `%{name}` stands for a param. */
  readonly path?: string;
  /** From 300 to 399. Default 301. */
  readonly status?: number;
}

type RedirectFunction = (params: Params, request: RouteRequest) => MaybePromise<string | URL>;
type Destination = string | RedirectOptions | RedirectFunction;

const PLACEHOLDER = /%\{(\w+)\}/g;
const TEMPLATE = /^((?:[a-z][a-z\d+.-]*:)?\/\/[^/?#]+|[a-z][a-z\d+.-]*:)?([^?#]*)(\?[^#]*)?(#.*)?$/is;
const OPTIONS = [...URL_OPTIONS, "path", "status"];

/**
 * A target that redirects, with 301 unless told otherwise. `%{name}` stands for a param.
 * A path stays under the prefix that the routes are served at.
 *
 * @example
 * r.get("records/:id", redirect("/albums/%{id}"));
 */
export const redirect: (to: Destination, options?: Pick<RedirectOptions, "status">) => Endpoint = withCallSite(
  (to, options) => {
    const changes = isPlainObject(to) ? (to as RedirectOptions) : undefined;
    const status = options?.status ?? changes?.status ?? 301;
    if (typeof options === "number" || !Number.isInteger(status) || status < 300 || status > 399) {
      throw badRedirect(
        `A redirect cannot take ${show(options ?? status)}. Give { status: 302 }, or another from 300 to 399.`,
      );
    }
    const locate = locator(to);
    const template = typeof to === "string" ? to : (changes?.path ?? "");
    return endpoint({
      kind: "handler",
      handle: (c: Context) => andThen(locate(c), (location) => redirectReply(location, status)),
      label: `redirect(${status}${typeof to === "function" ? "" : `, ${changes ? show(changes) : to}`})`,
      redirects: status,
      template,
    });
  },
);

function locator(to: Destination): (c: Context) => MaybePromise<string> {
  if (typeof to === "string") return (c) => fromTemplate(to, c);
  if (typeof to === "function") return (c) => andThen(to(c.params, c), (location) => fromResult(location, c));
  if (!isPlainObject(to)) throw badRedirect(`redirect() got ${show(to)}. Give a path, a URL, options or a function.`);
  const unknown = Object.keys(to).find((key) => !OPTIONS.includes(key));
  if (unknown) throw badRedirect(`redirect() has no option "${unknown}".${didYouMean(unknown, OPTIONS)}`);
  return (c) => fromOptions(to, c);
}

function fill(template: string, params: Params, encode: (text: string) => string): string {
  return template.replace(PLACEHOLDER, (_, name: string) => encode(String(own(params, name) ?? "")));
}

/** The template alone decides whether the redirect leaves the site; no value can. */
function fromTemplate(template: string, c: Context): string {
  const [, origin, path = "", query = "", fragment = ""] = TEMPLATE.exec(template) ?? [];
  const filledPath = fill(path, c.params, escapePath);
  const tail = fill(query, c.params, escapeQuery) + fill(fragment, c.params, escapeFragment);
  if (origin === undefined) return underBase(filledPath, c) + tail;
  return (origin.startsWith("//") ? `${c.protocol}:` : "") + fill(origin, c.params, hostLabel) + filledPath + tail;
}

function hostLabel(text: string): string {
  if (/^[\w-]+$/.test(text)) return text;
  throw new HttpError(400, `${show(text)} cannot be part of a host name. Use letters, digits and hyphens.`, {
    code: "bad_host",
  });
}

function fromResult(result: unknown, c: Context): string {
  if (typeof result !== "string" && !(result instanceof URL)) {
    throw usageError("bad_result", `A redirect function returned ${show(result)}. Return a path or a URL.`);
  }
  const location = String(result);
  if (splitUrl(location).origin) return location;
  // A location made by a helper has the prefix that clients see, and one made from request.path the server's own.
  const base = redirectBaseOf(c);
  const prefix = [base, matchOf(c).mountPoint.base]
    .sort((a, b) => b.length - a.length)
    .find((each) => location.startsWith(each) && /^(?:[/?#]|$)/.test(location.slice(each.length)));
  if (prefix === undefined) return underBase(location, c);
  // "?page=2" keeps the path that the client is on.
  return prefix === "" && !location.startsWith("/") ? location : base + location.slice(prefix.length);
}

function fromOptions({ path, status: _, ...changes }: RedirectOptions, c: Context): string {
  const { table, url } = matchOf(c).mountPoint;
  const sent = splitUrl(url);
  const absolute = ORIGIN_OPTIONS.some((key) => changes[key] !== undefined);
  const style = linkStyleOf(c, absolute);
  const options = Object.entries(sharedOptions(table.settings, style.defaults, changes)).filter(([key]) =>
    URL_OPTIONS.includes(key),
  );
  const filled = path === undefined ? sent.path : fill(path, c.params, escapePath);
  const setting = settingOf(table, "The redirect", style);
  const link = finishLink(escapeLocation(`/${filled}`), new Map(options), setting);
  if (sent.search.length < 2) return link;

  const [, start, added = "", fragment] = /^([^?#]*)(?:\?([^#]*))?(.*)$/s.exec(link) as RegExpExecArray;
  const query = changes.params
    ? mergeQuery(sent.search.slice(1), added, changes.params)
    : (added && `${added}&`) + sent.search.slice(1);
  return `${start}${query && "?"}${query}${fragment}`;
}

/** The request's fields as they were sent, less those that `params` names, and the `added` ones, sorted by key. */
function mergeQuery(sent: string, added: string, params: object): string {
  const keys = params instanceof URLSearchParams || params instanceof Map ? [...params.keys()] : Object.keys(params);
  const isReplaced = (name: string): boolean => keys.some((key) => name === key || name.startsWith(`${key}[`));
  const kept = sent.split("&").filter((field) => !isReplaced(nameOf(field)));
  // Only the first key is compared, since the order of rows[][sku] fields tells one row from the next.
  return [...kept, ...added.split("&")]
    .filter(Boolean)
    .map((field) => ({ field, key: nameOf(field).split("[", 1)[0] as string }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ field }) => field)
    .join("&");
}

/** The decoded name of a query field. URLSearchParams does not throw on bad UTF-8, which a redirect just passes on. */
function nameOf(field: string): string {
  return new URLSearchParams(`&${field}`).keys().next().value ?? "";
}

function underBase(path: string, c: Context): string {
  return `${redirectBaseOf(c)}/${path.replace(/^\/+/, "")}`;
}

function badRedirect(message: string): RouteDefinitionError {
  return new RouteDefinitionError("bad_target", message);
}
