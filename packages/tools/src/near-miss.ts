import { type Route, show } from "#core";
import { describeConstraint, fit, own, type SegmentConstraint, segmentsOf, valuePatternOf } from "#core/tooling";

export interface Objection {
  readonly reason: "constraint" | "dot";
  readonly message: string;
}

const ANY_BUT_SLASH = valuePatternOf(/[^/]+/);

/** Why a path does not fit a route, if it would fit without the params' constraints, or with dots allowed in params. */
export function whyUnfit(route: Route, path: string): Objection | undefined {
  const { globs } = segmentsOf(route);
  const loosen = (name: string, constraint: SegmentConstraint): SegmentConstraint => {
    const keeps = constraint.valuePattern?.canSpanSlash && name === "controller";
    return keeps
      ? constraint
      : { ...constraint, valuePattern: globs.includes(name) ? undefined : valuePatternOf(/[^/]+?/) };
  };
  const segments = Object.fromEntries(Object.entries(route.segments).map(([name, rule]) => [name, loosen(name, rule)]));

  for (const [name, raw] of Object.keys(segments).length > 0
    ? (fit({ ...route, segments }, path)?.captures ?? [])
    : []) {
    const constraint = own(route.segments, name);
    if (constraint?.valuePattern && !constraint.valuePattern.fits(raw)) {
      return {
        reason: "constraint",
        message: `${name} is ${show(raw)}, which does not fit ${describeConstraint(constraint.declared)}`,
      };
    }
  }

  const withDots = fit({ ...route, valuePatterns: { ...route.valuePatterns, param: ANY_BUT_SLASH } }, path);
  const dotted = withDots?.captures.find(
    ([name, raw]) => raw.includes(".") && !globs.includes(name) && !own(route.segments, name)?.valuePattern,
  );
  return (
    dotted && {
      reason: "dot",
      message: `${dotted[0]} would be ${show(dotted[1])}, but a param stops at a dot. ${dotHint(dotted[0])}`,
    }
  );
}

export function dotHint(name: string): string {
  return `To allow dots, pass { formats: ["json"] } to draw(), or add constraints: { ${name}: /[^/]+/ }`;
}
