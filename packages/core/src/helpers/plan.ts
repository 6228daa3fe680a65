export type Entries = readonly (readonly [key: string, value: unknown])[];

/** The URL options and query keys of one call. */
export type Options = ReadonlyMap<string, unknown>;

/** One param or glob of a pattern. */
export interface Segment {
  readonly name: string;
  /** What the escaped value must fit, whole. */
  readonly pattern: RegExp;
  /** The constraint on the value before it is escaped. */
  readonly test?: ((text: string) => unknown) | undefined;
  /** The route's default, which a request gets where the path leaves the segment out. */
  readonly fallback?: string | undefined;
  /** The value where a call gives none, from `defaultUrlOptions` or the request's defaults. */
  readonly preset?: unknown;
  /** Whether the default fails the constraint, as "en" does /de|fr/, so that a path can only give it by omission. */
  readonly implied?: boolean;
  readonly required?: boolean;
  readonly glob?: boolean;
  /** Whether slashes in the value are written as they are. */
  readonly slashes?: boolean;
  /** Whether a glob or a constraint lets in dots or slashes, so that the value's end is not marked in the path. */
  readonly wide?: boolean;
}

/** Literal text, the index of a segment, or an optional group. */
export type PlanPart = string | number | PlanPart[];

/** Writes the path without the `skipped` segments, and puts each escaped value that it uses in `written`. */
export type WritePath = (skipped: readonly number[], written: string[]) => string;

/**
 * All that writing a link needs to know of a route. The server prepares it at the first call,
 * and `turnout helpers` prints it for browsers, so both run the same code on it.
 */
export interface LinkPlan {
  readonly parts: readonly PlanPart[];
  readonly segments: readonly Segment[];
  /** Required names, then optional ones: the order of values by position. */
  readonly order: readonly string[];
  /** The required names that have no preset. */
  readonly needs: readonly string[];
  /** The URL options and query keys that every call starts from. */
  readonly options?: Entries | undefined;
  /** Keys that the route fixes, such as `action`. They are left out of the query. */
  readonly fixed: readonly string[];
  /** Matches a path as a request would, with the groups `s0`, `s1`, … for the segments. Only where a path can be misread. */
  readonly reader?: RegExp | undefined;
  /** `choosePath`, where the route needs it. It is part of the plan so that a browser's bundle can do without it. */
  readonly choose?: ((plan: LinkPlan, texts: string[], writePath: WritePath, refuse: Refuse) => string) | undefined;
}

/** Why no link can be written. A browser shows these words, and the server has a longer message for each. */
export type Problem =
  | "missing_value"
  | "missing_host"
  | "too_many_values"
  | "bad value"
  | "bad text"
  | "unfit value"
  | "ambiguous"
  | "bad query"
  | "bad option";

/** Throws the error for a problem with one key. */
export type Refuse = (problem: Problem, key: string, value?: unknown) => never;

/** A problem in snake case is its own error code. */
export function codeOf(problem: Problem): string {
  return problem.includes("_") ? problem : "unfit_value";
}
