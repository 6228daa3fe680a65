import { type Check, type Route, show } from "#core";
import { describeConstraint, own, type RouteRequest } from "#core/tooling";
import { describeRule } from "./row.js";

/** Runs the constraints of one request, each at most once, and says why they fail. */
export class ConstraintLog {
  /** By route, then by constraint and params: a set that is mounted twice can meet one request with other params. */
  readonly #results = new Map<Route, Map<string, unknown>>();

  /** Wraps the checks so that each runs once, and later calls get the recorded result. */
  recording(checks: readonly Check[], route: Route): Check[] {
    const results = this.#results.get(route) ?? new Map<string, unknown>();
    this.#results.set(route, results);
    return checks.map((check, index) => ({
      ...check,
      run(request) {
        const key = JSON.stringify([index, ...Object.entries(request.params).flat().map(show)]);
        if (!results.has(key)) results.set(key, check.run(request));
        return results.get(key);
      },
    }));
  }

  /** Why the first failing check fails. A throw is reported as a reason, since the server may never reach this route. */
  async failureOf(checks: readonly Check[], route: Route, request: RouteRequest): Promise<string | undefined> {
    for (const check of this.recording(checks, route)) {
      try {
        if (!(await check.run(request))) return describeFailure(check, request);
      } catch (error) {
        const subject = check.key === undefined ? `, ${describeRule(check.constraint.declared)},` : ` on ${check.key}`;
        return `its constraint${subject} throws ${show(error)}`;
      }
    }
    return undefined;
  }
}

function describeFailure({ key, constraint }: Check, request: RouteRequest): string {
  if (key === undefined) return `its constraint, ${describeRule(constraint.declared)}, does not hold`;
  const value = "key" in constraint ? request[constraint.key] : own(request.params, key);
  return `${key} is ${show(value)}, which does not fit ${describeConstraint(constraint.declared)}`;
}
