import type { Params } from "../pattern/params.js";
import { actionOf } from "../route/filters.js";
import { type DrawnRecord, withMountMeta } from "../route/record.js";
import type { ActionName, Route, RouteTable } from "../route/route.js";
import { movePrefix } from "../url/split.js";
import type { IncomingRequest } from "./request.js";

/** A route set, with the part of a URL that it matches. For `/api/users` and a set mounted at `api`, that is `/users`. */
export interface MountPoint {
  readonly table: RouteTable;
  /** The part of the URL before this set, as sent: `/api`. */
  readonly base: string;
  /** The path and query after `base`. */
  readonly url: string;
  /** The match of the mount that leads to this set. Unset at the root. */
  readonly mount: RouteMatch | undefined;
}

/** A route that takes a request. */
export interface RouteMatch {
  readonly route: Route;
  readonly params: Params;
  /** Picks both the handler and the middleware. Unlike `params`, no user code can change it. */
  readonly action: ActionName;
  readonly mountPoint: MountPoint;
  /** How much of `mountPoint.url` is a mount's prefix. */
  readonly prefixLength: number;
}

export function createMatch(
  route: Route,
  params: Params,
  mountPoint: MountPoint,
  prefixLength: number,
  action: ActionName = actionOf(route, params),
): RouteMatch {
  return { route, params, action, mountPoint, prefixLength };
}

export function rootMountPoint(table: RouteTable, { base, url }: Pick<IncomingRequest, "base" | "url">): MountPoint {
  return { table, base, url, mount: undefined };
}

/** For a mount's match: the URL up to the end of its prefix, and the rest, which the mounted app or set gets. */
export function splitAtMount({ mountPoint, prefixLength }: RouteMatch): { base: string; url: string } {
  return movePrefix(mountPoint.base, mountPoint.url, prefixLength);
}

/** The mount point of `table`, which is the set that `mount` leads to. */
export function mountPointOf(mount: RouteMatch, table: RouteTable): MountPoint {
  const { base, url } = splitAtMount(mount);
  return { table, base, url, mount };
}

/** `inner` over the params of the mount or prefix above it. Most have none, and then nothing is copied. */
export function mergeParams(outer: Params, inner: Params): Params {
  // Spreading both takes V8 over ten times as long.
  for (const _ in outer) return Object.assign({}, outer, inner);
  return inner;
}

/** The record of a match's route, with the `meta` of the mounts above it under its own. */
export function recordOf({ route, mountPoint }: RouteMatch): DrawnRecord {
  let { record } = route;
  for (let { mount } = mountPoint; mount; mount = mount.mountPoint.mount)
    record = withMountMeta(mount.route.record, record);
  return record;
}

/** The patterns of a match and of the mounts above it, as one. */
export function patternOf({ route, mountPoint }: RouteMatch): string {
  return mountPoint.mount ? joinMounted(prefixOf(mountPoint.mount), route.record.pattern) : route.record.pattern;
}

/** `pattern` as it reads behind a mount whose own pattern is `prefix`. */
export function joinMounted(prefix: string, pattern: string): string {
  if (prefix === "" || prefix === "/") return pattern;
  return pattern === "/" ? prefix : prefix + pattern;
}

function prefixOf(mount: RouteMatch): string {
  if (mount.route.ending === "segment") return patternOf(mount);
  return mount.mountPoint.mount ? prefixOf(mount.mountPoint.mount) : "";
}
