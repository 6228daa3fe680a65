import type { Params } from "../pattern/params.js";
import type { Source } from "../support/errors.js";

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

/** What `recognize` finds. */
export interface Match {
  readonly route: RouteRecord;
  readonly params: Params;
}
