import { isSchema } from "#core";
import { isRange, listedValues, valuePatternOf } from "#core/tooling";
import type { JsonSchema } from "../json-schema.js";
import type { Components, Warn } from "./components.js";

const TEXT = { type: "string" };

/** The values that a segment's constraint takes. */
export function constraintSchema(constraint: unknown, components: Components, warn: Warn): JsonSchema {
  if (constraint === undefined) return { ...TEXT };
  if (isRange(constraint)) {
    const { min, max } = constraint;
    return {
      type: "integer",
      ...(Number.isFinite(min) && { minimum: min }),
      ...(Number.isFinite(max) && { maximum: max }),
    };
  }
  if (isSchema(constraint)) return components.convert(constraint, "input", warn);
  if (constraint instanceof RegExp) {
    const pattern = `^(?:${valuePatternOf(constraint).source})$`;
    if (!constraint.ignoreCase && !valuePatternOf(constraint).looksAround && isUnicodePattern(pattern))
      return { ...TEXT, pattern };
    warn("is a RegExp that a JSON Schema pattern cannot mirror, and is left out");
    return { ...TEXT };
  }
  if (typeof constraint !== "function") return { ...TEXT, enum: listedValues(constraint) ?? [String(constraint)] };
  warn("is a function, and is left out");
  return { ...TEXT };
}

/** A param must fit both its constraint and its field of the params schema. */
export function combine(constraint: JsonSchema, field: JsonSchema | undefined): JsonSchema {
  if (!field) return constraint;
  const isNumeric = field.type === "integer" || field.type === "number";
  if (isNumeric && Array.isArray(constraint.enum))
    return { enum: constraint.enum.map(Number).filter(Number.isFinite), ...field };
  if (constraint.type !== field.type && !(isNumeric && constraint.type === "integer")) return field;

  const both: JsonSchema = { ...constraint, ...field, type: constraint.type };
  for (const [keyword, value] of Object.entries(constraint)) {
    if (keyword === "type" || both[keyword] === value) continue;
    if (keyword === "minimum") both.minimum = Math.max(value as number, field.minimum as number);
    else if (keyword === "maximum") both.maximum = Math.min(value as number, field.maximum as number);
    else both.allOf = [...((both.allOf as unknown[] | undefined) ?? []), { [keyword]: value }];
  }
  return both;
}

/** Validators compile patterns with the u flag, which refuses some escapes. */
function isUnicodePattern(source: string): boolean {
  try {
    return new RegExp(source, "u").unicode;
  } catch {
    return false;
  }
}
