import { oneOf, type Shape, shapeOf } from "../pattern/shape.js";
import { escapeSegment } from "../url/escape.js";
import { listedValues, type ValueTest, valueTest } from "./value.js";

export interface SegmentConstraint {
  /** As the user gave it. */
  readonly declared: unknown;
  /** Takes part in matching, on the encoded text. */
  readonly shape: Shape | undefined;
  /** Runs after matching, on the decoded value. */
  readonly test: ValueTest | undefined;
}

/** `usual` is what the segment would take with no constraint. */
export function segmentConstraint(name: string, declared: unknown, usual: Shape): SegmentConstraint {
  if (declared instanceof RegExp) return { declared, shape: shapeOf(declared), test: undefined };
  if (typeof declared === "string" || typeof declared === "number") {
    return { declared, shape: shapeOf(new RegExp(oneOf([String(declared)]))), test: undefined };
  }
  // A param stops at a dot, so a listed "1.0" could never be reached unless the shape names it.
  const unreachable = (listedValues(declared) ?? [])
    .map(escapeSegment)
    .filter((item) => item.includes(".") && !usual.fits(item))
    .sort((a, b) => b.length - a.length);
  const shape = unreachable.length > 0 ? shapeOf(new RegExp(`${oneOf(unreachable)}|${usual.source}`)) : undefined;
  return { declared, shape, test: valueTest(name, declared) };
}
