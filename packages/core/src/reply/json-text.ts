/** `JSON.stringify`, but a bigint becomes its digits in a string. As a number, a client's parser would round it. */
export function toJsonText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch (error) {
    // A replacer makes every value slower, so it is used only after the TypeError that a bigint causes.
    if (!(error instanceof TypeError)) throw error;
    return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item));
  }
}

const MAX_DEPTH = 16;

/** False only for a value that surely holds no bigint. `toJSON` is not called, and a cycle ends at the depth limit. */
export function mayHoldBigint(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return typeof value === "bigint";
  if (depth > MAX_DEPTH) return true;
  if (Array.isArray(value)) return value.some((item) => mayHoldBigint(item, depth + 1));
  if ("toJSON" in value) return !(value instanceof Date || ArrayBuffer.isView(value));
  for (const key in value) if (mayHoldBigint((value as Record<string, unknown>)[key], depth + 1)) return true;
  return false;
}
