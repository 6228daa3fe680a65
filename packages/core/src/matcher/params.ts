import type { Fields } from "../support/values.js";
import type { Params } from "../types/record.js";

/** Makes a match's params from a route's defaults and from pairs of offsets into the URL. */
export type ParamsBuilder = (url: string, offsets: Int32Array, defaults: Fields) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/** Routes with the same default keys and param names share one builder. */
export function paramsBuilder(defaults: Fields, names: readonly string[]): ParamsBuilder {
  // Names enter the code only as JSON strings, and `draw` refuses the one with a meaning, "__proto__".
  const fields = [
    ...Object.keys(defaults).map((key) => `${JSON.stringify(key)}: defaults[${JSON.stringify(key)}]`),
    ...names.map(
      (name, index) => `${JSON.stringify(name)}: url.slice(offsets[${2 * index}], offsets[${2 * index + 1}])`,
    ),
  ];
  const code = `return { ${fields.join(", ")} };`;
  let builder = builders.get(code);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder = generatedBuilder(code) ?? loopingBuilder(names);
    builders.set(code, builder);
  }
  return builder;
}

/** An object literal has its layout ready, where assigning computed keys looks each one up. */
function generatedBuilder(code: string): ParamsBuilder | undefined {
  try {
    return new Function("url", "offsets", "defaults", code) as ParamsBuilder;
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/** For processes that run with --disallow-code-generation-from-strings. */
function loopingBuilder(names: readonly string[]): ParamsBuilder {
  return (url, offsets, defaults) => {
    const params = { ...defaults } as Params;
    for (const [index, name] of names.entries()) params[name] = url.slice(offsets[2 * index], offsets[2 * index + 1]);
    return params;
  };
}
