import type { Exchange } from "../exchange/exchange.js";
import type { LinkStyle } from "../helpers/link.js";
import type { RouteMatch } from "../recognition/match.js";
import { publicBaseOf } from "../reply/public-base.js";
import { HttpError } from "../support/errors.js";
import type { Fields } from "../support/values.js";
import type { Context } from "./context.js";

// From `Symbol.for`, so that a target from another installed copy of turnout can read this copy's context.
export const MATCH: unique symbol = Symbol.for("turnout.match");
export const EXCHANGE: unique symbol = Symbol.for("turnout.exchange");
export const URL_DEFAULTS: unique symbol = Symbol.for("turnout.urlDefaults");

interface Internals {
  readonly [MATCH]: RouteMatch;
  readonly [EXCHANGE]?: Exchange;
  readonly [URL_DEFAULTS]: Fields | undefined;
}

/** The match that a context was made for. */
export function matchOf(c: Context): RouteMatch {
  return (c as Context & Internals)[MATCH];
}

/** `undefined` for a context that a test wrote by hand. */
export function exchangeOf(c: Context): Exchange | undefined {
  return (c as Context & Internals)[EXCHANGE];
}

/** The prefix of the redirects that turnout makes for a context. */
export function redirectBaseOf(c: Context): string {
  return publicBaseOf(matchOf(c).mountPoint, (c as Context & Internals)[URL_DEFAULTS]);
}

export function linkStyleOf(c: Context, absolute: boolean): LinkStyle {
  const { mountPoint } = matchOf(c);
  const { table } = mountPoint;
  const defaults = (c as Context & Internals)[URL_DEFAULTS];
  if (absolute && c.host === "" && (defaults?.host ?? table.settings.defaultUrlOptions.host) === undefined) {
    throw new HttpError(400, "The Host header is missing or not valid. Send a host name.", { code: "bad_host" });
  }
  return { absolute, base: publicBaseOf(mountPoint), request: c, defaults };
}
