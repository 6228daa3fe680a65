import type { RequestCondition, RequestRule } from "../constraints/request.js";
import type { RouteRequest } from "../constraints/route-request.js";
import type { SegmentConstraint } from "../constraints/segment.js";
import type { Route } from "../route/route.js";
import { memoize } from "../support/memoize.js";
import type { MaybePromise } from "../support/promises.js";
import { own } from "../support/values.js";

/** One constraint of a route, ready to run against a request. */
export interface Check {
  /** The segment or request property that it tests. A rule on the whole request has none. */
  readonly key: string | undefined;
  readonly constraint: RequestCondition | SegmentConstraint | RequestRule;
  run(request: RouteRequest): MaybePromise<unknown>;
}

/** The constraints that matching the path has not tested already, in the order that they run. */
export const checksOf: (route: Route) => readonly Check[] = memoize((route) => [
  ...route.conditions.map(conditionCheck),
  ...Object.entries(route.segments).flatMap(([name, constraint]) => segmentCheck(route, name, constraint)),
  ...route.rules.map((rule): Check => ({ key: undefined, constraint: rule, run: rule.test })),
]);

function conditionCheck(condition: RequestCondition): Check {
  return {
    key: condition.key,
    constraint: condition,
    run: (request) => condition.test(String(request[condition.key])),
  };
}

function segmentCheck(route: Route, name: string, constraint: SegmentConstraint): Check[] {
  const { test } = constraint;
  if (!test || constraint.isSettled) return [];
  const isOptional = !route.parts.some((part) => "name" in part && part.name === name);
  const run = ({ params }: RouteRequest): unknown => {
    const value = own(params, name);
    // An optional segment that was left out has nothing to test, whatever its default.
    const isDefault = typeof value === "object" || value === own(route.defaults, name);
    return value === undefined || (isOptional && isDefault) || test(value);
  };
  return [{ key: name, constraint, run }];
}
