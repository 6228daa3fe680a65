import type { Source } from "../errors.js";

/** One row of `routes.table`. */
export interface RouteRecord {
  readonly index: number;
  readonly name: string | null;
  /** In upper case. Empty where the route takes every verb. */
  readonly verbs: readonly string[];
  /** As Rails prints it: `/photos/:id(.:format)`. */
  readonly pattern: string;
  readonly controller: string | null;
  readonly action: string | null;
  readonly source: Source;
}

/** Decoded segments, defaults, `controller` and `action`. */
export type Params = Record<string, string>;

/** What `recognize` finds. */
export interface Match {
  readonly route: RouteRecord;
  readonly params: Params;
}
