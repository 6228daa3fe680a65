import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { MaybePromise } from "../support/promises.js";

export type SchemaResult = StandardSchemaV1.Result<unknown>;

/** Runs one schema. It gives a promise only if the schema had to wait. */
export type Validate = (value: unknown) => MaybePromise<SchemaResult>;

/** How many issues are reported one by one. */
export const MAX_ISSUES = 100;

/** The relative cost of creating an issue in a refinement or in a member of a union. A wrong type costs 1. */
const COSTLY_ISSUE = 10;

/** A stand-in issue that follows the first `MAX_ISSUES`, and counts those that were dropped. */
export interface Overflow {
  readonly code: "custom";
  readonly message: string;
  readonly path: PropertyKey[];
  omittedIssues: number;
  /** Checking stopped early, so there may be more. */
  incomplete: boolean;
  /** zod 4 runs a refinement only while every issue so far has this set. */
  continue: true | undefined;
}

/** The state of one validation. */
export interface Run {
  /** The total cost of the issues that were dropped. */
  cost: number;
  /** Once `cost` reaches this, the remaining items of a list that has already failed are skipped. */
  readonly maxCost: number;
  /** What a refinement or transform threw. It is rethrown at the end, once every pending promise has a handler. */
  thrown: { readonly error: unknown } | undefined;
}

export function isOverflow(issue: object): issue is Overflow {
  return "omittedIssues" in issue;
}

export function createOverflow(incomplete: boolean): Overflow {
  return { code: "custom", message: "There are more errors", path: [], omittedIssues: 0, incomplete, continue: true };
}

/** Replaces the issues after the first `MAX_ISSUES` with their count, in place. */
export function foldIssues(issues: object[], run: Run): Overflow | undefined {
  const first = issues[MAX_ISSUES];
  if (!first) return undefined;
  const overflow = isOverflow(first) ? first : createOverflow(false);
  while (issues.length > MAX_ISSUES) {
    const issue = issues.pop() as { continue?: boolean };
    if (issue === overflow) continue;
    if (issue.continue !== true) overflow.continue = undefined;
    if (isOverflow(issue)) {
      overflow.omittedIssues += issue.omittedIssues;
      overflow.incomplete ||= issue.incomplete;
    } else {
      overflow.omittedIssues++;
      run.cost += costOf(issue);
    }
  }
  issues.push(overflow);
  return overflow;
}

function costOf(issue: object): number {
  const { code, errors, unionErrors } = issue as {
    code?: string;
    errors?: object[][];
    unionErrors?: { issues: object[] }[];
  };
  if (code !== "invalid_union") return code === "custom" ? COSTLY_ISSUE : 1;
  // zod 3 makes an Error, with its stack, for each member.
  const inner = errors?.flat().length ?? unionErrors?.reduce((sum, { issues }) => sum + issues.length + 3, 0) ?? 0;
  return 1 + inner * COSTLY_ISSUE;
}

/** Whether to skip the next item of a list, given the list's issues so far. A list with no issues skips nothing. */
export function skipsItem(issues: object[], run: Run): boolean {
  const overflow = foldIssues(issues, run);
  if (!overflow || run.cost < run.maxCost) return false;
  overflow.incomplete = true;
  overflow.continue = undefined;
  return true;
}
