import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { RequestCondition, RequestRule } from "./constraints/request.js";
import type { SegmentConstraint } from "./constraints/segment.js";
import type { Target } from "./dispatch/target.js";
import type { CapturePart, Part } from "./pattern/parse.js";
import { type Shape, shapeOf } from "./pattern/shape.js";
import { type Fields, own } from "./support/values.js";
import type { Middleware, NativeStep } from "./types/context.js";
import type { RouteRecord } from "./types/record.js";

/** Standard Schemas, such as zod's, for the parts of a request and for the JSON that answers it. */
export interface RouteSchema {
  readonly params?: StandardSchemaV1;
  readonly query?: StandardSchemaV1;
  readonly body?: StandardSchemaV1;
  /** One schema for every 2xx answer, or one per status. */
  readonly response?: StandardSchemaV1 | Readonly<Record<number, StandardSchemaV1>>;
}

/** What unconstrained captures take. It follows from the `formats` and `format` options. */
export interface DefaultShapes {
  readonly param: Shape;
  readonly glob: Shape;
  readonly format: Shape;
}

/** All that is known of a route. Everything after the DSL reads this and nothing else. */
export interface Route {
  readonly record: RouteRecord;
  readonly parts: readonly Part[];
  /** Where a match may stop: at the end of the path, at a word boundary (`anchor: false`), or at a slash (a mount). */
  readonly ending: "path" | "word" | "segment";
  readonly shapes: DefaultShapes;
  readonly defaults: Fields;
  readonly segments: Readonly<Record<string, SegmentConstraint>>;
  readonly conditions: readonly RequestCondition[];
  readonly rules: readonly RequestRule[];
  /** Whether anything is left to test once the path has matched. */
  readonly guarded: boolean;
  readonly target: Target;
  readonly use: readonly (Middleware | NativeStep)[];
  readonly schema: RouteSchema | undefined;
  /** Constraints that name nothing, and unknown options that became params: likely slips, kept for `check`. */
  readonly strays: { readonly constraints: readonly string[]; readonly options: readonly string[] } | undefined;
}

export const PLAIN_PARAM: Shape = shapeOf(/[^/.?]+/);

export function shapeFor(route: Route, capture: CapturePart): Shape {
  const constrained = own(route.segments, capture.name)?.shape;
  return constrained ?? route.shapes[capture.type === "param" && capture.name === "format" ? "format" : capture.type];
}

export function describeRoute({ verbs, pattern }: RouteRecord): string {
  return `${verbs.join("|") || "ALL"} ${pattern}`;
}
