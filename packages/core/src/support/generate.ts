/**
 * Runs generated code, which ends in a `return`, with `values` in scope. Gives `undefined` in a process that
 * runs with --disallow-code-generation-from-strings, so every caller needs a fallback.
 */
export function generate<Result>(code: string, values: Readonly<Record<string, unknown>> = {}): Result | undefined {
  try {
    return new Function(...Object.keys(values), `"use strict"; ${code}`)(...Object.values(values));
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}
