import { type RouteMatch, splitAtMount } from "../recognition/match.js";
import type { IncomingRequest } from "../recognition/request.js";
import { squeezeSlashes } from "../url/normalize.js";
import { splitUrl } from "../url/split.js";
import { publicBaseOf } from "./public-base.js";

/** The escapes of letters, digits, `-`, `_` and `~`, which no client needs. */
const NEEDLESS_ESCAPE = /%(?:2d|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/gi;
/** Every request is tested for this, and V8 runs the RegExp faster than `includes("//")`. */
const DOUBLE_SLASH = /\/{2}/;

/**
 * A host's guard on `/admin` sees neither `//admin` nor, where that is the host's prefix, `/%61dmin`.
 * For such a request, this gives the URL that sends it back through the host.
 */
export function canonicalUrl({ base, url }: IncomingRequest, match: RouteMatch): string | undefined {
  if (base === "" && !DOUBLE_SLASH.test(url)) return undefined;
  const whole = base + url;
  const routed = match.route.ending === "segment" ? splitAtMount(match).base : splitUrl(whole).path;
  const tidy = (path: string): string =>
    squeezeSlashes(
      path.startsWith(base) ? base.replace(NEEDLESS_ESCAPE, decodeURIComponent) + path.slice(base.length) : path,
    );
  if (tidy(routed) === routed) return undefined;
  const { mountPoint } = match;
  return tidy(publicBaseOf(mountPoint) + routed.slice(mountPoint.base.length)) + whole.slice(routed.length);
}
