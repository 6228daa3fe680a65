import type { Params } from "../pattern/params.js";
import type { Route, Routing } from "../route/route.js";
import { movePrefix } from "../url/split.js";
import type { RequestFacts } from "./request.js";

/** A route set at the spot where a request meets it: the root, or behind a mount. */
export interface Place {
  readonly routing: Routing;
  /** The prefix that led here, as sent. */
  readonly base: string;
  /** The path and query after `base`. */
  readonly url: string;
  readonly mount: Hit | undefined;
}

/** A route that takes a request. */
export interface Hit {
  readonly route: Route;
  readonly params: Params;
  readonly place: Place;
  /** How much of `place.url` is a mount's prefix. */
  readonly prefixLength: number;
}

export function rootPlace(routing: Routing, { base, url }: RequestFacts): Place {
  return { routing, base, url, mount: undefined };
}

/** Where a mounted app or set stands, and what is left of the URL for it. */
export function beyond({ place, prefixLength }: Hit): { base: string; url: string } {
  return movePrefix(place.base, place.url, prefixLength);
}

/** The patterns of a hit and of the mounts above it, as one. */
export function patternOf({ route, place }: Hit): string {
  return place.mount ? joinMounted(prefixOf(place.mount), route.record.pattern) : route.record.pattern;
}

/** `pattern` as it reads behind a mount whose own pattern is `prefix`. */
export function joinMounted(prefix: string, pattern: string): string {
  if (prefix === "" || prefix === "/") return pattern;
  return pattern === "/" ? prefix : prefix + pattern;
}

function prefixOf(mount: Hit): string {
  if (mount.route.ending === "segment") return patternOf(mount);
  return mount.place.mount ? prefixOf(mount.place.mount) : "";
}
