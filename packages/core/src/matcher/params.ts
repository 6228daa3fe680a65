import type { Params } from "../pattern/params.js";
import { generate } from "../support/generate.js";
import type { Fields } from "../support/values.js";
import { VALUE_END, VALUE_SIZE } from "./notes.js";

/**
 * Makes a match's params from a route's defaults and from the notes of its values, which start at `first`.
 * The last value may have no note, and lie from `start` to `end`.
 */
export type ParamsBuilder = (
  url: string,
  values: readonly number[],
  first: number,
  defaults: Fields,
  start: number,
  end: number,
) => Params;

const MAX_CACHED_BUILDERS = 4096;
const builders = new Map<string, ParamsBuilder>();

/** `noted` is how many of the names have notes. Routes with the same default keys and names share one builder. */
export function paramsBuilder(defaults: Fields, names: readonly string[], noted = names.length): ParamsBuilder {
  const literal = paramsLiteral(Object.keys(defaults), "defaults", names, (index) => {
    const note = index * VALUE_SIZE;
    return index < noted ? `values[first + ${note}], values[first + ${note + VALUE_END}]` : "start, end";
  });
  let builder = builders.get(literal);
  if (!builder) {
    if (builders.size >= MAX_CACHED_BUILDERS) builders.clear();
    builder =
      generate<ParamsBuilder>(`return (url, values, first, defaults, start, end) => (${literal});`) ??
      loopingBuilder(names, noted);
    builders.set(literal, builder);
  }
  return builder;
}

function loopingBuilder(names: readonly string[], noted: number): ParamsBuilder {
  return (url, values, first, defaults, start, end) => {
    // Adding keys to a spread copy takes V8 several times as long.
    const params = Object.assign({}, defaults) as Params;
    for (let index = 0, note = first; index < names.length; index++, note += VALUE_SIZE) {
      params[names[index] as string] =
        index < noted ? url.slice(values[note], values[note + VALUE_END]) : url.slice(start, end);
    }
    return params;
  };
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
