import type { Params } from "../pattern/params.js";
import { generate } from "../support/generate.js";
import type { Fields } from "../support/values.js";

/** Makes params from a route's defaults and slices of the URL. Capture `i` lies from offset `2i` to offset `2i + 1`. */
export type ParamsBuilder = (url: string, offsets: Int32Array, defaults: Fields) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/** Routes with the same default keys and names share one builder. */
export function paramsBuilder(defaults: Fields, names: readonly string[]): ParamsBuilder {
  const bounds = names.map((_, index) => `offsets[${2 * index}], offsets[${2 * index + 1}]`);
  const code = `return (url, offsets, defaults) => (${paramsLiteral(defaults, "defaults", names, bounds)});`;
  let builder = builders.get(code);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder = generate<ParamsBuilder>(code) ?? loopingBuilder(names);
    builders.set(code, builder);
  }
  return builder;
}

/**
 * The code of a params object: `{ "action": defaults["action"], "id": url.slice(7, end) }`. V8 has a literal's layout
 * ready, where assigning computed keys looks each one up. Names enter only as JSON strings, and `draw` refuses the one
 * with a meaning in a literal, "__proto__".
 */
export function paramsLiteral(defaults: Fields, variable: string, names: readonly string[], bounds: string[]): string {
  const fields = [
    ...Object.keys(defaults).map((key) => `${JSON.stringify(key)}: ${variable}[${JSON.stringify(key)}]`),
    ...names.map((name, index) => `${JSON.stringify(name)}: url.slice(${bounds[index]})`),
  ];
  return `{ ${fields.join(", ")} }`;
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
