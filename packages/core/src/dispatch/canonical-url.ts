import type { Hit } from "../recognition/match.js";
import { beyond } from "../recognition/match.js";
import type { RequestFacts } from "../recognition/request.js";
import { squeezeSlashes } from "../url/normalize.js";
import { splitTarget } from "../url/split.js";

/** The escapes of letters, digits, `-`, `_` and `~`, which no client needs. */
const NEEDLESS_ESCAPE = /%(?:2d|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/gi;

/**
 * A host's guard on `/admin` sees neither `//admin` nor, where that is the host's prefix, `/%61dmin`.
 * For such a request, this gives the URL that sends it back through the host.
 */
export function plainSpelling({ base, url }: RequestFacts, hit: Hit): string | undefined {
  if (base === "" && !url.includes("//")) return undefined;
  const whole = base + url;
  const routed = hit.route.ending === "segment" ? beyond(hit).base : splitTarget(whole).path;
  const plain = squeezeSlashes(base.replace(NEEDLESS_ESCAPE, decodeURIComponent) + routed.slice(base.length));
  return plain === routed ? undefined : plain + whole.slice(routed.length);
}
