import type { Route } from "../route/route.js";
import type { HostIndex } from "./hostnames.js";
import { type Key, keysOf } from "./keys.js";
import { Reader } from "./reader.js";

/** One key of a route. */
export class Entry {
  readonly route: Route;
  /** Its place in the order of trying. */
  readonly rank: number;
  /** The path alone decides: there is no constraint left to test, and no mount to enter. */
  readonly isFinal: boolean;
  /** On the first entry of a chain that has routes for several hosts. */
  hosts: HostIndex<Entry> | undefined = undefined;
  readonly #variant: number;
  #reader: Reader | undefined | null = null;

  /** `variant` says which of the route's keys it is. */
  constructor(route: Route, variant: number, rank: number) {
    this.route = route;
    this.rank = rank;
    this.isFinal = route.target.kind !== "routes" && route.ending !== "segment" && !needsRequest(route);
    this.#variant = variant;
  }

  /** `undefined` where the route is not exact. Made on first use, since most routes of a large table are rarely hit. */
  reader(): Reader | undefined {
    if (this.#reader === null) {
      const key = keysOf(this.route)[this.#variant] as Key;
      this.#reader = key.exactParams && new Reader(this.route, key, key.exactParams);
    }
    return this.#reader;
  }
}

function needsRequest({ hasChecks, conditions, rules, segments }: Route): boolean {
  if (!hasChecks) return false;
  return conditions.length + rules.length > 0 || Object.values(segments).some((each) => each.test && !each.isSettled);
}
