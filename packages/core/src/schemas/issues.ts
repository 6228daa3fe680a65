import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { MaybePromise } from "../support/promises.js";

export type SchemaResult = StandardSchemaV1.Result<unknown>;

/** Runs one schema. It gives a promise only if the schema had to wait. */
export type Validate = (value: unknown) => MaybePromise<SchemaResult>;

/** How many issues are reported one by one. */
export const MAX_ISSUES = 100;

/** What an issue from user code, or from one member of a union, takes to make, where a wrong type takes 1. */
const COSTLY_ISSUE = 10;

/** Follows the first `MAX_ISSUES` issues, in place of all the others. */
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
  /** The cost of the issues that were only counted. */
  cost: number;
  /** After issues that cost this much, the rest of a list that has already failed is not checked. */
  readonly maxCost: number;
  /** What a refinement or transform threw. It is held until the end, so that no promise is left to reject unheard. */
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

/** Call before each item of a list, with the list's issues so far. Only a list that has failed ever skips one. */
export function skipsItem(issues: object[], run: Run): boolean {
  const overflow = foldIssues(issues, run);
  if (!overflow || run.cost < run.maxCost) return false;
  overflow.incomplete = true;
  overflow.continue = undefined;
  return true;
}
