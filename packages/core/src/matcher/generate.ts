/**
 * Runs generated code, which ends in a `return`, with `values` in scope. Gives `undefined` in a process that
 * runs with --disallow-code-generation-from-strings, so every caller has a way without it.
 */
export function generate<Result>(code: string, values: Readonly<Record<string, unknown>> = {}): Result | undefined {
  try {
    return new Function(...Object.keys(values), `"use strict"; ${code}`)(...Object.values(values));
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/**
 * The code of a params object. A literal has its layout ready, where assigning computed keys looks each one
 * up. Names enter only as JSON strings, and `draw` refuses the one that has a meaning there, "__proto__".
 */
export function paramsLiteral(
  defaultKeys: readonly string[],
  defaults: string,
  names: readonly string[],
  bounds: (index: number) => string,
): string {
  const fields = [
    ...defaultKeys.map((key) => `${JSON.stringify(key)}: ${defaults}[${JSON.stringify(key)}]`),
    ...names.map((name, index) => `${JSON.stringify(name)}: url.slice(${bounds(index)})`),
  ];
  return `{ ${fields.join(", ")} }`;
}
