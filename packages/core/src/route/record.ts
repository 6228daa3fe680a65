import type { Params } from "../pattern/params.js";
import type { Source } from "../support/errors.js";
import { type Fields, NO_FIELDS } from "../support/values.js";

/** Your own data on routes: the `meta` option and `c.route.meta`. Augment it to type your keys. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface RouteMeta {}

/** Any keys, until `RouteMeta` is augmented. */
type Meta = keyof RouteMeta extends never ? Fields : Readonly<RouteMeta>;

/** One row of `routes.table`. */
export interface RouteRecord {
  /** Its place in the route set, from 0. An earlier route wins. */
  readonly index: number;
  /** The name for helpers, in snake case, such as `edit_photo`. */
  readonly name: string | null;
  /** In upper case. Empty where the route takes every verb. */
  readonly verbs: readonly string[];
  /** As Rails prints it: `/photos/:id(.:format)`. */
  readonly pattern: string;
  /** With its namespace, such as `admin/users`. `null` where the target is no `"controller#action"`. */
  readonly controller: string | null;
  /** The action in that controller. */
  readonly action: string | null;
  /** The file and line that declared it. */
  readonly source: Source;
  /** Optional only so that a record can be written by hand. Those from a route set always have it. */
  readonly meta?: Meta;
}

/** A record that `draw` made. */
export interface DrawnRecord extends RouteRecord {
  /** The `meta` options of the route and its scopes, merged and frozen. `{}` where there are none. */
  readonly meta: Meta;
}

/** What `recognize` finds. */
export interface Match {
  /** The first route that takes the request. */
  readonly route: RouteRecord;
  /** The decoded segments and the route's defaults. */
  readonly params: Params;
}

/** A match in a route set. */
export interface DrawnMatch extends Match {
  /** The first route that takes the request. */
  readonly route: DrawnRecord;
}

/** An empty `meta` is not enumerable, so it stays out of the way where records are printed or compared. */
export function createRecord(fields: RouteRecord, meta: Fields): DrawnRecord {
  Object.defineProperty(fields, "meta", { value: meta, enumerable: meta !== NO_FIELDS });
  return Object.freeze(fields as DrawnRecord);
}

/** Each inner key replaces the outer one. */
export function mergeMeta(outer: Fields, inner: Fields): Fields {
  if (outer === NO_FIELDS || inner === NO_FIELDS) return outer === NO_FIELDS ? inner : outer;
  return Object.freeze({ ...outer, ...inner });
}

/** The record of a route in a mounted set, with the mount's `meta` under its own. */
export function withMountMeta(mount: DrawnRecord, record: DrawnRecord): DrawnRecord {
  return mount.meta === NO_FIELDS ? record : createRecord({ ...record }, mergeMeta(mount.meta, record.meta));
}
