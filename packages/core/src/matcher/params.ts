import type { Params } from "../pattern/params.js";
import { generate } from "../support/generate.js";
import type { Fields } from "../support/values.js";

/** Makes params from a route's defaults and slices of the URL. Capture `i` lies from offset `2i` to offset `2i + 1`. */
export type ParamsBuilder = (url: string, offsets: Int32Array, defaults: Fields) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/**
 * Generates an object literal, whose layout V8 has ready, where assigning computed keys looks each one up. Routes with
 * the same keys share one builder. Names enter the code only as JSON strings, and `draw` refuses "__proto__".
 */
export function paramsBuilder(defaults: Fields, names: readonly string[]): ParamsBuilder {
  const fields = [
    ...Object.keys(defaults).map((key) => `${JSON.stringify(key)}: defaults[${JSON.stringify(key)}]`),
    ...names.map(
      (name, index) => `${JSON.stringify(name)}: url.slice(offsets[${2 * index}], offsets[${2 * index + 1}])`,
    ),
  ];
  const code = `return (url, offsets, defaults) => ({ ${fields.join(", ")} });`;
  let builder = builders.get(code);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder = generate<ParamsBuilder>(code) ?? loopingBuilder(names);
    builders.set(code, builder);
  }
  return builder;
}

/** For runtimes that forbid generating code. */
function loopingBuilder(names: readonly string[]): ParamsBuilder {
  return (url, offsets, defaults) => {
    // Adding keys to a spread copy takes V8 several times as long.
    const params = Object.assign({}, defaults) as Params;
    for (const [index, name] of names.entries()) params[name] = url.slice(offsets[2 * index], offsets[2 * index + 1]);
    return params;
  };
}
